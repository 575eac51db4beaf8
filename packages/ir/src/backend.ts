import type { Definitions } from './definitions.js'
import type { Diagnostic } from './diagnostics.js'
import type { Capabilities } from './features.js'
import type { SafeMode } from './policy.js'
import type { Position } from './schema/common.js'
import type { Deck } from './schema/deck.js'

/** Where the author's pictures, stylesheets and scripts go: into the page, beside it, or nowhere. */
export type AssetMode = 'inline' | 'copy' | 'link'

/** A file that the deck names, and that may be read. */
export interface SourceFile {
  /** Relative to the base folder, with forward slashes. */
  path: string
  /** The same for all paths that lead to this file. */
  identity: string
  size: number
  bytes(): Uint8Array
  /** Decoded as people save text: any byte-order mark, line ends and final newline give the same result. */
  text(encoding?: string): string
}

/** The only way to the author's files. It applies the safe mode, and records what the output depends on. */
export interface SourceFiles {
  /** The base folder's absolute path. */
  readonly baseDir?: string
  /** Opens a path relative to the base folder, or says in a sentence why it cannot. */
  open(path: string): SourceFile | { problem: string; code: 'missing-file' | 'unsafe-path' }
  /** The names in a folder. Empty when there is no such folder. */
  list(folder: string): string[]
}

/** A file that a backend made. */
export interface OutputFile {
  /** Relative to the output folder. */
  path: string
  content: string | Uint8Array
  /** How many slides it has, where that may differ from the deck's count. */
  slideCount?: number
  /** For a preview. A page that cannot be renewed slide by slide has none. */
  parts?(): Parts | undefined
}

/** A page, as what an open page can take over and what it cannot. */
export interface Parts {
  /** As markup. */
  title: string
  /** The content of each slide, as markup. */
  slides: string[]
  /** Stands for all the rest, which only a reload can renew. */
  frame: string
}

/** Whether a portable theme is light or dark. */
export type Scheme = 'light' | 'dark'

/** Owns the workers that draw formulas, diagrams and pictures, and keeps what they drew. `createEngines` makes one. */
export interface Engines {
  /** Ends the workers, and frees what is kept in memory. What is on the disk stays. */
  dispose(): void
}

/** What a backend is given besides the deck. */
export interface RenderContext {
  /** The name of the main file, without its extension. */
  readonly name: string
  readonly backend: string
  /** Whether the portable theme, with the deck's brand, is light or dark. `framework` asks for the framework's own look. */
  readonly look: Scheme | 'framework'
  /** False when the caller wants the slides alone, to put into a page of their own. */
  readonly standalone: boolean
  readonly assets: AssetMode
  readonly safe: SafeMode
  readonly files: SourceFiles
  /** The plug-ins' handlers for this backend, by node type, first plug-in first. Their form is the backend's affair. */
  readonly handlers: readonly Readonly<Record<string, unknown>>[]
  /** For a backend that writes HTML: those handlers and the ones for all such backends. `accept` checks each result. */
  htmlHandlers?(accept: (result: unknown) => unknown): readonly Readonly<Record<string, unknown>>[]
  /** The caller's own, to keep what is slow to draw from one conversion to the next. */
  readonly cache?: Map<string, unknown>
  /** The caller's own. Without them, the default ones draw. */
  readonly engines?: Engines
  /** Has the file put beside the output, and returns its path from there. */
  keep(file: SourceFile): string
  warn(code: Diagnostic['code'], message: string, position?: Position): void
  /** Says what was decided at some place, for those who ask with `-v`. */
  inform?(code: Diagnostic['code'], message: string, position?: Position): void
  /** Adds a line to the build's summary. */
  note(message: string): void
}

/** The look that a deck asks of one framework, by setting that framework's own attributes. */
export interface FrameworkLook {
  /** One of those attributes, to name in the summary. */
  attribute: string
  /** The portable theme that comes nearest. */
  scheme: Scheme
  /** False when the framework's files are not at hand, so that the portable theme must stand in. */
  available: boolean
}

/** Turns a deck into files. */
export interface Backend {
  /** What `-b` and `ifdef::backend-NAME[]` call it. */
  readonly name: string
  readonly capabilities: Capabilities
  /** The header attributes that it reads itself, for editors. */
  describeAttributes?(): Definitions
  frameworkLook?(deck: Deck, files: SourceFiles): FrameworkLook | undefined
  /** Whether the deck asks this backend to play its hidden slides too. It then gets them as ordinary ones. */
  showsHiddenSlides?(deck: Deck): boolean
  /** The deck is valid, and has no hidden slide, and no note outside `notes`. The first file is the main one. */
  render(deck: Deck, context: RenderContext): OutputFile[] | Promise<OutputFile[]>
}
