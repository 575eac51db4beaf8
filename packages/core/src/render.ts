import { warnOfBorrowedMath } from '@crossdeck/engines/internal/drawings'
import {
  type Backend,
  CrossdeckError,
  checkCapabilities,
  type Deck,
  messageOf,
  type OutputFile,
  type RenderContext,
} from '@crossdeck/ir'
import { path } from '@crossdeck/platform'
import { BACKENDS, writesHtml } from './backends.js'
import { filesFor } from './input/source-files.js'
import { type KeptFile, KeptFiles } from './kept-files.js'
import { withLinkedFiles } from './linked-files.js'
import { chooseLook } from './look.js'
import type { RenderOptions } from './options.js'
import { handlersFor } from './plugins.js'
import { Report } from './report.js'
import { underPolicy } from './secure.js'
import { withSiteAddress, withSiteLinks } from './site.js'
import { withheldSolutionsIn } from './solutions.js'
import { withStandIns } from './stand-ins.js'
import { admit, type Transformed, transformValid } from './transform.js'

/** A deck, rendered. Nothing has been written. */
export interface Rendered extends Transformed {
  /** The first is the main one. */
  files: [OutputFile, ...OutputFile[]]
  /** The main file, when the backend writes a page. Otherwise it is empty. */
  html: string
  /** The author's files that must stand beside the output, such as films. */
  kept: KeptFile[]
  /** What was decided for the author, such as the look. */
  summary: string[]
  /** The absolute paths of the files that were read or looked for. */
  dependencies: string[]
}

/** Options that name one of the backends whose main file is text. */
export type ForPage<Options> = Options & { backend: 'revealjs' | 'reveal.js' | 'deckjs' | 'dzslides' }
/** What those give. */
export type RenderedPage = Omit<Rendered, 'files'> & { files: [OutputFile & { content: string }, ...OutputFile[]] }

/** Validates a deck, applies the plug-ins, and has a backend turn it into files. */
export async function render(deck: Deck, options: ForPage<RenderOptions>): Promise<RenderedPage>
export async function render(deck: Deck, options?: RenderOptions): Promise<Rendered>
export async function render(deck: Deck, options: RenderOptions = {}): Promise<Rendered> {
  const report = new Report()
  return renderValid(admit(deck, options, report), options, report)
}

export async function renderValid(valid: Deck, options: RenderOptions, report: Report): Promise<Rendered> {
  const admitted = options.scripts === false ? underPolicy(valid, 'secure', report) : valid
  const { deck, backend, whole, audience } = await transformValid(admitted, options, report)
  const { safe = 'safe', assets = 'inline', plugins = [], site } = options
  const files = filesFor(options, report)
  files.encoding = deck.attributes.encoding
  const outputDir = path.resolve(options.outputDir ?? files.baseDir)
  const kept = new KeptFiles(assets !== 'copy' && outputDir === files.baseDir, outputDir, site)
  const { look, note } = chooseLook(audience, backend, [...BACKENDS, ...(options.backends ?? [])], files)
  const summary = [note, withheldSolutionsIn(whole)].filter((line) => line !== undefined)

  report.add(checkCapabilities(audience, backend))
  const context: RenderContext = {
    name: options.name ?? 'slides',
    backend: backend.name,
    look,
    standalone: options.standalone ?? true,
    assets,
    safe,
    files,
    handlers: handlersFor(backend.name, plugins, writesHtml(backend)),
    htmlHandlers: (accept) => handlersFor(backend.name, plugins, true, accept),
    cache: options.cache,
    engines: options.engines,
    keep: kept.keep,
    warn: report.warn,
    inform: (code, message, position) => report.add([{ severity: 'info', code, message, position }]),
    note: (line) => void summary.push(line),
  }
  const linked = site
    ? await withSiteLinks(withSiteAddress(audience, site), site, backend, files.baseDir, report)
    : audience
  // A preview that runs no script follows no link to a file either.
  const complete = options.scripts === false ? linked : withLinkedFiles(linked, context, options.stripNotes === true)
  const output = await callBackend(backend, withStandIns(complete, backend), context)
  if (backend.capabilities.math && backend.capabilities.math !== 'unsupported') await warnOfBorrowedMath(whole, context)
  return {
    deck,
    backend,
    files: output,
    html: writesHtml(backend) && typeof output[0].content === 'string' ? output[0].content : '',
    kept: kept.list(),
    summary,
    diagnostics: report.list(),
    dependencies: [...files.dependencies],
  }
}

const isOutputFile = (file: OutputFile | undefined): file is OutputFile =>
  typeof file?.path === 'string' && (typeof file.content === 'string' || file.content instanceof Uint8Array)

async function callBackend(backend: Backend, deck: Deck, context: RenderContext): Promise<Rendered['files']> {
  const fail = (what: string, cause?: unknown) =>
    new CrossdeckError('plugin-failed', `the backend "${backend.name}" ${what}`, { cause })
  let result: OutputFile[]
  try {
    result = await backend.render(deck, context)
  } catch (error) {
    throw error instanceof CrossdeckError ? error : fail(`failed: ${messageOf(error)}`, error)
  }
  const [main, ...others] = Array.isArray(result) ? result : []
  if (!isOutputFile(main) || !others.every(isOutputFile))
    throw fail('must return a list of files, each with a "path" and "content"')
  const stray = result.find(
    (file) => path.isAbsolute(file.path) || path.normalize(file.path).split(path.sep)[0] === '..',
  )
  if (stray) throw fail(`gave the path ${stray.path}, which leaves the output folder`)
  return [main, ...others]
}
