import { CrossdeckError, LIMITS, type Position } from '@crossdeck/ir'

export interface LineRange {
  from: number
  /** Infinite when the range runs to the end. */
  to: number
  /** Written with `!`, to take lines out of the ranges before it. */
  excluded: boolean
}

/** Reads `2,4..6;9-` and the like. Returns nothing when a part is not a range. */
export function parseLineRanges(text: string, position: Position | undefined): LineRange[] | undefined {
  const ranges: LineRange[] = []
  for (const part of text.replace(/\s/g, '').split(/[,;]/).filter(Boolean)) {
    const match = /^(!?)(\d+)(?:(\.\.|-)(\d+|-1)?)?$/.exec(part)
    if (!match) return undefined
    const [, not, first, dash, last] = match
    if (Number(first) > LIMITS.lineNumber || Number(last) > LIMITS.lineNumber) {
      const message = `the range ${part} goes past line ${LIMITS.lineNumber}; write ${first}.. for "to the end"`
      throw new CrossdeckError('limit-exceeded', message, { position })
    }
    const end = last === undefined || last === '-1' ? Number.POSITIVE_INFINITY : Number(last)
    ranges.push({ from: Number(first), to: dash ? end : Number(first), excluded: not === '!' })
  }
  return ranges
}

export function isInRanges(line: number, ranges: LineRange[]): boolean {
  return ranges.findLast(({ from, to }) => from <= line && line <= to)?.excluded === false
}
