import type { Diagnostic, Position, SafeMode } from '@crossdeck/ir'
import type { CitationSettings } from './citations/settings.js'
import type { BibliographyRequest, DraftDeck, DraftInline, Origin } from './drafts/types.js'

/**
 * The contract between a reader and the passes. A reader gives a draft and a way to report. The rest is optional: it
 * answers what only the source's own language can.
 */
export interface Reading {
  readonly draft: DraftDeck
  readonly safe: SafeMode
  report(diagnostic: Diagnostic): void
  /** Looks for the author's mistakes, once notes and hidden blocks are apart from what the audience sees. */
  review?(draft: DraftDeck): void
  /** Whether the source has this id anywhere, so that no id which is made up may be the same. */
  hasId?(id: string): boolean
  /** The id that the language makes of a title's words. */
  idFrom?(words: string, origin: Origin): string
  /** The text that the source gives a link to this id. Without one, the link shows its slide's title. */
  linkTextOf?(id: string, style: string | undefined): Promise<DraftInline[] | undefined>
  /** Asked once, if the deck cites anything. `first` is where it first does. */
  citationSettings?(request: BibliographyRequest | undefined, first: Position | undefined): CitationSettings
}

/** What a pass is given besides the draft. */
export interface PassContext extends Omit<Reading, 'draft'> {
  warn(code: Diagnostic['code'], message: string, position?: Position): void
}
