// The named numbers that a form is made of, and DrawingML's formulas for them.
import type { Xml } from '@crossdeck/office/internal'

/** The format counts angles in 60,000ths of a degree. */
export const DEGREE = 60_000
export const inRadians = (angle: number): number => (angle / DEGREE / 180) * Math.PI

const OPERATIONS = new Map<string, (a: number, b: number, c: number) => number>([
  ['val', (a) => a],
  ['*/', (a, b, c) => (a * b) / c],
  ['+-', (a, b, c) => a + b - c],
  ['+/', (a, b, c) => (a + b) / c],
  ['?:', (a, b, c) => (a > 0 ? b : c)],
  ['abs', Math.abs],
  ['sqrt', Math.sqrt],
  ['mod', Math.hypot],
  ['max', (a, b) => Math.max(a, b)],
  ['min', (a, b) => Math.min(a, b)],
  ['pin', (least, value, most) => (value < least ? least : Math.min(value, most))],
  ['sin', (a, angle) => a * Math.sin(inRadians(angle))],
  ['cos', (a, angle) => a * Math.cos(inRadians(angle))],
  ['tan', (a, angle) => a * Math.tan(inRadians(angle))],
  ['at2', (x, y) => Math.atan2(y, x) / inRadians(1)],
  ['cat2', (a, x, y) => a * Math.cos(Math.atan2(y, x))],
  ['sat2', (a, x, y) => a * Math.sin(Math.atan2(y, x))],
])

/** A share of a side or of the circle, as in `wd2` and `3cd4`. */
const SHARE = /^(\d*)(w|h|ss|c)d(\d+)$/

/** The value of a number or of a guide's name. What is unknown, or was divided by zero, is 0. */
export type Guides = (written: string | undefined) => number

/** `guides` are `a:gd` elements, each of which may use those before it. */
export function guidesOf(guides: Xml[], w: number, h: number): Guides {
  const sides = { w, h, ss: Math.min(w, h), ls: Math.max(w, h), c: 360 * DEGREE }
  const known = new Map(Object.entries({ ...sides, l: 0, t: 0, r: w, b: h, hc: w / 2, vc: h / 2 }))
  const shareOf = (written: string) => {
    const [, times, whole, parts] = SHARE.exec(written) ?? []
    return whole ? ((Number(times) || 1) * read(whole)) / Number(parts) : Number(written)
  }
  const read: Guides = (written = '') => {
    const value = known.get(written) ?? shareOf(written)
    return Number.isFinite(value) ? value : 0
  }
  for (const { attributes } of guides) {
    const [operation = '', a, b, c] = attributes.fmla?.trim().split(/\s+/) ?? []
    known.set(attributes.name ?? '', OPERATIONS.get(operation)?.(read(a), read(b), read(c)) ?? 0)
  }
  return read
}
