import type * as Asciidoctor from '@asciidoctor/core'
import type { SafeMode, SourceFiles } from '@crossdeck/ir'

declare global {
  /** Asciidoctor's types name it. With this, a program compiles without Node's types too. */
  interface Buffer {}
}

/** An Asciidoctor.js extension, in the form that its own CLI loads. */
export interface Extension {
  register(registry: Asciidoctor.Registry): void
}

/** The part of `@asciidoctor/core` that lowering calls. */
export type AsciidoctorModule = Pick<typeof Asciidoctor, 'load' | 'Extensions'>

/** How to read one document. */
export interface LowerOptions {
  /** The source's path from the base folder, or a name such as `<stdin>`. */
  file: string
  /** The absolute path that includes and assets start from. */
  baseDir: string
  files: SourceFiles
  safe: SafeMode
  /** Decides `ifdef::backend-NAME[]`. */
  backend: string
  /** Decides `ifdef::basebackend-NAME[]`. The default is `html`. */
  basebackend?: string
  /** Lets the document's own `:backend:` replace `backend`. */
  backendIsDefault?: boolean
  /** Attributes that start with one of these are deck settings, and so belong in the header. */
  settingPrefixes?: readonly string[]
  /** As for Asciidoctor: they win over the document's, unless the value ends in `@`. A name ending in `!` unsets. */
  attributes?: Readonly<Record<string, string>>
  /** When the source was saved, for `{docdate}` and its family. */
  modified?: Date
  /** Called as soon as the source is seen to have something to draw, with its text or a picture's path. */
  onDrawing?(kind: 'graphviz' | 'mermaid' | 'plantuml' | 'chart' | 'formula' | 'picture', source: string): void
  doctype?: 'article' | 'book'
  extensions?: readonly Extension[]
  /** A plug-in or an outside backend will get the deck and may read any option, so an unknown one is no mistake. */
  hasPlugins?: boolean
  /** Nothing else in the process uses this package's Asciidoctor, so its global logger may be borrowed, which is quicker. */
  ownsAsciidoctor?: boolean
  /** The copy of Asciidoctor that the extensions were written against, when it is not this package's own. */
  asciidoctor?: AsciidoctorModule
}

/** How to lower a document that is loaded already. */
export type DocumentOptions = Pick<
  LowerOptions,
  'file' | 'baseDir' | 'files' | 'safe' | 'settingPrefixes' | 'attributes'
>
