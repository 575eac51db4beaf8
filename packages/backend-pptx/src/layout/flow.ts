import {
  LARGEST_FITTED_TEXT,
  type Length,
  pixelsOf,
  SLIDE_HEIGHT,
  SMALLEST_CODE,
  TEXT_SIZES,
} from '@crossdeck/ir/internal'
import { type Box, between, rightOf } from '@crossdeck/office/internal'
import type { Cue, Frame, GroupItem, Item, Paragraph, PictureItem, RowItem, TextItem } from '../model.js'
import type { Shape } from '../placed.js'
import { plainLevels } from '../template/levels.js'
import { placeChart } from './chart.js'
import { placeGrid } from './grids.js'
import { placeTable } from './table.js'
import { indentOf, type SetText, setText, type Type } from './text.js'

export interface Flow extends Type {
  /** The height that a picture may take. */
  room: number
  /** The slide's height over 720, for lengths that the author gave in pixels. */
  unit: number
  /** The slide's text is as small as it gets. */
  isSmallest?: boolean
}

export interface Placed {
  shapes: Shape[]
  height: number
  /** A word had to be broken. */
  isCramped: boolean
}

export type Area = Omit<Box, 'height'>

/** Between two items, in ems. */
export const GAP = 0.6

export const emOf = ({ levels, scale }: Type) => (levels[0]?.size ?? 32) * scale
/** An author's length on this slide, where 100% is `whole`. */
export const inPixels = (length: Length | undefined, whole: number, flow: Flow): number | undefined =>
  length && pixelsOf(length, { em: emOf(flow) / flow.unit, whole: whole / flow.unit }) * flow.unit
function paddingOf(frame: Frame | undefined, flow: Flow): [number, number] {
  if (!frame) return [0, 0]
  const [across, down] = frame.padding ?? [0.75, frame.fill || frame.outline ? 0.5 : 0.15]
  return [emOf(flow) * across, emOf(flow) * down]
}
export const inside = ({ x, y, width }: Area, [across, down]: [number, number]): Area => ({
  x: x + across,
  y: y + down,
  width: Math.max(width - 2 * across, 1),
})
function barOf({ bar, topBar }: Frame = {}, box: Box, cues: Cue[], flow: Flow): Shape[] {
  if (topBar) return [{ kind: 'panel', frame: { fill: topBar }, box: { ...box, height: 4 * flow.unit }, cues }]
  return bar ? [{ kind: 'panel', frame: { fill: bar }, box: { ...box, width: emOf(flow) * 0.18 }, cues }] : []
}

export function place(items: readonly Item[], area: Area, flow: Flow): Placed {
  const placed: Placed = { shapes: [], height: 0, isCramped: false }
  for (const [index, item] of items.entries()) {
    const gap = index === 0 ? 0 : emOf(flow) * GAP
    const { margin } = indentOf(item.lists ?? [], flow)
    const own = { x: area.x + margin, y: area.y + placed.height + gap, width: Math.max(area.width - margin, 1) }
    const { shapes, height, isCramped } = placeOne(item, own, flow)
    placed.shapes.push(...shapes)
    placed.height += gap + height
    placed.isCramped ||= isCramped
  }
  return placed
}

function placeOne(item: Item, area: Area, flow: Flow): Placed {
  if (item.kind === 'text') return placeText(item, area, flow)
  if (item.kind === 'picture') return placePicture(item, area, flow)
  if (item.kind === 'chart') return placeChart(item, area, flow)
  if (item.kind === 'table') return placeTable(item, area, flow)
  if (item.kind === 'grid') return placeGrid(item, area, flow, emOf(flow), placeOne)
  return item.kind === 'row' ? placeRow(item, area, flow) : placeGroup(item, area, flow)
}

/** Code with long lines gets smaller by itself, and wraps only when that is not enough. */
function codeType({ paragraphs, keepsLines }: TextItem, area: Area, flow: Flow): Type {
  const type = { ...flow, levels: plainLevels(emOf({ ...flow, scale: TEXT_SIZES.code })) }
  const { widestLine } = setText(paragraphs, { ...area, width: Infinity }, type)
  return {
    ...type,
    scale: Math.min(
      flow.scale,
      Math.max((flow.scale * area.width) / (widestLine || 1), keepsLines ? 0 : SMALLEST_CODE),
    ),
  }
}

/** A band behind each run of lines that a step highlights. */
function bandsOf({ paragraphs, spans }: SetText, box: Box, top: number, { cues, band: fill }: TextItem): Shape[] {
  const bands = new Map<number, Box>()
  return paragraphs.flatMap(({ lit = [] }, index) =>
    lit.flatMap(({ from, until }): Shape[] => {
      const y = top + (spans[index]?.top ?? 0)
      const end = top + (spans[index]?.bottom ?? 0)
      const above = bands.get(from)
      if (above && Math.abs(above.y + above.height - y) < 1) {
        above.height = end - above.y
        return []
      }
      const band = { ...box, y, height: end - y }
      bands.set(from, band)
      const goes: Cue[] = until < Infinity ? [{ index: until, effect: 'fade-out', until }] : []
      return [
        {
          kind: 'panel',
          frame: { fill },
          box: band,
          cues: [...(from > 0 ? [{ index: from, until }] : cues), ...goes],
        },
      ]
    }),
  )
}

/** Marks the shapes of an item with a frame as belonging together. */
function asParts(shapes: Shape[], item: TextItem | GroupItem): Shape[] {
  if (item.frame) for (const shape of shapes) shape.panel = item
  return shapes
}

