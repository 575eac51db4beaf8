// What does not fit at the smallest legible size continues on another slide.

import { joined } from '../content/text.js'
import type { GridItem, Item, Paragraph, RowItem, TableItem } from '../model.js'
import { type Area, columnAreas, emOf, type Flow, GAP, place } from './flow.js'
import { fitsInto } from './height.js'
import { isSpanned, partOf, throughFirstRow } from './split-table.js'
import { sum } from './sum.js'
import { cellFlow } from './table.js'

type Halves = [first: Item[], rest: Item[]]
type Fits = (items: Item[]) => boolean

/** The largest count from 0 to `most` that passes. */
function mostThatPass(most: number, passes: (count: number) => boolean): number {
  let good = 0
  let bad = most + 1
  while (bad - good > 1) {
    const middle = Math.floor((good + bad) / 2)
    if (passes(middle)) good = middle
    else bad = middle
  }
  return good
}

/** Cuts an item between its parts. Where nothing else is on the page, at least one part is taken. */
function cut<Part>(parts: Part[], make: (some: Part[], isRest: boolean) => Item, fits: Fits, isAlone: boolean): Halves {
  const count = Math.max(
    mostThatPass(parts.length, (some) => fits([make(parts.slice(0, some), false)])),
    isAlone ? 1 : 0,
  )
  return [
    count > 0 ? [make(parts.slice(0, count), false)] : [],
    count < parts.length ? [make(parts.slice(count), true)] : [],
  ]
}

/** A paragraph that is longer than a page, as several. */
function inPieces(paragraph: Paragraph, fits: (part: Paragraph) => boolean): Paragraph[] {
  const words = paragraph.runs.flatMap((run) =>
    run.math || run.picture ? run : (run.text.match(/\S{1,40}\s*|\s+/gu) ?? []).map((text) => ({ ...run, text })),
  )
  const count = Math.max(
    mostThatPass(words.length, (some) => fits({ ...paragraph, runs: words.slice(0, some) })),
    1,
  )
  return [
    { ...paragraph, runs: words.slice(0, count) },
    ...(count < words.length ? [{ ...paragraph, bullet: undefined, runs: words.slice(count) }] : []),
  ]
}

/** Between rows, with the head on every page. A span is cut only if it fills a page, and a row only if it does. */
function splitTable(table: TableItem, area: Area, height: number, flow: Flow, isAlone: boolean): Halves {
  const total = table.rows.length - table.headRows
  const fits = (part: Item) => fitsInto([part], area, height, flow)
  const most = mostThatPass(total, (count) => fits(partOf(table, 0, count)))
  const clean = Array.from({ length: most }, (_, index) => most - index).find((count) => !isSpanned(table, count))
  const count = clean ?? (isAlone ? most : 0)
  if (count > 0) return [[partOf(table, 0, count)], count < total ? [partOf(table, count)] : []]
  if (!isAlone) return [[], [table]]

  const shape = place([partOf(table, 0, 1)], area, flow).shapes.find((each) => each.kind === 'table')
  const { widths = [], heights = [], padding: [across, down] = [0, 0] } = shape ?? {}
  const left = height - sum(heights.slice(0, table.headRows)) - 2 * down
  // A head that leaves no room cannot be on every page.
  if (total === 0 || left < emOf(flow) * 3)
    return table.headRows > 0 ? [[], [{ ...table, headRows: 0 }]] : [[table], []]
  let goesOn = false
  const [first, rest] = throughFirstRow(table, ({ items, columnSpan }, column) => {
    const halves = split(
      items,
      { ...area, width: sum(widths.slice(column, column + columnSpan)) - 2 * across },
      left,
      cellFlow(flow),
    )
    goesOn ||= halves[1].length > 0
    return halves
  })
  return [[first], goesOn ? [rest] : total > 1 ? [partOf(table, 1)] : []]
}

