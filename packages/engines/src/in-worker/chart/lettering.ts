// How large the numbers and names at a chart's points are set.
import type { Chart } from '@crossdeck/ir'
import { BARS, CHART_TEXT, nameAtPoint } from '@crossdeck/ir/internal'
import { type Canvas, GAP, LEADING } from './canvas.js'

/** How all of them are set. */
export interface Lettering {
  size: number
  /** By series and point. It is empty where a point has none. */
  texts: string[][]
  /** Those of bars read upwards. */
  isTurned: boolean
  /** How far they reach beyond a point, along the axis of values. */
  reach: number
  widest: number
}

/** From one bar of a group to the next. */
export function barPitchOf({ series, isStacked }: Chart, band: number): number {
  const count = isStacked ? 1 : series.filter(({ isLine }) => !isLine).length
  return (band * BARS.share) / count
}

export const hasLines = ({ series }: Chart) => series.some(({ isLine }) => isLine)

function textsOf(canvas: Canvas, hasUnits: boolean): string[][] {
  const { chart } = canvas
  return chart.series.map(({ values, unit }) => {
    const write = canvas.writerOf({ values, unit: hasUnits ? unit : undefined })
    return values.map((value, point) => {
      if (value === null || chart.x?.values[point] === null) return ''
      const name = nameAtPoint(chart, point)
      return [name, chart.showsValues && write(value)].filter(Boolean).join(': ')
    })
  })
}

/** In a band that is too narrow for them, the numbers shrink, leave their unit to the axis, and then turn. */
export function letteringOf(band: number, canvas: Canvas): Lettering {
  const { chart } = canvas
  const { tight } = CHART_TEXT
  const isGrouped = chart.kind === 'bar' && (chart.isStacked || hasLines(chart) || chart.series.length > 1)
  const space = isGrouped ? barPitchOf(chart, band) : band
  const setAt = (size: number, hasUnits: boolean) => {
    const texts = textsOf(canvas, hasUnits)
    const widest = canvas.widestOf(texts.flat(), size)
    const reach = widest === 0 ? 0 : (chart.isHorizontal ? widest : size * LEADING) + GAP / 2
    const fits = chart.isHorizontal ? size * LEADING <= space : widest + GAP / 3 <= space
    return { size, texts, isTurned: false, reach, widest, fits }
  }
  const last = setAt(tight, Boolean(chart.isHorizontal))
  // The parts of a stack may be thin.
  const sizes = chart.isStacked ? [tight] : [canvas.size, tight]
  const fitting = [...sizes.map((size) => setAt(size, true)), last].find(({ fits }) => fits)
  const canTurn = chart.kind === 'bar' && !chart.isHorizontal && !chart.isStacked && space >= tight * LEADING
  return fitting ?? (canTurn ? { ...last, isTurned: true, reach: last.widest + GAP / 2 } : last)
}
