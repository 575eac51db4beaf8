import type { Edit as Changes } from '@crossdeck/core/tools'

/** Where the presenter is. The id finds the slide on a backend whose conditionals gave it another index. */
export interface SharedPlace {
  id: string
  slide: number
  step: number
  isBlank: boolean
  /** Which page sent it, so that it does not follow itself. */
  from: string
}

export interface Problem {
  text: string
  isError: boolean
}

/** Brings a page of the version `from` up to date. */
export type Edit = Changes & { from: string }

/** What the server sends to a page. */
export type Message =
  /** The first on each connection. A server that has just started knows no place. */
  | { kind: 'welcome'; place?: SharedPlace }
  | { kind: 'build'; version: string; edit?: Edit; problems: Problem[] }
  | { kind: 'place'; place: SharedPlace }
  | { kind: 'heartbeat' }

/** A page takes the server for lost when it has heard nothing for two of these and a half. */
export const HEARTBEAT_MS = 4000

/** What a served page is told about itself. */
export interface PageSettings {
  version: string
  steers: boolean
  /** Where the audience follows, and that as a QR code in SVG. */
  address?: { url: string; picture: string }
}
