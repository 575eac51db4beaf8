/** As times of `Date.now`. */
export interface StopwatchState {
  start: number
  pausedAt?: number
}

/** Counts the seconds of a talk. It starts at once, or goes on from an earlier one's state. */
export class Stopwatch {
  #start: number
  #pausedAt: number | undefined

  constructor({ start, pausedAt }: StopwatchState = { start: Date.now() }) {
    this.#start = start
    this.#pausedAt = pausedAt
  }

  get state(): StopwatchState {
    return { start: this.#start, pausedAt: this.#pausedAt }
  }

  get seconds(): number {
    return ((this.#pausedAt ?? Date.now()) - this.#start) / 1000
  }

  get isPaused(): boolean {
    return this.#pausedAt !== undefined
  }

  toggle(): void {
    if (this.#pausedAt !== undefined) this.#start += Date.now() - this.#pausedAt
    this.#pausedAt = this.isPaused ? undefined : Date.now()
  }

  reset(): void {
    this.#start = this.#pausedAt ?? Date.now()
  }
}

/** As `04:05`, `1:04:05` or `−00:20`. */
export const asTime = (seconds: number): string =>
  (seconds < 0 ? '\u2212' : '') +
  new Date(Math.abs(seconds) * 1000)
    .toISOString()
    .slice(11, 19)
    .replace(/^0(?:0:)?/, '')
