import { areYears, type ValueAxis } from '@crossdeck/ir/internal'
import { type Canvas, GAP } from './canvas.js'
import { areWhole, type Range, type Scale, scaleOf } from './scale.js'

/** An axis of numbers, with its labels. */
export interface Ruler extends Scale {
  write(value: number): string
  /** That of its widest label. */
  labelWidth: number
}

const MOST_INTERVALS = 7
/** From one label of an upright axis to the next, in the text's size. */
const LEAST_PITCH = 1.8

function rulerOf(scale: Scale, { series, unit }: ValueAxis, canvas: Canvas): Ruler {
  const isGrouped = !series.every((each) => each === canvas.chart.x && areYears(each))
  const write = canvas.writerOf({ values: scale.ticks, unit }, isGrouped)
  return { ...scale, write, labelWidth: canvas.widestOf(scale.ticks.map(write)) }
}

/** One that runs up the chart. `like` is the axis whose grid it shares. */
export function uprightRuler(axis: ValueAxis, range: Range, height: number, canvas: Canvas, like?: Scale): Ruler {
  const most = like ? like.ticks.length - 1 : Math.min(Math.floor(height / (canvas.size * LEAST_PITCH)), MOST_INTERVALS)
  return rulerOf(scaleOf(range, most, { isWhole: areWhole(axis.series), isExact: like !== undefined }), axis, canvas)
}

/** One that runs across it, with as many labels as fit side by side. */
export function levelRuler(
  axis: ValueAxis,
  range: Range,
  width: number,
  canvas: Canvas,
  most = MOST_INTERVALS + 1,
): Ruler {
  const ruler = rulerOf(scaleOf(range, most, { isWhole: areWhole(axis.series) }), axis, canvas)
  const fits = (ruler.ticks.length - 1) * (ruler.labelWidth + 2 * GAP) <= width - ruler.labelWidth
  return fits || most <= 2 ? ruler : levelRuler(axis, range, width, canvas, most - 1)
}

export const valueAxisOption = (
  { min, max, interval, write }: Ruler,
  { inks, size }: Canvas,
  { hasGrid = true, clearance = 0 } = {},
) =>
  ({
    type: 'value',
    min,
    max,
    interval,
    axisLabel: { formatter: write, color: inks.muted(), fontSize: size, margin: GAP + clearance, hideOverlap: true },
    axisLine: { show: false },
    axisTick: { show: false },
    splitLine: { show: hasGrid, lineStyle: { color: inks.grid(), width: 1.5 } },
  }) as const
