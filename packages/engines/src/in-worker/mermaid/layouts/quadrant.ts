import { type Box, bottomOf, contains, grown, rightOf, union } from '../../dom/boxes.js'
import { isFree, LEADING, type Measured, measure, moveTo, overlapsAmong, setLines, wrapped } from './labels.js'
import { crop, ROOM, type SlideLayout, smallestClear } from './room.js'

const SIZE = 14
const GAP = 3
const SETTINGS = {
  titleFontSize: 16,
  titlePadding: 3,
  quadrantLabelFontSize: SIZE,
  xAxisLabelFontSize: SIZE,
  yAxisLabelFontSize: SIZE,
  pointLabelFontSize: SIZE,
  pointRadius: 4,
  quadrantPadding: 2,
  xAxisLabelPadding: 3,
  quadrantExternalBorderStrokeWidth: 1,
}

export const quadrant: SlideLayout = (draw) =>
  smallestClear(async (enlargement) => {
    // One em is left for a second line beside the upright axis.
    const chartWidth = Math.round((ROOM.width - 1) * SIZE * enlargement)
    const chartHeight = Math.round(ROOM.height * SIZE * enlargement)
    const svg = await draw({ quadrantChart: { ...SETTINGS, chartWidth, chartHeight } })
    const plot = union(measure(svg, '.quadrant rect').map(({ box }) => box))
    if (!plot) return { svg, overlaps: 0 }
    wrapNames(svg, plot)
    const overlaps = placeLabels(svg, plot)
    crop(svg)
    return { svg, overlaps }
  })

/** The names of the quadrants and of the axes' ends have half of a side. An axis's further lines go away from the plot. */
function wrapNames(svg: Element, plot: Box): void {
  for (const { element, box, font } of measure(svg, '.label text, .quadrant text')) {
    const isUpright = element.matches('[transform*="rotate(-90)"]')
    const lines = wrapped(element.textContent ?? '', (isUpright ? plot.height : plot.width) / 2 - 2 * GAP, font)
    const isBeforePlot = element.matches('.label text') && (isUpright ? box.x < plot.x : box.y < plot.y)
    const partAbove = isBeforePlot ? 1 : element.matches('[dominant-baseline="middle"]') ? 0.5 : 0
    if (lines.length > 1) setLines(element, lines, (1 - lines.length) * font.size * LEADING * partAbove, font)
  }
}

/** Gives each label the first of its places that is free, and returns how many have none. */
function placeLabels(svg: Element, plot: Box): number {
  const points = measure(svg, '.data-point circle')
  const taken = points.map(({ box }) => box)
  let overlaps = 0
  const settle = (label: Measured, places: Box[], within: Box) => {
    const free = places.find((place) => contains(within, place) && isFree(place, taken))
    if (free) moveTo(label, free)
    else overlaps++
    taken.push(grown(label.box, 1))
  }
  const shapeOf = (label: Measured, shapes: Measured[]) =>
    shapes.find(({ element }) => element.parentElement === label.element.parentElement)?.box ?? label.box

  const axisLabels = measure(svg, '.label text').map(({ box }) => box)
  overlaps += overlapsAmong(axisLabels)
  const quadrants = measure(svg, '.quadrant rect')
  for (const name of measure(svg, '.quadrant text')) {
    const own = shapeOf(name, quadrants)
    settle(name, [name.box, ...alongEdges(name.box, grown(own, -GAP))], own)
  }
  for (const label of measure(svg, '.data-point text')) settle(label, around(label.box, shapeOf(label, points)), plot)
  return overlaps
}

function alongEdges(label: Box, area: Box): Box[] {
  const xs = [label.x, area.x, rightOf(area) - label.width]
  return [area.y, bottomOf(area) - label.height].flatMap((y) => xs.map((x) => ({ ...label, x, y })))
}

/** Beside a point, below it, above it, and then at its corners. */
function around(label: Box, point: Box): Box[] {
  const [before, after] = [point.x - GAP - label.width, rightOf(point) + GAP]
  const [above, below] = [point.y - label.height, bottomOf(point)]
  const centre = point.x + (point.width - label.width) / 2
  const middle = point.y + (point.height - label.height) / 2
  return [
    { x: after, y: middle },
    { x: before, y: middle },
    ...[centre, after - GAP, before + GAP].flatMap((x) => [below, above].map((y) => ({ x, y }))),
  ].map((corner) => ({ ...label, ...corner }))
}
