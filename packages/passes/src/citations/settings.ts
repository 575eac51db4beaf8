import type { SourceFile } from '@crossdeck/ir'

export const STYLE_NAMES = ['ieee', 'apa', 'chicago-author-date'] as const
export type StyleName = (typeof STYLE_NAMES)[number]

/** How a deck cites. */
export interface CitationSettings {
  /** In BibTeX. */
  files: SourceFile[]
  style: StyleName
  /** Works are numbered by their authors' names, and not as they are cited. A style without numbers always sorts so. */
  isAlphabetical: boolean
  /** What stands before and after a number. */
  brackets: [string, string]
  /** The language of the style's words, if it is not the deck's. */
  language?: string
  /** An unknown key is an error. */
  isStrict: boolean
}
