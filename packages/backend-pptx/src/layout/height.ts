// Whether content fits, without laying out all of a long list for each of its pages.
import { SMALLEST_TABLE, TEXT_SIZES } from '@crossdeck/ir/internal'
import type { Item } from '../model.js'
import { type Area, emOf, type Flow, GAP, place } from './flow.js'
import { sum } from './sum.js'

/** No layout makes the items lower than this. It only counts paragraphs and rows. */
function leastHeightOf(items: Item[], flow: Flow): number {
  const line = Math.min(
    ...flow.levels.map(({ size, spacing }) => Math.min(flow.smallest, size * TEXT_SIZES.code) * Math.min(spacing, 1)),
  )
  const ofAll = (some: Item[]) => sum(some.map(ofOne)) + Math.max(some.length - 1, 0) * emOf(flow) * GAP
  function ofOne(item: Item): number {
    if (item.kind === 'text') return item.paragraphs.length * line
    if (item.kind === 'table') return item.rows.length * emOf(flow) * SMALLEST_TABLE
    if (item.kind === 'row') return Math.max(0, ...item.columns.map((column) => ofAll(column.items)))
    return item.kind === 'group' && !item.isPile ? ofAll(item.items) : 0
  }
  return ofAll(items)
}

export const mayFit = (items: Item[], height: number, flow: Flow): boolean => leastHeightOf(items, flow) <= height

export const fitsInto = (items: Item[], area: Area, height: number, flow: Flow): boolean =>
  mayFit(items, height, flow) && place(items, area, flow).height <= height
