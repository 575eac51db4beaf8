import type { Words } from '@crossdeck/ir/internal'
import { type Box, emu, type Xml, x } from '@crossdeck/office/internal'
import type { ConnectorShape, Shape } from '../placed.js'
import { DEGREE, fill, geometry, nameOf, percent } from './drawing.js'

/** Where a connector can be glued to a rectangle. */
const SITES = { top: 0, left: 1, bottom: 2, right: 3 }
/** How far down an arrow to the next row bends. */
const BEND = 0.4

/** All the shapes of a slide, with their ids. */
export type Numbered = readonly [Shape, number][]

interface Course {
  sites?: [start: number, end: number]
  /** In degrees, for one that bends. */
  turn?: number
  flipH?: boolean
}

function courseOf({ ends, box }: ConnectorShape): Course {
  if (!ends) return {}
  const isLeftward = ends.to.x < ends.from.x
  if (box.height === 0)
    return isLeftward ? { sites: [SITES.left, SITES.right], flipH: true } : { sites: [SITES.right, SITES.left] }
  const bend = box.width > 0 && { turn: isLeftward ? 90 : 270, flipH: !isLeftward }
  return { sites: [SITES.bottom, SITES.top], ...bend }
}

/** A group's parts have the ids after its own. */
function idOf(box: Box, shapes: Numbered): number | undefined {
  for (const [shape, id] of shapes) {
    const index = [shape, ...(shape.kind === 'group' ? shape.shapes : [])].findIndex((each) => each.box === box)
    if (index >= 0) return id + index
  }
  return undefined
}

export function connectorXml(shape: ConnectorShape, id: number, shapes: Numbered, words: Words): Xml {
  const { box, ends, colour, width } = shape
  const { sites, turn, flipH } = courseOf(shape)
  const glue = (name: string, to: Box | undefined, idx: number | undefined) => {
    const target = to && idOf(to, shapes)
    return target !== undefined && x(name, { id: target, idx })
  }
  // A turned shape's frame is given as it is before the turn, around the same centre.
  const excess = turn ? (box.width - box.height) / 2 : 0
  const bent = x('a:avLst', {}, x('a:gd', { name: 'adj1', fmla: `val ${percent(BEND)}` }))
  return x(
    'p:cxnSp',
    {},
    x(
      'p:nvCxnSpPr',
      {},
      x('p:cNvPr', { id, name: nameOf(shape, ends ? words.shapes.arrow : words.shapes.line, id) }),
      x('p:cNvCxnSpPr', {}, glue('a:stCxn', ends?.from, sites?.[0]), glue('a:endCxn', ends?.to, sites?.[1])),
      x('p:nvPr'),
    ),
    x(
      'p:spPr',
      {},
      x(
        'a:xfrm',
        { rot: turn && turn * DEGREE, flipH: flipH || undefined },
        x('a:off', { x: emu(box.x + excess), y: emu(box.y - excess) }),
        x('a:ext', { cx: emu(box.width - 2 * excess), cy: emu(box.height + 2 * excess) }),
      ),
      turn ? x('a:prstGeom', { prst: 'bentConnector3' }, bent) : geometry(ends ? 'straightConnector1' : 'line'),
      x('a:ln', { w: emu(width) }, fill(colour), ends && x('a:tailEnd', { type: 'triangle' })),
    ),
  )
}
