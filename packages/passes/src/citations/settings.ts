import type { Position, SourceFile } from '@crossdeck/ir'

export const STYLE_NAMES = ['ieee', 'apa', 'chicago-author-date'] as const
export type StyleName = (typeof STYLE_NAMES)[number]

/** A style in the Citation Style Language. */
export interface CslSettings {
  file: SourceFile
  /** Where the deck names it. */
  position: Position | undefined
  /** Opens a file in the style's folder, such as a locale. */
  openBeside(name: string): SourceFile | undefined
  /** The module `citeproc`, if the user has installed it. */
  loadProcessor(): unknown
}

/** How a deck cites. */
export interface CitationSettings {
  /** In BibTeX or CSL-JSON. */
  files: SourceFile[]
  style: StyleName
  /** It takes the place of `style`. */
  csl?: CslSettings
  /** Works are numbered by their authors' names, and not as they are cited. A style without numbers always sorts so. */
  isAlphabetical: boolean
  /** What stands before and after a number. */
  brackets: [string, string]
  /** The language of the style's words, if it is not the deck's. */
  language?: string
  /** An unknown key is an error. */
  isStrict: boolean
}