/** The paragraph at the size at which it is one line across the area. It too gives way on a slide that is too full. */
function asWideAs(area: Area, paragraph: Paragraph, flow: Flow): Paragraph {
  const { widestLine, paragraphs } = setText([paragraph], { ...area, width: Infinity }, flow)
  const { fontSize = 1, margin = 0 } = paragraphs[0] ?? {}
  const largest = (LARGEST_FITTED_TEXT * SLIDE_HEIGHT * flow.unit) / fontSize
  const factor = Math.min((0.98 * (area.width - margin)) / (widestLine - margin), largest) * Math.min(flow.scale, 1)
  return { ...paragraph, size: (paragraph.size ?? 1) * factor, gap: 0.1 }
}

function placeText(item: TextItem, area: Area, flow: Flow): Placed {
  const { frame, cues, isCode, morphId } = item
  const padding = paddingOf(frame, flow)
  const inner = inside(area, padding)
  const paragraphs = item.paragraphs.map((each) => (each.fillsWidth ? asWideAs(inner, each, flow) : each))
  const text = setText(paragraphs, inner, isCode ? codeType(item, inner, flow) : flow)
  const box = { ...area, height: Math.max(text.height + 2 * padding[1], item.isStretched ? flow.room : 0) }
  const bands = bandsOf(text, box, inner.y, item)
  // Bands lie between a listing's ground and its text.
  const ground: Shape[] = frame && bands.length > 0 ? [{ kind: 'panel', box: { ...box }, frame, cues }] : []
  const shape: Shape = {
    kind: 'text',
    box,
    paragraphs: text.paragraphs,
    padding,
    frame: ground.length > 0 ? {} : frame,
    cues,
    morphId,
  }
  const shapes = asParts([...ground, ...bands, shape, ...barOf(frame, box, cues, flow), ...text.pictures], item)
  return { shapes, height: box.height, isCramped: !isCode && text.widestWord > inner.width }
}

function placePicture(
  { width: wanted, height: wantedHeight, zoom, ...item }: PictureItem,
  area: Area,
  flow: Flow,
): Placed {
  const { file, align = 'center', mathml } = item
  const given = Math.min(
    (inPixels(wanted, area.width, flow) ?? Infinity) / file.width,
    (inPixels(wantedHeight, SLIDE_HEIGHT * flow.unit, flow) ?? Infinity) / file.height,
  )
  if (item.covers)
    return { shapes: [{ ...item, box: { ...area, height: flow.room } }], height: flow.room, isCramped: false }
  const natural = mathml ? emOf(flow) / 32 : zoom * flow.unit
  const scale = Math.min(
    given < Infinity ? given : natural,
    area.width / file.width,
    mathml ? Infinity : flow.room / file.height,
  )
  const width = file.width * scale
  const height = file.height * scale
  const box = {
    x: area.x + (area.width - width) * (align === 'left' ? 0 : align === 'right' ? 1 : 0.5),
    y: area.y,
    width,
    height,
  }
  return { shapes: [{ ...item, box, fontSize: 32 * scale }], height, isCramped: false }
}

export function columnAreas({ columns, boxes }: RowItem, area: Area, flow: Flow): Area[] {
  const own = boxes?.map((box) =>
    between(Math.max(box.x, area.x), area.y, Math.min(rightOf(box), area.x + area.width), area.y),
  )
  // A logo may take so much of one of the layout's columns that even ones are better.
  if (own?.every(({ width }) => width > area.width * 0.4)) return own
  const gap = Math.min(40 * flow.unit, area.width / columns.length / 5)
  const free = 1 - columns.reduce((sum, { share = 0 }) => sum + share, 0)
  const usual = Math.max(free, 0.05) / (columns.filter(({ share }) => share === undefined).length || 1)
  let x = area.x
  return columns.map(({ share = usual }) => {
    const column = { x, y: area.y, width: Math.max(share * (area.width + gap) - gap, 1) }
    x += column.width + gap
    return column
  })
}

/** Moves placed shapes down. */
export function lowered(shapes: Shape[], distance: number): Shape[] {
  for (const { box } of shapes) box.y += distance
  return shapes
}

function placeRow(item: RowItem, area: Area, flow: Flow): Placed {
  const areas = columnAreas(item, area, flow)
  const columns = item.columns.map(({ items }, index) => place(items, areas[index] ?? area, flow))
  const height = Math.max(0, ...columns.map((column) => column.height))
  const shapes = columns.flatMap((column) => lowered(column.shapes, item.isCentred ? (height - column.height) / 2 : 0))
  return { shapes, height, isCramped: columns.some(({ isCramped }) => isCramped) }
}

function placeGroup(group: GroupItem, area: Area, flow: Flow): Placed {
  const { items, frame, isPile, cues, morphId } = group
  const padding = items.length > 0 ? paddingOf(frame, flow) : ([0, 1] satisfies [number, number])
  const layers = (isPile ? items.map((item) => [item]) : [items]).map((layer) =>
    place(layer, inside(area, padding), flow),
  )
  const box = { ...area, height: Math.max(0, ...layers.map(({ height }) => height)) + 2 * padding[1] }
  const panel: Shape[] = frame?.fill || frame?.outline ? [{ kind: 'panel', box, frame, cues, morphId }] : []
  return {
    shapes: asParts([...panel, ...barOf(frame, box, cues, flow), ...layers.flatMap(({ shapes }) => shapes)], group),
    height: box.height,
    isCramped: layers.some(({ isCramped }) => isCramped),
  }
}
