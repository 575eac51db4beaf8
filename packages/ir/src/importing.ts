// What an importer gives, and the AsciiDoc writer takes.
import type { Rgba } from './colours/rgba.js'
import type { Diagnostic } from './diagnostics.js'
import type { Block, Raw } from './schema/block.js'
import type { Deck } from './schema/deck.js'
import type { RawInline } from './schema/inline.js'

/** A file that stands beside an imported deck. */
export interface ImportedFile {
  /** From the deck's folder, with forward slashes. */
  path: string
  content: string | Uint8Array
}

/** Someone else's format, read. */
export interface Import {
  /** It is valid. A slide's id starts with `_` unless something links to it. */
  deck: Deck
  files: ImportedFile[]
  diagnostics: Diagnostic[]
  /** What the author should look at. */
  summary: string[]
}

/** What AsciiDoc can say, and the IR has no node for. It travels in a raw node, as an HTML comment. */
export type Instruction =
  | { type: 'comment'; text: string }
  | { type: 'macro'; name: 'bibliography' | 'qrcode'; target: string }
  | { type: 'citation'; form: 'cite' | 'citenp'; prefix?: string; works: { key: string; locator?: string }[] }

type Of<Type> = Omit<Extract<Instruction, { type: Type }>, 'type'>

const asHtml = (instruction: Instruction) => `<!--${JSON.stringify(instruction).replaceAll('>', '\\u003e')}-->`

export const instructionIn = (node: Block | RawInline): Instruction | undefined =>
  'html' in node && node.html.startsWith('<!--{')
    ? JSON.parse(node.html.slice('<!--'.length, -'-->'.length))
    : undefined

/** A remark to the author at some place of the deck. No audience sees it. */
export const comment = (text: string): Raw => ({ type: 'raw', html: asHtml({ type: 'comment', text }) })

export function textOfComment(block: Block): string | undefined {
  const instruction = instructionIn(block)
  return instruction?.type === 'comment' ? instruction.text : undefined
}

/** A block that only a build can make. */
export const macro = (name: Of<'macro'>['name'], target = ''): Raw => ({
  type: 'raw',
  html: asHtml({ type: 'macro', name, target }),
})

export const citation = (cited: Of<'citation'>): RawInline => ({
  type: 'rawInline',
  html: asHtml({ type: 'citation', ...cited }),
})

/** How far a colour must be from grey to be meant as one. */
const LEAST_CHROMA = 0.3

/** The role that comes nearest. Our roles can be read on any slide, which the colour itself may not be. */
export function colourRoleOf([red, green, blue]: Rgba): string | undefined {
  const most = Math.max(red, green, blue)
  if (most - Math.min(red, green, blue) < LEAST_CHROMA) return undefined
  if (Math.min(red, blue) > green + 0.2) return 'purple'
  if (most === blue) return 'blue'
  return Math.min(red, green) > most * 0.85 ? 'yellow' : most === red ? 'red' : 'green'
}

const LONGEST_NAME = 40

/** Some words as a name for a file or an id, which every system takes. It is empty if they have no letter or digit. */
export function slugOf(words: string): string {
  const parts =
    words
      .normalize('NFKC')
      .toLowerCase()
      .replace(/['\u2019]/g, '')
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
  const slug = [...parts.join('-')]
  const cut = slug.length > LONGEST_NAME ? slug.lastIndexOf('-', LONGEST_NAME) : slug.length
  return slug.slice(0, cut > 0 ? cut : LONGEST_NAME).join('')
}

/** Windows keeps these for its devices, whatever their extension. */
const RESERVED = /^(?:con|prn|aux|nul|com\d|lpt\d)$/

/** Gives each file of an import a path of its own. */
export class FileNames {
  readonly #given = new Set<string>()

  /** `isTaken` tells of the paths that are in use already. */
  constructor(readonly isTaken: (path: string) => boolean = () => false) {}

  /** As in `images/spring-tides-2.png`. Whatever the words are, it stays in the folder. */
  claim(folder: string, words: string, extension: string): string {
    const stem = slugOf(words).replace(RESERVED, '$&-file') || 'file'
    for (let count = 1; ; count++) {
      const path = `${folder && `${folder}/`}${stem}${count > 1 ? `-${count}` : ''}.${slugOf(extension) || 'bin'}`
      if (this.#given.has(path) || this.isTaken(path)) continue
      this.#given.add(path)
      return path
    }
  }
}

/** As in `2–4, 7`. */
function ranges(numbers: number[]): string {
  const sorted = numbers.toSorted((a, b) => a - b)
  const starts = sorted.filter((number) => !sorted.includes(number - 1))
  const ends = sorted.filter((number) => !sorted.includes(number + 1))
  return starts.map((start, at) => (start === ends[at] ? `${start}` : `${start}\u2013${ends[at]}`)).join(', ')
}

/** A line for each thing to look at, with its slides. */
export const slidesBy = (remarks: ReadonlyMap<string, ReadonlySet<number>>): string[] =>
  [...remarks].map(([what, slides]) => `${what}: slide${slides.size > 1 ? 's' : ''} ${ranges([...slides])}`)

/** The value that has the most weight. */
export function commonest<Value>(weighed: Iterable<readonly [Value, number]>): Value | undefined {
  const sums = new Map<Value, number>()
  for (const [value, weight] of weighed) sums.set(value, (sums.get(value) ?? 0) + weight)
  return [...sums].sort(([, a], [, b]) => b - a)[0]?.[0]
}
