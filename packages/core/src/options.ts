import type { AsciidoctorModule, Extension } from '@crossdeck/asciidoc'
import { type AssetMode, type Backend, CrossdeckError, type Engines, type SafeMode, suggest } from '@crossdeck/ir'
import type { GivenAttributes } from './input/attributes.js'
import type { GivenFiles } from './input/given-files.js'
import { checkOptionNames } from './option-names.js'
import type { Plugin } from './plugins.js'
import type { Report } from './report.js'
import type { Site } from './site.js'

interface CommonOptions {
  /** A backend, or the name of one. Without it, the document's `:backend:` counts, and then `revealjs`. */
  backend?: string | Backend
  /** More backends that a name may stand for. */
  backends?: readonly Backend[]
  /** Where includes and assets are found. The default is the source file's folder, or else the working folder. */
  baseDir?: string
  /** Files to read in place of the disk, by their paths from `baseDir`. With them, the disk is not read for the deck. */
  files?: GivenFiles
  /** Files to read in place of their twins on the disk, such as an editor's unsaved ones. */
  unsaved?: GivenFiles
  /** The folder that a safe mode keeps to, when that is wider than `baseDir`. */
  rootDir?: string
  /** The default is `safe`, which reads nothing outside `baseDir`. Use `secure` for text that you do not trust. */
  safe?: SafeMode
  /** From `createEngines`. Without it, the default ones draw, which keep nothing between calls. */
  engines?: Engines
}

/** How to read a source. */
export interface ParseOptions extends CommonOptions {
  /** The source's path from `baseDir`, for diagnostics and private docinfo. */
  file?: string
  /** What the source is. The default is `asciidoc`, or `ir` for a file that ends in `.json`. */
  from?: 'asciidoc' | 'ir'
  /** As for Asciidoctor: they win over the document's, unless the value ends in `@`. A name ending in `!` unsets. */
  attributes?: GivenAttributes
  doctype?: 'article' | 'book'
  /** Asciidoctor.js extensions. */
  extensions?: readonly Extension[]
  /** Your own import of `@asciidoctor/core`, when the extensions are registered with it or extend its classes. */
  asciidoctor?: AsciidoctorModule
  /** Promises that nothing else in the process uses `@asciidoctor/core` meanwhile, which makes reading quicker on Node 20. */
  ownsAsciidoctor?: boolean
  /** They do not run yet. But a plug-in may read any `%option`, so with one an unknown option gets no warning. */
  plugins?: readonly Plugin[]
}

/** How to change a deck before it is rendered. */
export interface TransformOptions extends CommonOptions {
  plugins?: readonly Plugin[]
  /** Leave the speaker's notes and the hidden slides out altogether. */
  stripNotes?: boolean
}

/** How to turn a deck into files. */
export interface RenderOptions extends TransformOptions {
  /** The main file's name, without its extension. The default is the source file's, or else `slides`. */
  name?: string
  /** The default is `inline`. */
  assets?: AssetMode
  /** Where the files will be written, when that is not `baseDir`. It decides the paths of the files kept beside them. */
  outputDir?: string
  /** The decks that this one is built with. Without it, links to other decks are not checked. */
  site?: Site
  /** Give the same map to several calls, and a formula or diagram that has not changed is drawn only once. */
  cache?: Map<string, unknown>
  /** False leaves out all of the author's that could run in the page, as `secure` does, but still shows their pictures. */
  scripts?: boolean
  /** False gives the slides alone, without a page around them. */
  standalone?: boolean
}

/** How to turn a source into files. */
export interface ConvertOptions extends ParseOptions, RenderOptions {}

const NAMES: Record<keyof ConvertOptions, true> = {
  backend: true,
  backends: true,
  baseDir: true,
  files: true,
  unsaved: true,
  rootDir: true,
  scripts: true,
  safe: true,
  file: true,
  from: true,
  attributes: true,
  doctype: true,
  extensions: true,
  asciidoctor: true,
  ownsAsciidoctor: true,
  plugins: true,
  stripNotes: true,
  name: true,
  assets: true,
  outputDir: true,
  site: true,
  cache: true,
  engines: true,
  standalone: true,
}

export const SAFE_MODES = ['unsafe', 'safe', 'server', 'secure']

const WORDS = {
  safe: SAFE_MODES,
  assets: ['inline', 'copy', 'link'],
  from: ['asciidoc', 'ir'],
  doctype: ['article', 'book'],
}

/** For callers without types: a misspelt safe mode must not pass for a lax one. */
export function checkOptions(options: ConvertOptions, report: Report): void {
  checkOptionNames(options, Object.keys(NAMES), report)
  if (options.engines !== undefined && typeof options.engines?.dispose !== 'function')
    throw new CrossdeckError('invalid-option', '"engines" must be what createEngines() returned')
  for (const [name, words] of Object.entries(WORDS)) {
    const value: unknown = Reflect.get(options, name)
    if (value === undefined || words.some((word) => word === value)) continue
    throw new CrossdeckError('invalid-option', `"${value}" is not a value of ${name}; ${suggest(String(value), words)}`)
  }
}
