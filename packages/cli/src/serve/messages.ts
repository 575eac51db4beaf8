import type { Edit as Changes } from '@crossdeck/core/tools'
import type { ServeWords } from './words.js'

/** Where the presenter is. The id finds the slide on a backend whose conditionals gave it another index. */
export interface SharedPlace {
  id: string
  slide: number
  step: number
  /** How many of those steps only turned a page of a slide that is too full. */
  turns?: number
  isBlank: boolean
}

/** What a page sends. A network may deliver it late, or twice. */
export interface Move extends SharedPlace {
  /** Which page sent it, so that it does not follow itself. */
  from: string
  /** Counts that page's moves. */
  sequence?: number
  /** The `time` of the room's last move that the page had heard of. */
  after?: number
}

/** A move that the room has made. A later one has a greater `time`, also after a restart. */
export type RoomPlace = Move & { time: number }

export interface Problem {
  text: string
  isError: boolean
}

/** Brings a page of the version `from` up to date. */
export type Edit = Changes & { from: string }

export interface BuildMessage {
  kind: 'build'
  version: string
  edit?: Edit
  problems: Problem[]
  /** Whether the page is to say that this version is not what was last saved. */
  isOld: boolean
}

/** What the server sends to a page. */
export type Message =
  /** The first on each connection. A server that has just started knows no place. */
  { kind: 'welcome'; place?: RoomPlace } | BuildMessage | { kind: 'place'; place: RoomPlace } | { kind: 'heartbeat' }

/** A page takes the server for lost when it has heard nothing for two of these and a half. */
export const HEARTBEAT_MS = 4000

/** What a served page is told about itself. */
export interface PageSettings {
  version: string
  steers: boolean
  words: ServeWords
  /** Where the audience follows, and that as a QR code in SVG. */
  address?: { url: string; picture: string }
}
