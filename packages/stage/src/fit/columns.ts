import { all, setData } from '../dom.js'
import { largest, leastScale, shrink } from './shrinking.js'

const COLUMNS = ':is([data-columns], .columns > .content) > .column:not(.notes *)'
/** Columns shrink alone only where they are most of the slide. Otherwise it would look lopsided. */
const LEAST_SHARE = 0.6

const isTooWide = (column: HTMLElement) => column.scrollWidth > column.clientWidth + 1

/** Keeps each column from printing over its neighbour. Returns their scales. */
export function fitColumnWidths(content: HTMLElement, smallest: number): Map<HTMLElement, number> {
  const columns = all(content, COLUMNS)
  return new Map(
    columns.map((column) => {
      setData(column, 'wraps', undefined)
      if (!isTooWide(column)) return [column, 1]
      const scale = largest(leastScale(column, smallest), 1, (value) => {
        shrink(column, value)
        return !isTooWide(column)
      })
      if (isTooWide(column)) setData(column, 'wraps', '')
      shrink(column, scale)
      return [column, scale]
    }),
  )
}

export function releaseColumns(content: HTMLElement): void {
  for (const column of all(content, COLUMNS)) shrink(column, 1)
}

/** Shrinks only the columns that are too tall. Returns the least scale, or nothing if that is not enough. */
export function fitColumnHeights(
  scales: Map<HTMLElement, number>,
  content: HTMLElement,
  smallest: number,
  excess: () => number,
): number | undefined {
  const heightOf = (column: HTMLElement) => column.offsetHeight * (scales.get(column) ?? 1)
  const tallest = Math.max(0, ...[...scales.keys()].map(heightOf))
  if (tallest < content.scrollHeight * LEAST_SHARE) return undefined
  const limit = tallest - excess() - 2
  for (const [column, own] of scales) {
    largest(Math.min(leastScale(column, smallest), own), own, (value) => {
      shrink(column, value)
      scales.set(column, value)
      return heightOf(column) <= limit
    })
  }
  return excess() > 0 ? undefined : Math.min(...scales.values())
}

export const hasCrowdedColumn = (content: HTMLElement): boolean => all(content, COLUMNS).some(isTooWide)
