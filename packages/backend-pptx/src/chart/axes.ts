import { axisTitlesOf, valueAxesOf } from '@crossdeck/ir/internal'
import { type Xml, x } from '@crossdeck/office/internal'
import type { Plotted } from './data.js'
import { look, settings } from './markup.js'
import { numberFormatOf } from './number-format.js'
import type { Lettering, Pen } from './pen.js'
import { shownRangeOf } from './places.js'
import type { Space } from './space.js'

/** The parts of the text's colour in the line of the labels, and in the grid. */
const STRENGTHS = { axis: 0.5, grid: 0.13 }
/** PowerPoint divides a range into at least this many round intervals. */
const INTERVALS = 5
const MOST_DECIMALS = 12

/** Each axis of values is paired with one of labels. Pairs are counted from 0. */
const idsOf = (pair: number) => ({ labels: 1001 + 2 * pair, values: 1002 + 2 * pair })

export const axisIdsXml = (pair: number): Xml[] => Object.values(idsOf(pair)).flatMap((axId) => settings({ axId }))

interface Axis {
  axId: number
  crossAx: number
  axPos: 'l' | 'r' | 'b'
  /** The end of the other axis at which it stands. */
  crosses?: 'max'
  scaling?: Record<string, string | number | undefined>
  title?: string
  format?: string
  lettering?: Lettering
  isHidden?: boolean
  hasGrid?: boolean
  hasLine?: boolean
  hasTicks?: boolean
}

/** What all axes have, in the order of the schema. */
function commonXml(axis: Axis, pen: Pen) {
  const { axId, crossAx, axPos, crosses = 'autoZero', title, format, isHidden = false } = axis
  const stroke = (strength: number, width: number) => look(undefined, pen.stroke({ colour: 'ink', strength }, width))
  const words = title && pen.text({ degrees: axPos === 'b' ? 0 : -90 }, [x('a:r', {}, x('a:t', {}, title))])
  return [
    settings({ axId }),
    x('c:scaling', {}, settings({ orientation: 'minMax', ...axis.scaling })),
    settings({ delete: isHidden, axPos }),
    axis.hasGrid && x('c:majorGridlines', {}, stroke(STRENGTHS.grid, 1)),
    words && x('c:title', {}, x('c:tx', {}, words), settings({ overlay: false })),
    x('c:numFmt', { formatCode: format ?? 'General', sourceLinked: false }),
    // At the low end, labels are clear of bars below zero.
    settings({
      majorTickMark: axis.hasTicks ? 'out' : 'none',
      minorTickMark: 'none',
      tickLblPos: axPos === 'r' || crosses === 'max' ? 'nextTo' : 'low',
    }),
    axis.hasLine ? stroke(STRENGTHS.axis, 2) : look(undefined),
    pen.text(axis.lettering),
    settings({ crossAx, crosses }),
  ]
}

/** Only an end at zero is fixed, so that the axis follows an edit. */
function valueAxisXml(own: Axis, { axis, notation }: Plotted, pen: Pen): Xml {
  const { chart, language } = pen
  const [low, high] = shownRangeOf(axis, pen)
  const scaling = axis.includesZero && low === 0 ? { min: 0 } : axis.includesZero && high === 0 ? { max: 0 } : {}
  const interval = (high - low || Math.abs(high) || 1) / INTERVALS
  const decimals = Math.min(Math.max(-Math.floor(Math.log10(interval)), 0), MOST_DECIMALS)
  const format = numberFormatOf({ ...notation, unit: axis.unit, decimals }, language)
  // An area reaches the sides, unless its first number would lie on the axis.
  const crossBetween = chart.x || (chart.kind === 'area' && !chart.showsValues) ? 'midCat' : 'between'
  // Numbers that may not slant get fewer instead.
  const lettering = { ...own.lettering, degrees: 0 }
  return x('c:valAx', {}, commonXml({ ...own, scaling, format, lettering }, pen), settings({ crossBetween }))
}

function labelAxisXml(own: Axis, { labels }: Space, pen: Pen): Xml {
  const scaling = pen.chart.isHorizontal ? { orientation: 'maxMin' } : {}
  const { every } = labels
  return x(
    'c:catAx',
    {},
    commonXml({ ...own, scaling, lettering: labels, hasLine: true, hasTicks: every > 1 }, pen),
    // Left to itself, PowerPoint would take labels for dates, and leave some out without a word.
    settings({
      auto: false,
      lblAlgn: 'ctr',
      lblOffset: 100,
      tickLblSkip: every,
      tickMarkSkip: every,
      noMultiLvlLbl: true,
    }),
  )
}

export function axesXml(space: Space, pen: Pen): Xml[] {
  const { chart, data } = pen
  const titles = axisTitlesOf(chart)
  return valueAxesOf(chart).flatMap((axis, pair) => {
    const ids = idsOf(pair)
    const isSecond = pair > 0
    const across: Axis = {
      axId: ids.labels,
      crossAx: ids.values,
      axPos: chart.isHorizontal ? 'l' : 'b',
      ...(isSecond ? { isHidden: true } : { title: titles.x }),
    }
    const up: Axis = {
      axId: ids.values,
      crossAx: ids.labels,
      axPos: isSecond ? 'r' : chart.isHorizontal ? 'b' : 'l',
      // With the first label on top, the numbers would be there too.
      crosses: isSecond || chart.isHorizontal ? 'max' : undefined,
      lettering: { size: space.numberSize },
      ...(!isSecond && { title: titles.y, hasGrid: true }),
    }
    const first = data.series.find(({ series }) => axis.series.includes(series))
    return [
      data.x ? valueAxisXml({ ...across, hasGrid: true }, data.x, pen) : labelAxisXml(across, space, pen),
      ...(first ? [valueAxisXml(up, first, pen)] : []),
    ]
  })
}
