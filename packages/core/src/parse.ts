import { lower } from '@crossdeck/asciidoc'
import { headStartFor } from '@crossdeck/engines/internal/workbench'
import { type Backend, CrossdeckError, type Deck, type Diagnostic, parseDeck } from '@crossdeck/ir'
import { path } from '@crossdeck/platform'
import { BACKENDS, backendNamedIn, isOutside, requireBackend, writesHtml } from './backends.js'
import { normalizeAttributes } from './input/attributes.js'
import { declaredEncoding, decodeText, normalizeText } from './input/decode.js'
import { diskFor } from './input/given-files.js'
import { readIrJson } from './input/ir-json.js'
import { checkIsAsciidoc, checkIsNoPowerPoint, readInput } from './input/read-input.js'
import { filesFor } from './input/source-files.js'
import { checkOptions, type ParseOptions } from './options.js'
import { Report } from './report.js'
import { underPolicy } from './secure.js'
import { settled } from './settle.js'

/** A source, read. */
export interface Parsed {
  deck: Deck
  /** The backend whose conditionals were applied. */
  backend: Backend
  /** Their files are relative to the base folder. */
  diagnostics: Diagnostic[]
  /** The absolute paths of the files that were read or looked for. */
  dependencies: string[]
  /** True when nothing in the source can ask for the backend, so that this deck serves every backend. */
  suitsAnyBackend?: boolean
}

/** Every attribute that tells backends apart has one of these in its name. */
const ASKS_FOR_BACKEND = /backend|filetype/i

/** What `ifdef::backend-NAME[]` and `ifdef::basebackend-NAME[]` see. */
const conditionsOf = (backend: Backend) => ({
  backend: backend.name,
  basebackend: writesHtml(backend) ? 'html' : backend.name,
})

/** Reads AsciiDoc, or IR JSON, into a valid deck. Bytes may be in any encoding that a file may. */
export const parse = (source: string | Uint8Array, options: ParseOptions = {}): Promise<Parsed> =>
  parseSource(source, options, { isToBeDrawn: options?.engines !== undefined })

/** What is known of a source besides the caller's options. */
interface Circumstances {
  modified?: Date
  /** The deck will be rendered, so its engines may start while it is read. */
  isToBeDrawn: boolean
}

export async function parseSource(
  source: string | Uint8Array,
  options: ParseOptions,
  { modified, isToBeDrawn }: Circumstances,
): Promise<Parsed> {
  const report = new Report()
  checkOptions(options, report)
  if (typeof source !== 'string' && !(source instanceof Uint8Array))
    throw new CrossdeckError(
      'not-a-deck',
      `the source must be a string or a Uint8Array, not ${source === null ? 'null' : typeof source}`,
    )
  const { file = '<stdin>', safe = 'safe', backends = [] } = options
  const attributes = normalizeAttributes(options.attributes)
  // A script that is included is only text.
  const files = filesFor({ ...options, scripts: true }, report)

  const chosen = options.backend ?? attributes.backend
  let backend = chosen === undefined ? undefined : requireBackend(chosen, backends)
  if (typeof source !== 'string') checkIsNoPowerPoint(source, file)
  files.encoding = attributes.encoding ?? (typeof source === 'string' ? undefined : declaredEncoding(source))
  const text = typeof source === 'string' ? normalizeText(source) : decodeText(source, file, files.encoding, report)
  const namedBy = (deck: Deck) => requireBackend(backendNamedIn(deck), backends, deck.attributePositions?.backend)

  let deck: Deck
  if ((options.from ?? (/\.json$/i.test(file) ? 'ir' : 'asciidoc')) === 'ir') {
    deck = await readIrJson(text, file, attributes, report)
    backend ??= namedBy(deck)
  } else {
    checkIsAsciidoc(text, file, report)
    const settingPrefixes = ['pptx', ...[...BACKENDS, ...backends].map(({ name }) => name)]
    const { doctype, extensions, asciidoctor, ownsAsciidoctor } = options
    const common = {
      file,
      baseDir: files.baseDir,
      files,
      safe,
      attributes,
      doctype,
      extensions,
      asciidoctor,
      ownsAsciidoctor,
      settingPrefixes,
      hasPlugins: Boolean(options.plugins?.length) || [backend ?? BACKENDS[0], ...backends].some(isOutside),
      modified,
      // PowerPoint draws its charts itself.
      onDrawing: isToBeDrawn ? headStartFor(options, backend && !writesHtml(backend) ? ['chart'] : []) : undefined,
    }
    let lowered = await lower(text, { ...common, ...conditionsOf(backend ?? BACKENDS[0]), backendIsDefault: !backend })
    if (!backend) {
      backend = namedBy(lowered.deck)
      // Conditionals above the document's `:backend:` line were decided for the default.
      if (lowered.backend !== BACKENDS[0].name) {
        lowered = await lower(text, { ...common, ...conditionsOf(backend) })
        lowered.deck.attributes.backend = backend.name
      }
    }
    report.add(lowered.diagnostics)
    deck = parseDeck(await settled(lowered, files, options))
  }
  deck = underPolicy(deck, safe, report)
  const written = [text, ...files.texts, JSON.stringify(attributes)]
  const hasExtensions = Boolean(options.extensions?.length || options.asciidoctor)
  const suitsAnyBackend = !hasExtensions && !written.some((each) => ASKS_FOR_BACKEND.test(each))
  return { deck, backend, diagnostics: report.list(), dependencies: [...files.dependencies], suitsAnyBackend }
}

/** Like `parse`, for a file. */
export const parseFile = (file: string, options: ParseOptions = {}): Promise<Parsed> =>
  parseSourceFile(file, options, { isToBeDrawn: options?.engines !== undefined })

export async function parseSourceFile(
  file: string,
  options: ParseOptions,
  circumstances: Circumstances,
): Promise<Parsed> {
  const { absolute, baseDir, files } = locate(file, options)
  const name = path.relative(baseDir, absolute).split(path.sep).join('/') || '.'
  const disk = diskFor({ files, unsaved: options.unsaved, baseDir })
  const parsed = await parseSource(
    readInput(disk, absolute, name),
    { ...options, baseDir, files, file: name },
    { ...circumstances, modified: disk.stat(absolute)?.modified },
  )
  return { ...parsed, dependencies: [absolute, ...parsed.dependencies] }
}

/** Where a named file is, and the base folder that follows from it. Given files count from the folder that was given. */
export function locate(
  file: string,
  options: ParseOptions,
): { absolute: string; baseDir: string } & Pick<ParseOptions, 'files'> {
  if (typeof file !== 'string')
    throw new CrossdeckError('unreadable-input', `the file's path must be a string, not ${typeof file}`)
  const absolute = path.resolve(options.files ? (options.baseDir ?? '.') : '.', file)
  const baseDir = path.resolve(options.baseDir ?? path.dirname(absolute))
  const entries = options.files instanceof Map ? [...options.files] : Object.entries(options.files ?? {})
  const files = new Map(entries.map(([name, content]) => [path.resolve(options.baseDir ?? '.', name), content]))
  return { absolute, baseDir, files: options.files && files }
}
