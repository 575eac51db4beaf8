// What the server asks of the process that reads decks. All paths are absolute, and lines count from 1.
import type { LinkTarget } from '@crossdeck/core/tools'
import type { Diagnostic, Position } from '@crossdeck/ir'
import type { Preview, PreviewRequest } from '../protocol.js'
import type { Works } from './works.js'

/** It is set in that process's environment. */
export const IS_READER = 'CROSSDECK_READS_FOR_EDITOR'

/** A deck, with the editor's text in front of the disk. */
export interface Source {
  file: string
  /** Nothing outside it is read. */
  root: string
  unsaved: Record<string, string>
}

export interface SlideEntry {
  title: string
  position: Position
  /** The slide's number, or why it has none. */
  detail: string
  /** It is in a stack, below the last entry that is not. */
  isBelow: boolean
}

export interface Outline {
  slides: SlideEntry[]
  targets: LinkTarget[]
  attributes: Record<string, string>
  attributePositions: Record<string, Position>
}

export interface Analysis {
  isDeck: boolean
  diagnostics: Diagnostic[]
  /** The files that were read or looked for. */
  dependencies: string[]
  /** The AsciiDoc files that are part of it. */
  parts: string[]
  /** Absent if it cannot be read. */
  outline?: Outline
}

/** What is known of a deck from its last reading. */
type Known = Pick<Outline, 'attributes'> & Pick<Analysis, 'dependencies'>

export interface Jobs {
  analyse(source: Source, isKnownDeck: boolean): Promise<Analysis>
  outline(source: Source): Promise<Outline | undefined>
  preview(source: Source, request: PreviewRequest): Promise<Preview>
  listWorks(source: Source, known: Known, typed: string): Promise<Works>
  lookUpWork(source: Source, known: Known, key: string): Promise<{ text: string; position?: Position } | undefined>
}

export type Job = { [Name in keyof Jobs]: { name: Name; given: Parameters<Jobs[Name]> } }[keyof Jobs]

/** The message that tells the process that nobody waits for its job any more. */
export const CALL_OFF = 'call-off'

export type Reply = { value: unknown } | { failure: string }
