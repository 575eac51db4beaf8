import { DIALECT_NAMES, type DialectName, readMarkdown } from '@crossdeck/import-markdown/internal'
import {
  CrossdeckError,
  type Deck,
  type Diagnostic,
  messageOf,
  type OutputFile,
  parseDeck,
  suggest,
} from '@crossdeck/ir'
import { FileNames, type Import } from '@crossdeck/ir/internal'
import { decodeText } from './input/decode.js'
import { isMarkdown } from './input/read-input.js'
import { filesFor } from './input/source-files.js'
import { checkOptionNames } from './option-names.js'
import { type ConvertOptions, SAFE_MODES } from './options.js'
import { Report } from './report.js'

export const IMPORT_FORMATS = ['pptx', ...DIALECT_NAMES] as const

/** What `importDeck` needs to know besides the file's bytes. Only a Markdown deck names other files, which `safe` restricts. */
export interface ImportOptions extends Pick<ConvertOptions, 'baseDir' | 'rootDir' | 'files' | 'safe'> {
  /** The old file's path from `baseDir`. One that ends in `.md` or `.qmd` is Markdown. */
  file?: string
  /** The old file's format. Without it, a Markdown deck's dialect is recognised. */
  from?: 'pptx' | 'marp' | 'slidev' | 'quarto' | 'pandoc' | 'reveal-md'
  /** The new deck's name, without a folder or an extension. The default is `talk`. */
  name?: string
  /** The new deck's folder, from `baseDir`. A Markdown deck's pictures that are in it already are not copied. */
  folder?: string
  /** A PowerPoint file's path from the new deck's folder, which the header then names as `:pptx-template:`. */
  template?: string
  /** Whether a path from the new deck's folder is in use. No picture or data file is then given that path. */
  isTaken?(path: string): boolean
}

/** Old slides as AsciiDoc. Nothing has been written. */
export interface Imported {
  /** The first is the AsciiDoc source, and the others are its pictures, films and data. Paths start from its folder. */
  files: [OutputFile & { content: string }, ...OutputFile[]]
  /** What the source was written from. */
  deck: Deck
  /** One for each thing that could not come. */
  diagnostics: Diagnostic[]
  /** What to look at. */
  summary: string[]
}

const TYPES: Record<keyof ImportOptions, string> = {
  file: 'string',
  from: 'string',
  name: 'string',
  folder: 'string',
  template: 'string',
  isTaken: 'function',
  baseDir: 'string',
  rootDir: 'string',
  files: 'object',
  safe: 'string',
}
const WORDS: Record<'from' | 'safe', readonly string[]> = { from: IMPORT_FORMATS, safe: SAFE_MODES }
const NO_TEMPLATE = 'the old file is Strict Open XML, which cannot be a template, so the header names none'

/** For callers without types. */
function checkArguments(source: Uint8Array, options: ImportOptions, report: Report): void {
  checkOptionNames(options, Object.keys(TYPES), report)
  if (!(source instanceof Uint8Array))
    throw new CrossdeckError('not-a-deck', "the source must be a file's bytes, as a Uint8Array")
  for (const [name, type] of Object.entries(TYPES))
    if (![type, 'undefined'].includes(typeof Reflect.get(options, name)))
      throw new CrossdeckError('invalid-option', `"${name}" must be a ${type}`)
  for (const [name, words] of Object.entries(WORDS)) {
    const value: string | undefined = Reflect.get(options, name)
    if (value !== undefined && !words.includes(value))
      throw new CrossdeckError('invalid-option', `"${value}" is not a value of "${name}"; ${suggest(value, words)}`)
  }
  if (options.name === '' || /[/\\]/.test(options.name ?? ''))
    throw new CrossdeckError('invalid-option', `"name" must be a file's name, without a folder`)
  if (/[\r\n]/.test(options.template ?? ''))
    throw new CrossdeckError('invalid-option', 'a header cannot name a template with a line break in its path')
}

/** An invalid deck is the reader's fault, and nothing that the caller could put right. */
function validated(deck: Deck): Deck {
  try {
    return parseDeck(deck)
  } catch (cause) {
    throw new Error(`the imported deck is not valid: ${messageOf(cause)}`, { cause })
  }
}

async function fromPowerPoint(
  source: Uint8Array,
  file: string,
  { template }: ImportOptions,
  names: FileNames,
): Promise<Import> {
  const { readPowerPoint, isStrict } = await import('@crossdeck/import-pptx/internal')
  const read = await readPowerPoint(source, file, names)
  if (template && isStrict(source)) read.summary.push(NO_TEMPLATE)
  else if (template) read.deck.attributes['pptx-template'] = template
  return read
}

/** Turns a PowerPoint file or a Markdown deck into AsciiDoc and the files that go beside it. It writes no file. */
export async function importDeck(source: Uint8Array, options: ImportOptions = {}): Promise<Imported> {
  const report = new Report()
  checkArguments(source, options, report)
  const { file = '<stdin>', from, name = 'talk', folder, isTaken } = options
  const names = new FileNames(isTaken)
  const fromMarkdown = (dialect?: DialectName) =>
    readMarkdown(decodeText(source, file, undefined, report), {
      file,
      files: filesFor(options, report),
      name,
      folder,
      names,
      from: dialect,
    })
  const isPowerPoint = from === 'pptx' || (!from && !isMarkdown(file))
  const read = await (isPowerPoint ? fromPowerPoint(source, file, options, names) : fromMarkdown(from))
  report.add(read.diagnostics)
  const deck = validated(read.deck)
  const written = (await import('@crossdeck/asciidoc-writer/internal')).writeAsciidoc(deck, names)
  return {
    files: [{ path: `${name}.adoc`, content: written.text }, ...read.files, ...written.files],
    deck,
    diagnostics: report.list(),
    summary: read.summary,
  }
}
