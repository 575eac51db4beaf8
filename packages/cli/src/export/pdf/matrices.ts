import type { Operation } from './operations.js'

export type Matrix = [a: number, b: number, c: number, d: number, x: number, y: number]

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0]

/** The matrix that does what the first does, and then what the second does. */
export const multiply = ([a, b, c, d, x, y]: Matrix, [e, f, g, h, u, v]: Matrix): Matrix => [
  a * e + b * g,
  a * f + b * h,
  c * e + d * g,
  c * f + d * h,
  x * e + y * g + u,
  x * f + y * h + v,
]

/** Knows which matrix is in force, from the operations so far. */
export class Matrices {
  readonly #saved: Matrix[] = []

  constructor(public current: Matrix) {}

  follow({ operator, operands }: Operation): void {
    if (operator === 'q') this.#saved.push(this.current)
    else if (operator === 'Q') this.current = this.#saved.pop() ?? this.current
    else if (operator === 'cm') this.current = multiply(operands.map(Number) as Matrix, this.current)
  }
}
