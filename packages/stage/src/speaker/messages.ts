// The deck and its speaker view only send each other messages. After a reload from a disk, they could do nothing else.
import type { OutlineEntry } from '../controls/dialogs.js'
import type { Action } from '../controls/keys.js'
import type { Mark, Tool } from '../controls/marks.js'
import type { Place } from '../places.js'

/** All that the speaker view shows. */
export interface TalkState {
  /** Differs for each load of the deck. */
  load: number
  url: string
  title: string
  isMirrored: boolean
  window: { width: number; height: number }
  place: Place
  after?: Place
  outline: OutlineEntry[]
  notes: string
  /** The language of the slide, and so of its notes. */
  lang: string
  /** The second at which the current slide should be over, if the talk has a plan. */
  due?: number
  isBlank: boolean
  tool?: Tool
  sheet: string
}

export type Message =
  /** The view says this again and again, and gives the load that it knows. */
  | { kind: 'hello'; load?: number }
  | { kind: 'here' }
  | { kind: 'state'; state: TalkState }
  | { kind: 'act'; action: Action }
  /** What Enter does depends on the overview, and the view would hear too late that it is open. */
  | { kind: 'enter' }
  | { kind: 'go'; place: Place; isBlank?: boolean }
  | { kind: 'follow'; hash: string }
  | { kind: 'mark'; mark: Mark }

/** As a string, because DZSlides expects every message to be one. `secret` tells ours from those of other pages. */
export const send = (to: Window | null | undefined, secret: string, message: Message): void =>
  to?.postMessage(`crossdeck ${secret} ${JSON.stringify(message)}`, '*')

export function listen(secret: () => string | undefined, receive: (message: Message, from: Window) => void): void {
  addEventListener('message', ({ data, source }) => {
    const prefix = `crossdeck ${secret()} `
    if (secret() && typeof data === 'string' && data.startsWith(prefix))
      receive(JSON.parse(data.slice(prefix.length)), source as Window)
  })
}

/** A thumbnail tells nothing, so it needs no secret. */
export const PREVIEW = 'preview'
