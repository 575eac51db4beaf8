import { all, setData } from '../dom.js'
import { piecesOf } from './pieces.js'
import { largest, leastScale, shrink } from './shrinking.js'

const COLUMNS = ':is([data-columns], .columns > .content) > .column:not(.notes *)'

const excessOf = (column: HTMLElement) => column.scrollWidth - column.clientWidth

/** A box may stand over the column's edge, as long as what it shows does not. */
const isTooWide = (column: HTMLElement) =>
  excessOf(column) > 1 && piecesOf(column).some(({ left, right }) => left < -1 || right > column.offsetWidth + 1)

function hasNeighbourAtItsEnd(column: HTMLElement): boolean {
  const next = column.nextElementSibling
  return next !== null && next.getBoundingClientRect().top < column.getBoundingClientRect().bottom
}

const isCrowded = (column: HTMLElement, mayStandOut: () => boolean) =>
  isTooWide(column) && (hasNeighbourAtItsEnd(column) || !mayStandOut())

/** Keeps each column from printing over its neighbour. Returns their scales. */
export function fitColumnWidths(
  content: HTMLElement,
  smallest: number,
  mayStandOut: () => boolean,
): Map<HTMLElement, number> {
  const columns = all(content, COLUMNS)
  return new Map(
    columns.map((column) => {
      setData(column, 'wraps', undefined)
      if (!isCrowded(column, mayStandOut)) return [column, 1]
      const excess = excessOf(column)
      const scale = largest(leastScale(column, smallest), 1, (value) => {
        shrink(column, value)
        return !isTooWide(column)
      })
      if (isTooWide(column)) setData(column, 'wraps', '')
      shrink(column, scale)
      if (!isTooWide(column) || excessOf(column) < excess - 1) return [column, scale]
      // It stands out as far at any size, as a box of the full width does by its padding.
      setData(column, 'wraps', undefined)
      shrink(column, 1)
      return [column, 1]
    }),
  )
}

export function releaseColumns(content: HTMLElement): void {
  for (const column of all(content, COLUMNS)) {
    shrink(column, 1)
    setData(column, 'unstretched', undefined)
  }
}

type Scales = Map<HTMLElement, number>

export const tallestColumn = (scales: Scales): number =>
  Math.max(0, ...[...scales].map(([column, scale]) => column.offsetHeight * scale))

/** Shrinks the columns that are taller than `limit`, and notes their new scales. */
export function limitColumnHeights(scales: Scales, limit: number, smallest: number): void {
  // A column that is stretched to the tallest would seem too tall itself.
  for (const column of scales.keys())
    if (/normal|stretch/.test(getComputedStyle(column.parentElement ?? column).alignItems))
      setData(column, 'unstretched', '')
  for (const [column, own] of scales) {
    const scale = largest(Math.min(leastScale(column, smallest), own), own, (value) => {
      shrink(column, value)
      return column.offsetHeight * value <= limit
    })
    scales.set(column, scale)
  }
}

export const hasCrowdedColumn = (content: HTMLElement, mayStandOut: () => boolean): boolean =>
  all(content, COLUMNS).some((column) => isCrowded(column, mayStandOut))
