import type { Block, Diagnostic, Rgba } from '@crossdeck/ir'
import { comment, type FileNames, type ImportedFile } from '@crossdeck/ir/internal'
import type { Clicks } from './clicks.js'
import type { Sheet } from './sheet.js'

/** What an import gathers over all slides. */
export interface Gathered {
  /** The file's name, for messages. */
  file: string
  names: FileNames
  files: ImportedFile[]
  /** The path of each file that is stored, by a key for its content. */
  paths: Map<string, string>
  diagnostics: Diagnostic[]
  /** Its prose is in a monospace font, so such a font marks no code. */
  isSetInMonospace: boolean
  isRightToLeft: boolean
  /** The id of each slide, by its part. */
  slideIds: Map<string, string>
  /** For each thing that the summary tells of, the slides that have it. */
  remarks: Map<string, Set<number>>
}

/** What the reading of one slide knows. */
export interface State {
  gathered: Gathered
  sheet: Sheet
  /** From 1, with the hidden ones, as PowerPoint counts. */
  number: number
  /** The words that its files are named by. */
  name: string
  clicks: Clicks
  /** The colour behind its content in the new deck. */
  paper: Rgba
}

/** Keeps a file beside the deck, and gives its path. Those with one `key` are kept once. */
export function store(
  state: State,
  key: string,
  extension: string,
  content: ImportedFile['content'],
  name = state.name,
): string {
  const { names, files, paths } = state.gathered
  const known = paths.get(key)
  if (known) return known
  const path = names.claim('images', name, extension)
  files.push({ path, content })
  paths.set(key, path)
  return path
}

/** For what cannot come: a warning, and the comment that stands in its place. */
export function leftOut(state: State, message: string): Block {
  const { diagnostics, file } = state.gathered
  diagnostics.push({
    severity: 'warning',
    code: 'not-imported',
    message: `slide ${state.number}: ${message}`,
    position: { file },
  })
  return comment(message.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase()))
}

/** Has the summary name this slide after some words, such as "drawings, which are SVG files". */
export function remark({ gathered: { remarks }, number }: State, what: string): void {
  remarks.set(what, (remarks.get(what) ?? new Set()).add(number))
}
