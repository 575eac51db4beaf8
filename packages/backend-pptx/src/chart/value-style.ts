// How the numbers at a chart's points are set.
import { BARS, CHART_TEXT, numberWriter } from '@crossdeck/ir/internal'
import type { Plotted } from './data.js'
import { GAP, LEADING, type Pen } from './pen.js'
import type { Space } from './space.js'

export interface ValueStyle {
  size: number
  hasUnits: boolean
  /** Those of bars read upwards. */
  isTurned: boolean
  /** Each has space beside its neighbours. */
  fits: boolean
}

/** Without the sign, a fraction would be shown as one. */
export const unitOf = ({ notation }: Plotted, { hasUnits }: ValueStyle): string | undefined =>
  hasUnits || notation.isFraction ? notation.unit : undefined

export function textsOf(plotted: Plotted, style: ValueStyle, pen: Pen): string[] {
  const { values } = plotted.series
  const write = numberWriter({ values, unit: unitOf(plotted, style) }, pen.language)
  return values.map((value) => (value === null ? '' : write(value)))
}

/** In a band that is too narrow for them, they shrink, leave their unit to the axis, and then turn. */
export function valueStyleOf({ band }: Space, pen: Pen): ValueStyle {
  const { chart, data } = pen
  const { tight, smallest } = CHART_TEXT
  const usual = { size: pen.size, hasUnits: true, isTurned: false, fits: true }
  if (chart.x) return { ...usual, size: tight }
  if (!chart.showsValues) return usual
  const bars = chart.isStacked ? 1 : chart.series.filter(({ isLine }) => !isLine).length
  const pitch = chart.kind === 'bar' && chart.series.length > 1 ? (band * BARS.share) / bars : band
  const needOf = (style: ValueStyle) => {
    if (chart.isHorizontal || style.isTurned) return style.size * LEADING
    const texts = data.series.flatMap((each) => textsOf(each, style, pen))
    return pen.widestOf(texts, style.size) + GAP / 3
  }
  const last = { ...usual, size: smallest, hasUnits: Boolean(chart.isHorizontal) }
  const isTurned = chart.kind === 'bar' && !chart.isHorizontal && !chart.isStacked
  const tries = [usual, { ...usual, size: tight }, { ...last, size: tight }, last, { ...last, isTurned }]
  return tries.find((style) => needOf(style) <= pitch) ?? { ...last, fits: false }
}
