import widthsJson from 'embed:./widths.build.mjs'
import { eastAsianWidth } from 'get-east-asian-width'

/** What decides the width of a text. */
export interface Font {
  size: number
  isBold?: boolean
  isMonospace?: boolean
  /** The default is `inter`. */
  family?: 'inter' | 'arial'
}

/** Inter's own, as parts of the size. */
export const ASCENT = 0.969
export const DESCENT = 0.241
export const X_HEIGHT = 0.546

const MONOSPACE = 0.6
/** Scripts that our fonts lack are set in the machine's. These are wide enough for the usual ones. */
const OTHER = { wide: 1, emoji: 1.28, narrow: 0.64 }

let tables: Record<string, Map<number, number>> | undefined

function tableFor(face: string): Map<number, number> | undefined {
  tables ??= Object.fromEntries(
    Object.entries<number[][]>(JSON.parse(widthsJson)).map(([name, runs]) => [
      name,
      new Map(runs.flatMap(([first = 0, ...widths]) => widths.map((width, at) => [first + at, width / 1000] as const))),
    ]),
  )
  return tables[face]
}

function widthOfOther(character: string, point: number): number {
  if (/[\p{Mn}\p{Me}\p{Cf}\p{Cc}]/u.test(character)) return 0
  if (/\p{Extended_Pictographic}/u.test(character)) return OTHER.emoji
  return eastAsianWidth(point, { ambiguousAsWide: true }) === 2 ? OTHER.wide : OTHER.narrow
}

/** The width of one line, in the unit of the font's size. */
export function textWidth(text: string, { size, isBold, isMonospace, family = 'inter' }: Font): number {
  const table = tableFor(isBold ? `${family}-bold` : family)
  let width = 0
  for (const character of text) {
    const point = character.codePointAt(0) ?? 0
    const known = table?.get(point)
    width += known === undefined ? widthOfOther(character, point) : isMonospace && known > 0 ? MONOSPACE : known
  }
  return width * size
}
