import path from 'node:path'
import {
  type Backend,
  type Converted,
  type ConvertOptions,
  convert,
  convertFile,
  createEngines,
  type Parsed,
  parse,
  parseFile,
  render,
  type SafeMode,
} from '@crossdeck/core'
import { type Check, checkDeck, OtherDecks } from '@crossdeck/core/tools'
import { type Flags, safeModeOf } from './flags.js'
import { loadBackends } from './modules/backends.js'
import { loadExtensions } from './modules/extensions.js'
import { loadPlugins } from './modules/plugins.js'
import { located, shown } from './terminal.js'
import { UsageError } from './usage.js'

/** What the flags say about reading decks, with the modules that they name loaded. */
export interface Setup {
  options: ConvertOptions & { safe: SafeMode }
  /** Empty when each document decides. */
  backends: Backend[]
}

/** So that several backends, and the builds of `--watch`, share all that a large deck draws. */
const MEMORY_LIMIT = 200e6

export const drawingsIn = (cacheFolder: string | undefined): string | undefined =>
  cacheFolder && path.join(cacheFolder, 'drawings')

export async function setUp(flags: Flags, cacheFolder?: string): Promise<Setup> {
  const backends = await loadBackends(flags.backend ?? (/\.pptx$/i.test(flags['out-file'] ?? '') ? ['pptx'] : []))
  const attributes: Record<string, string> = flags['section-numbers'] ? { sectnums: '' } : {}
  for (const entry of flags.attribute ?? []) {
    const [name = '', ...value] = entry.split('=')
    if (!name.trim()) throw new UsageError(`-a takes NAME or NAME=VALUE, not "${entry}"`)
    attributes[name.trim()] = value.join('=')
  }
  const options: Setup['options'] = {
    attributes,
    backends,
    ownsAsciidoctor: true,
    engines: createEngines({
      cacheDir: drawingsIn(cacheFolder),
      memoryLimit: MEMORY_LIMIT,
    }),
    safe: safeModeOf(flags),
    doctype: flags.doctype,
    from: flags.from,
    assets: flags.assets,
    stripNotes: flags['strip-notes'],
    standalone: !flags.embedded && !flags['no-header-footer'],
    plugins: await loadPlugins(flags.plugin),
    ...(await loadExtensions([...(flags.require ?? []), ...(flags.extension ?? [])])),
  }
  return { options, backends }
}

type Reading<Result> = [
  fromBytes: (source: Uint8Array, options: ConvertOptions) => Promise<Result>,
  fromFile: (file: string, options: ConvertOptions) => Promise<Result>,
  options: ConvertOptions,
]

/** A deck on the command line: a file, or `-` for standard input. Its diagnostics name files from the working folder. */
export class Input {
  readonly isStdin: boolean
  readonly baseDir: string
  /** Its name without folder and extension. */
  readonly name: string
  #bytes: Promise<Uint8Array> | undefined

  constructor(
    readonly file: string,
    flags: Flags,
  ) {
    this.isStdin = file === '-'
    this.baseDir = path.resolve(flags['base-dir'] ?? (this.isStdin ? '.' : path.dirname(file)))
    this.name = this.isStdin ? 'slides' : path.parse(file).name
  }

  /** For a deck that will not be rendered. Given engines, `parse` would start them. */
  parse = (options: ConvertOptions): Promise<Parsed> => this.#read(parse, parseFile, { ...options, engines: undefined })

  convert = (options: ConvertOptions): Promise<Converted> => this.#read(convert, convertFile, this.#placed(options))

  /** Like `convert`, for several backends in turn. The deck is read again only if it may differ between them. */
  forSeveralBackends(): Input['convert'] {
    let parsed: Parsed | undefined
    return async (options) => {
      if (!parsed?.suitsAnyBackend) parsed = await this.#read(parse, parseFile, options)
      const rendered = await render(parsed.deck, this.#placed(options))
      return {
        ...rendered,
        diagnostics: [...parsed.diagnostics, ...rendered.diagnostics.map((each) => located(each, this.baseDir))],
        dependencies: [...new Set([...parsed.dependencies, ...rendered.dependencies])],
      }
    }
  }

  /** Its diagnostics name files from the deck's folder. */
  check = (options: ConvertOptions, backends: Backend[]): AsyncGenerator<Check> =>
    checkDeck((backend) => this.#readAsItIs(parse, parseFile, { ...options, backend }), this.#placed(options), backends)

  /** Outside a build, links to other decks are checked and named too. */
  #placed(given: ConvertOptions): ConvertOptions {
    const options = { name: this.name, ...given, baseDir: this.baseDir }
    return { ...options, site: options.site ?? new OtherDecks(options, shown) }
  }

  async #read<Result extends Parsed>(...how: Reading<Result>): Promise<Result> {
    const result = await this.#readAsItIs(...how)
    return { ...result, diagnostics: result.diagnostics.map((diagnostic) => located(diagnostic, this.baseDir)) }
  }

  async #readAsItIs<Result extends Parsed>(...[fromBytes, fromFile, given]: Reading<Result>): Promise<Result> {
    const options = { ...given, baseDir: this.baseDir }
    if (this.isStdin) this.#bytes ??= process.stdin.toArray().then((chunks) => Buffer.concat(chunks))
    return this.#bytes ? fromBytes(await this.#bytes, options) : fromFile(this.file, options)
  }
}
