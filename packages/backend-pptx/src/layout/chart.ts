import { SLIDE_HEIGHT, SMALLEST_TEXT } from '@crossdeck/ir/internal'
import type { ChartItem } from '../model.js'
import { type Area, type Flow, inPixels, type Placed } from './flow.js'

/** A chart's text does not shrink with it. So the slide's text shrinks before it gets lower than this, or than that. */
const LEAST_HEIGHT = { usual: 260, crowded: 180 }
/** A chart that is taller than this part of its width gains nothing, unless its bars lie on their side. */
const TALLEST = 1.1

/** A chart has no size of its own. It takes the width, and the height that a picture could. */
export function placeChart(
  { width: wanted, height: wantedHeight, ...item }: ChartItem,
  area: Area,
  flow: Flow,
): Placed {
  const width = Math.min(inPixels(wanted, area.width, flow) ?? Infinity, area.width)
  const least = Math.max(
    LEAST_HEIGHT.usual * Math.min(flow.scale, 1) * flow.unit,
    (LEAST_HEIGHT.crowded * flow.smallest) / SMALLEST_TEXT,
  )
  const most = inPixels(wantedHeight, SLIDE_HEIGHT * flow.unit, flow)
  const height = Math.min(most ?? (item.chart.isHorizontal ? Infinity : width * TALLEST), Math.max(flow.room, least))
  const x = area.x + (area.width - width) * (item.align === 'left' ? 0 : item.align === 'right' ? 1 : 0.5)
  return { shapes: [{ ...item, box: { x, y: area.y, width, height } }], height, isCramped: false }
}
