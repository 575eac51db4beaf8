// Bars, lines, areas and dots.

import type { Chart } from '@crossdeck/ir'
import {
  type ChartPaint,
  isHighlighted,
  kindOfSeries,
  lineLookOf,
  paintOfPoint,
  paintOfSeries,
  standsAlone,
} from '@crossdeck/ir/internal'
import { type Xml, x } from '@crossdeck/office/internal'
import type { Plotted } from './data.js'
import { look, settings } from './markup.js'
import type { Pen } from './pen.js'
import { namesXml } from './point-names.js'
import { labelsXml, nameXml, numbersXml } from './references.js'

const DASHES = { solid: undefined, dashed: 'dash', dotted: 'sysDot' }
const WIDTHS = { line: 4, edge: 1.5 }
const MARKER = 13
/** With more than these, markers are small. */
const FEW = { dots: 100, steps: 24 }
const AREA_OPACITY = { stacked: 0.6, overlapping: 0.3 }

/** What every series starts with. */
export const headXml = (plotted: Plotted, { data }: Pen, order = plotted.order): Xml[] => {
  const name = nameXml(data.sheet, plotted)
  return [...settings({ idx: order, order }), ...(name ? [name] : [])]
}

export function lineXml({ index }: Plotted, pen: Pen): Xml {
  const { chart } = pen
  const dash = chart.kind === 'step' ? undefined : DASHES[lineLookOf(chart, index).dash]
  return look(undefined, pen.stroke(paintOfSeries(chart, index), WIDTHS.line, dash))
}

export const NO_MARKER = x('c:marker', {}, settings({ symbol: 'none' }))

const isSame = (one: ChartPaint, other: ChartPaint) => one.colour === other.colour && one.strength === other.strength

function barsXml({ index }: Plotted, pen: Pen): Xml[] {
  const { chart, colours } = pen
  const usual = paintOfSeries(chart, index)
  const lookOf = (paint: ChartPaint) =>
    look(colours.of(paint), chart.isStacked ? pen.stroke('paper', WIDTHS.edge) : undefined)
  const points = chart.labels.flatMap((_, idx) => {
    const paint = paintOfPoint(chart, index, idx)
    return isSame(paint, usual)
      ? []
      : x('c:dPt', {}, settings({ idx, invertIfNegative: false, bubble3D: false }), lookOf(paint))
  })
  return [lookOf(usual), ...settings({ invertIfNegative: false }), ...points]
}

function areaXml({ index }: Plotted, pen: Pen): Xml[] {
  const paint = paintOfSeries(pen.chart, index)
  const alpha = pen.chart.isStacked ? AREA_OPACITY.stacked : AREA_OPACITY.overlapping
  return [
    look(
      { ...pen.colours.of(paint), alpha },
      pen.stroke(paint, WIDTHS.line / 2, DASHES[lineLookOf(pen.chart, index).dash]),
    ),
  ]
}

function markerFactorOf({ kind, labels }: Chart): number {
  if (kind === 'scatter') return labels.length > FEW.dots ? 0.65 : 1.3
  return kind === 'step' && labels.length > FEW.steps ? 0.5 : 1
}

/** A line and its markers, or dots. A step chart has its lines in series of their own. */
function dotsXml(plotted: Plotted, pen: Pen): Xml[] {
  const { chart, colours } = pen
  const { index, series } = plotted
  const { marker: symbol, hasMarkers: wantsMarkers } = lineLookOf(chart, index)
  // The legend cannot show a step's line.
  const hasMarkers = wantsMarkers || chart.kind === 'step'
  const usual = paintOfSeries(chart, index)
  const ofKind = markerFactorOf(chart)
  const markerOf = (paint: ChartPaint, factor: number) => {
    const size = pen.points(MARKER * ofKind * factor * (symbol === 'circle' || symbol === 'square' ? 1 : 1.25))
    const limited = Math.min(Math.max(size, 2), 72)
    return x('c:marker', {}, settings({ symbol, size: limited }), look(colours.of(paint), pen.stroke('paper', 1)))
  }
  const line = chart.x || chart.kind === 'step' ? look(undefined) : lineXml(plotted, pen)
  const points = series.values.flatMap((_, idx) => {
    const paint = paintOfPoint(chart, index, idx)
    const isLarge = isHighlighted(chart, idx)
    const isOwn = hasMarkers ? !isSame(paint, usual) : standsAlone(series.values, idx)
    if (!isLarge && !isOwn) return []
    return x('c:dPt', {}, settings({ idx }), markerOf(paint, isLarge ? 1.5 : 1), settings({ bubble3D: false }), line)
  })
  return [line, hasMarkers ? markerOf(usual, 1) : NO_MARKER, ...points]
}

export function seriesXml(plotted: Plotted, labels: Xml | undefined, pen: Pen): Xml {
  const { chart, data } = pen
  const kind = kindOfSeries(chart, plotted.series)
  const isFilled = kind === 'bar' || kind === 'area'
  const values = data.x
    ? [numbersXml('c:xVal', data.sheet, data.x), numbersXml('c:yVal', data.sheet, plotted)]
    : [labelsXml(data.sheet, data.labels), numbersXml('c:val', data.sheet, plotted)]
  return x(
    'c:ser',
    {},
    headXml(plotted, pen),
    (kind === 'bar' ? barsXml : kind === 'area' ? areaXml : dotsXml)(plotted, pen),
    labels,
    values,
    !isFilled && settings({ smooth: kind === 'spline' }),
    namesXml(pen),
  )
}
