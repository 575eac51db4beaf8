/** Mixes pixels of one picture. Each counts by its alpha, so that transparent ones leave no dark fringe. */
export class Mean {
  #red = 0
  #green = 0
  #blue = 0
  #alpha = 0

  constructor(readonly source: Uint8ClampedArray) {}

  /** The weights of one mix come to 1. */
  add(at: number, weight: number): void {
    const { source } = this
    const alpha = weight * (source[at + 3] ?? 0)
    this.#red += alpha * (source[at] ?? 0)
    this.#green += alpha * (source[at + 1] ?? 0)
    this.#blue += alpha * (source[at + 2] ?? 0)
    this.#alpha += alpha
  }

  /** Writes the mix, and starts a new one. */
  moveTo(target: Uint8ClampedArray, at: number): void {
    const alpha = this.#alpha
    if (alpha === 0) return
    target[at] = this.#red / alpha
    target[at + 1] = this.#green / alpha
    target[at + 2] = this.#blue / alpha
    target[at + 3] = alpha
    this.#red = this.#green = this.#blue = this.#alpha = 0
  }
}
