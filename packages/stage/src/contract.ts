import type { Action } from './controls/keys.js'
import type { Fit } from './fit/index.js'
import type { Place } from './places.js'
import type { PageSize, PrintedFrame, PrintOptions } from './print/index.js'
import type { Pacing } from './speaker/pacing.js'

/** How to steer one framework. */
export interface Driver {
  slides(): HTMLElement[]
  place(): Place
  /** The place is in range. */
  go(place: Place): void
  /** The size that a slide is laid out at. */
  size(): PageSize
  /** How much more than that can be seen on each side. */
  spare?(): { x: number; y: number }
  /** All slides at once, where the framework or its backend can show that. */
  overview?: { isOpen(): boolean; set(isOpen: boolean): void }
  /** The plan for the speaker's timer, beyond each slide's `timing`. */
  pacing?: Pacing
  /** True when the framework adds each move to the browser's history itself. */
  keepsHistory?: boolean
  printedFrame?: PrintedFrame
}

/** The page's own interface, the same on every backend. It is `window.crossdeck`. */
export interface Talk extends Driver {
  next(): void
  previous(): void
  /** Does what a key does. */
  act(action: Action): void
  /** The place of the element that a hash such as `#some-id` names. */
  locate(hash: string): Place | undefined
  /** Goes where a link such as `#some-id` leads, so that the browser's Back returns. False if that is nowhere. */
  follow(hash: string): boolean
  isBlank(): boolean
  /** Turns the black screen on or off. The window then gets the event `crossdeck:blanked`. */
  setBlank(isBlank: boolean): void
  /** A slide's notes, as HTML. */
  notes(slide: number): string
  onChange(listener: (place: Place) => void): void
  /** Fits every slide, once fonts and pictures are there, and says how each came out. */
  measure(): Promise<(Fit & { id: string })[]>
  /** Lays the slides out as pages, and resolves when all that they show has loaded. */
  print(options?: PrintOptions): Promise<PageSize>
  /** For the backend: makes a slide ready to be seen. */
  prepare(slide: HTMLElement | undefined): void
  /** For the backend: to be called whenever the place has changed. */
  changed(): void
}

declare global {
  interface Window {
    crossdeck?: Talk
  }
}
