/** Counts the seconds of a talk. It starts at once. */
export class Stopwatch {
  #start = Date.now()
  #pausedAt: number | undefined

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
