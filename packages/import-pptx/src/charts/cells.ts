// The names, labels and numbers that a chart's part holds.
import { at, childrenOf, descendantsOf, textIn, type Xml } from '@crossdeck/office/internal'
import type { Formats } from './formats.lazy.js'

/** What cells are read with. */
export interface Source {
  formats: Formats
  isFrom1904: boolean
  /** The workbook's cells in a range. */
  cellsAt(range: string): string[]
}

/** Office's own limit for the points of a series. */
const MOST_POINTS = 32_000

export const settingOf = (parent: Xml | undefined, name: string): string | undefined =>
  at(parent, `c:${name}`)?.attributes.val

/** An element without a value is on. */
export const isOn = (parent: Xml | undefined, name: string): boolean =>
  at(parent, `c:${name}`) !== undefined && !/^(?:0|false)$/.test(settingOf(parent, name) ?? '')

/** On one line. Office writes a character that XML cannot hold as `_x000A_`. */
const tidied = (text: string): string =>
  text
    .replace(/_x([\da-f]{4})_/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)))
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()

/** The points in an element, each at its index. One that is missing is empty. */
export function pointsIn(holder: Xml | undefined, count = 0): string[] {
  const points = childrenOf(holder).filter(
    ({ name, attributes }) => name.endsWith(':pt') && Number(attributes.idx) < MOST_POINTS,
  )
  const texts = new Map(
    points.map((point) => [Number(point.attributes.idx), tidied(textIn(at(point, 'c:v') ?? point))]),
  )
  const length = Math.min(Math.max(count || 0, ...[...texts.keys()].map((index) => index + 1)), MOST_POINTS)
  return Array.from({ length }, (_, index) => texts.get(index) ?? '')
}

/** `holder` is an element such as `c:val`. Its levels come from the innermost. */
function cellsIn(holder: Xml | undefined, { cellsAt }: Source) {
  const [given] = childrenOf(holder)
  const cache = childrenOf(given).find(({ name }) => name.endsWith('Cache')) ?? given
  const count = Number(settingOf(cache, 'ptCount'))
  const levels = (at(cache, 'c:lvl') ? childrenOf(cache, 'c:lvl') : [cache]).map((level) => pointsIn(level, count))
  const isCached = levels.some((level) => level.some(Boolean))
  return {
    levels: isCached || !at(given, 'c:f') ? levels : [cellsAt(textIn(at(given, 'c:f')).trim()).map(tidied)],
    areNumbers: given?.name.startsWith('c:num') ?? false,
    code: textIn(at(cache, 'c:formatCode')) || at(cache, 'c:pt')?.attributes.formatCode,
  }
}

export const numberIn = (cell: string): number | null => (cell && Number.isFinite(Number(cell)) ? Number(cell) : null)

export function numbersIn(holder: Xml | undefined, source: Source): { values: (number | null)[]; code?: string } {
  const { levels, code } = cellsIn(holder, source)
  return { values: levels[0]?.map(numberIn) ?? [], code }
}

/** An outer level names a group only at its first label, and each label gets that name: `2024 Q1`. */
export function joinedLevels([inner = [], ...outer]: string[][]): string[] {
  const groups = outer.toReversed().map((level) => {
    let last = ''
    return inner.map((_, index) => {
      last = level[index] || last
      return last
    })
  })
  return inner.map((label, index) => [...groups.map((level) => level[index]), label].filter(Boolean).join(' '))
}

/** `axisCode` is for an axis that writes numbers and dates otherwise than their cells do. */
export function labelsIn(holder: Xml | undefined, source: Source, axisCode?: string): string[] {
  const { levels, areNumbers, code } = cellsIn(holder, source)
  const write = (cell: string) => {
    const value = numberIn(cell)
    return value === null ? cell : source.formats.written(value, axisCode ?? code ?? 'General', source.isFrom1904)
  }
  return areNumbers ? (levels[0] ?? []).map(write) : joinedLevels(levels)
}

/** The words of a `tx` element, which has them as formatted text, as they are, or in cells. */
export function wordsIn(text: Xml | undefined, source: Source): string | undefined {
  const inner = text ? descendantsOf(text) : []
  const typed = inner.map((each) => (each.name === 'a:t' ? textIn(each) : /^a:(?:p|br)$/.test(each.name) ? ' ' : ''))
  const plain = textIn(at(text, 'c:v') ?? at(text, 'cx:txData', 'cx:v'))
  return tidied(typed.join('') || plain) || tidied(labelsIn(text, source).join(' ')) || undefined
}