function splitRow(row: RowItem, area: Area, height: number, flow: Flow, isAlone: boolean): Halves {
  const areas = columnAreas(row, area, flow)
  const halves = row.columns.map(({ items }, index) => split(items, areas[index] ?? area, height, flow, isAlone))
  const side = (which: 0 | 1): Item[] =>
    halves.some((half) => half[which].length > 0)
      ? [
          {
            ...row,
            isCentred: false,
            columns: row.columns.map((column, index) => ({ ...column, items: halves[index]?.[which] ?? [] })),
          },
        ]
      : []
  return [side(0), side(1)]
}

/** Between rows. Where one row is taller than a page, the parts stand one below the other. */
function splitGrid(grid: GridItem, fits: Fits, isAlone: boolean): Halves {
  const { items, columns, joints } = grid
  const rows = Array.from({ length: Math.ceil(items.length / columns) }, (_, row) =>
    items.slice(row * columns, (row + 1) * columns),
  )
  const make = (some: Item[][]): Item => ({
    ...grid,
    items: some.flat(),
    joints: joints && { ...joints, alternates: false },
  })
  return isAlone && !fits([make(rows.slice(0, 1))]) ? [[], items] : cut(rows, make, fits, isAlone)
}

function splitOne(item: Item, area: Area, height: number, flow: Flow, isAlone: boolean): Halves {
  const fits: Fits = (items) => fitsInto(items, area, height, flow)
  if (item.kind === 'table') return splitTable(item, area, height, flow, isAlone)
  if (item.kind === 'grid') return splitGrid(item, fits, isAlone)
  if (item.kind === 'row') return splitRow(item, area, height, flow, isAlone)
  if (item.kind === 'text') {
    const make = (paragraphs: Paragraph[]): Item => ({ ...item, paragraphs })
    const [first, ...others] = item.paragraphs
    const start =
      first && isAlone && !fits([make([first])])
        ? inPieces(first, (part) => fits([make([part])]))
        : first
          ? [first]
          : []
    return cut([...start, ...others], make, fits, isAlone)
  }
  if (item.kind === 'picture' || item.kind === 'chart' || item.items.length === 0 || (item.isPile && !isAlone))
    return isAlone ? [[item], []] : [[], [item]]
  const padding = item.frame ? emOf(flow) : 0
  const halves = split(item.items, { ...area, width: area.width - 1.5 * padding }, height - padding, flow, isAlone)
  const side = (items: Item[]): Item[] => (items.length > 0 ? [{ ...item, isPile: false, items }] : [])
  return [side(halves[0]), side(halves[1])]
}

/** Moves the headings at a page's end to what they are about, unless the page has nothing else. */
function withoutLastHeading(first: Item[], rest: Item[]): Halves {
  const last = first.at(-1)
  if (last?.kind !== 'text' || last.frame || rest.length === 0) return [first, rest]
  const count = last.paragraphs.findLastIndex(({ leads }) => !leads) + 1
  const kept = [...first.slice(0, -1), ...(count > 0 ? [{ ...last, paragraphs: last.paragraphs.slice(0, count) }] : [])]
  if (count === last.paragraphs.length || kept.length === 0) return [first, rest]
  return [kept, joined([{ ...last, paragraphs: last.paragraphs.slice(count) }, ...rest])]
}

/** What fits into a height, and the rest. On an empty page, something always does. */
export function split(items: Item[], area: Area, height: number, flow: Flow, isAlone = true): Halves {
  const count = mostThatPass(items.length, (some) => fitsInto(items.slice(0, some), area, height, flow))
  const whole = items.slice(0, count)
  const next = items[count]
  const later = items.slice(count + 1)
  if (!next) return [whole, []]
  const used = count > 0 ? place(whole, area, flow).height + emOf(flow) * GAP : 0
  const [start, rest] = splitOne(next, area, height - used, flow, isAlone && count === 0)
  const first = [...whole, ...start]
  return first.length === 0 && isAlone
    ? split([...rest, ...later], area, height, flow)
    : withoutLastHeading(first, [...rest, ...later])
}
