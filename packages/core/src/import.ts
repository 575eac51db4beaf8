import { CrossdeckError, type Deck, type Diagnostic, messageOf, type OutputFile, parseDeck } from '@crossdeck/ir'
import { FileNames } from '@crossdeck/ir/internal'
import { checkOptionNames } from './option-names.js'
import { Report } from './report.js'

/** What `importDeck` needs to know besides the file's bytes. */
export interface ImportOptions {
  /** The old file's name, for messages. */
  file?: string
  /** The new deck's name, without a folder or an extension. The default is `talk`. */
  name?: string
  /** The old file's path from the new deck's folder, which the header then names as `:pptx-template:`. */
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
  name: 'string',
  template: 'string',
  isTaken: 'function',
}
const NO_TEMPLATE = 'the old file is Strict Open XML, which cannot be a template, so the header names none'

/** For callers without types. */
function checkArguments(source: Uint8Array, options: ImportOptions, report: Report): void {
  checkOptionNames(options, Object.keys(TYPES), report)
  if (!(source instanceof Uint8Array))
    throw new CrossdeckError('not-a-deck', "the source must be a PowerPoint file's bytes, as a Uint8Array")
  for (const [name, type] of Object.entries(TYPES))
    if (![type, 'undefined'].includes(typeof Reflect.get(options, name)))
      throw new CrossdeckError('invalid-option', `"${name}" must be a ${type}`)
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

/** Turns a PowerPoint file into AsciiDoc and the files that go beside it. It reads no other file, and writes none. */
export async function importDeck(source: Uint8Array, options: ImportOptions = {}): Promise<Imported> {
  const report = new Report()
  checkArguments(source, options, report)
  const { file = '<stdin>', name = 'talk', template, isTaken } = options
  const [{ readPowerPoint, isStrict }, { writeAsciidoc }] = await Promise.all([
    import('@crossdeck/import-pptx/internal'),
    import('@crossdeck/asciidoc-writer/internal'),
  ])
  const names = new FileNames(isTaken)
  const read = await readPowerPoint(source, file, names)
  report.add(read.diagnostics)
  if (template && isStrict(source)) read.summary.push(NO_TEMPLATE)
  else if (template) read.deck.attributes['pptx-template'] = template
  const deck = validated(read.deck)
  const written = writeAsciidoc(deck, names)
  return {
    files: [{ path: `${name}.adoc`, content: written.text }, ...read.files, ...written.files],
    deck,
    diagnostics: report.list(),
    summary: read.summary,
  }
}
