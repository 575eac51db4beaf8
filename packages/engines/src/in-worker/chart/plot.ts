// A chart with axes. Its labels get the space that they need, and the plot the rest.
import { axisTitlesOf, rangeOf, type ValueAxis, valueAxesOf } from '@crossdeck/ir/internal'
import type { EChartsCoreOption } from 'echarts/core'
import { type Canvas, GAP, LEADING } from './canvas.js'
import { labelAxisOption, labelsBelow, labelsBeside } from './label-axis.js'
import { legendOf } from './legend.js'
import { type Lettering, letteringOf } from './lettering.js'
import { hasLabelsBelow } from './line-labels.js'
import { padded } from './scale.js'
import { allSeriesOptions } from './series.js'
import { levelRuler, type Ruler, uprightRuler, valueAxisOption } from './value-axis.js'

/** What the plot leaves free above and below it. */
interface Margins {
  top: number
  bottom: number
}

interface Frame extends Margins {
  left: number
  right: number
  across: object
  up: object[]
  /** One for each axis of values, and their length. */
  rulers: Ruler[]
  length: number
  lettering: Lettering
}

const LEAST_PLOT = 50
/** Keeps a dot at the end of its range off the plot's edge. */
const DOT_MARGIN = 0.04

/** The numbers of stacked bars stand inside them. */
const reachOn = ({ series }: ValueAxis, { reach }: Lettering, { chart }: Canvas): number =>
  chart.kind === 'bar' && chart.isStacked && !series.some(({ isLine }) => isLine) ? 0 : reach

/** Numbers below their points must stay clear of the axis's labels. */
function rangeWithLabels(axis: ValueAxis, lettering: Lettering, length: number, canvas: Canvas) {
  const { chart } = canvas
  const margin = chart.x ? DOT_MARGIN : 0
  const below = hasLabelsBelow(chart) ? reachOn(axis, lettering, canvas) / length : 0
  return padded(rangeOf(axis, chart), below + margin, margin)
}

/** How far the numbers of the highest points stand beyond the end of their axes. */
function overshootOf(rulers: Ruler[], lettering: Lettering, length: number, canvas: Canvas): number {
  const overshoots = valueAxesOf(canvas.chart).map((axis, index) => {
    const { min = 0, max = 1 } = rulers[index] ?? {}
    const [, high] = rangeOf(axis, canvas.chart)
    const reach = high === 0 ? 0 : reachOn(axis, lettering, canvas)
    return reach - ((max - high) / (max - min)) * (length - reach)
  })
  return Math.max(0, ...overshoots)
}

function uprightRulers(lettering: Lettering, length: number, canvas: Canvas): Ruler[] {
  const rulers: Ruler[] = []
  for (const axis of valueAxesOf(canvas.chart))
    rulers.push(uprightRuler(axis, rangeWithLabels(axis, lettering, length, canvas), length, canvas, rulers[0]))
  return rulers
}

const upOptions = (rulers: Ruler[], canvas: Canvas, clearance = 0) =>
  rulers.map((ruler, index) => valueAxisOption(ruler, canvas, { hasGrid: index === 0, clearance }))

/** Labels below, and values up the side. Each needs to know the other's size, so the values are measured twice. */
function uprightFrame({ top, bottom }: Margins, canvas: Canvas): Frame {
  const { width, height } = canvas.job
  const count = canvas.chart.labels.length
  const sidesOf = ([first, second]: Ruler[]) => [first, second].map((ruler) => (ruler ? ruler.labelWidth + GAP : 0) + 2)
  const [before = 0, after = 0] = sidesOf(
    uprightRulers(letteringOf(width / count, canvas), height - top - bottom, canvas),
  )
  const labels = labelsBelow((width - before - after - 2 * GAP) / count, canvas)
  const foot = bottom + labels.depth + GAP
  const band = (width - Math.max(before, labels.overhang) - after) / count
  const lettering = letteringOf(band, canvas)
  const rulers = uprightRulers(lettering, height - top - foot, canvas)
  const head = top + overshootOf(rulers, lettering, height - top - foot, canvas)
  // The numbers of the outer points must stay clear of those on the axes.
  const clearance = lettering.isTurned ? 0 : Math.max(lettering.widest - band, 0) / 2
  const [left = 0, right = 0] = sidesOf(rulers).map((side) => side + clearance)
  const lastShown = Math.floor((count - 1) / labels.every) * labels.every
  const beyond = labels.angle > 0 ? 0 : (labels.texts[lastShown]?.width ?? 0) / 2 - (count - lastShown - 0.5) * band
  return {
    top: head,
    bottom: foot,
    left: Math.max(left, labels.overhang - band / 2),
    right: Math.max(right, beyond + 2),
    across: labelAxisOption(labels, canvas),
    up: upOptions(rulers, canvas, clearance),
    rulers,
    length: height - head - foot,
    lettering,
  }
}

/** Bars on their side. */
function levelFrame(margins: Margins, canvas: Canvas): Frame {
  const { job, chart, size } = canvas
  const top = margins.top - size / 2
  const bottom = margins.bottom + size * LEADING + GAP
  const band = (job.height - top - bottom) / chart.labels.length
  const labels = labelsBeside(band, canvas)
  const lettering = letteringOf(band, canvas)
  const [axis] = valueAxesOf(chart)
  const space = job.width - labels.depth - GAP
  const ruler = levelRuler(axis, rangeWithLabels(axis, lettering, space - 2 * size, canvas), space, canvas)
  const right = Math.max(ruler.labelWidth / 2, overshootOf([ruler], lettering, space, canvas)) + 2
  const left = Math.max(labels.depth + GAP, ruler.labelWidth / 2) + 2
  const axes = { across: valueAxisOption(ruler, canvas), up: [labelAxisOption(labels, canvas)] }
  return { top, bottom, left, right, ...axes, rulers: [ruler], length: job.width - left - right, lettering }
}

/** Numbers both ways. */
function scatterFrame(margins: Margins, x: ValueAxis, canvas: Canvas): Frame {
  const { job, chart, size } = canvas
  const bottom = margins.bottom + size * LEADING + GAP
  const lettering = letteringOf(job.width / 6, canvas)
  const rulers = uprightRulers(lettering, job.height - margins.top - bottom, canvas)
  const top = margins.top + overshootOf(rulers, lettering, job.height - margins.top - bottom, canvas)
  const length = job.height - top - bottom
  const left = (rulers[0]?.labelWidth ?? 0) + GAP + 2
  const part = Math.max(canvas.widestOf(lettering.texts.flat(), lettering.size) / 2 / (job.width - left), DOT_MARGIN)
  const ruler = levelRuler(x, padded(rangeOf(x, chart), part, part), job.width - left, canvas)
  const right = ruler.labelWidth / 2 + 2
  const axes = { across: valueAxisOption(ruler, canvas), up: upOptions(rulers, canvas) }
  return { top, bottom, left: Math.max(left, right), right, ...axes, rulers, length, lettering }
}

function frameOf(margins: Margins, canvas: Canvas): Frame {
  const { x, isHorizontal } = canvas.chart
  if (x) return scatterFrame(margins, { series: [x], unit: x.unit, includesZero: false }, canvas)
  return isHorizontal ? levelFrame(margins, canvas) : uprightFrame(margins, canvas)
}

export function plotOption(canvas: Canvas): EChartsCoreOption {
  const { chart, job, size, inks } = canvas
  const legend = legendOf(canvas)
  const titles = axisTitlesOf(chart)
  // That of the upright axis stands above it, where it need not be turned.
  const [above, below] = chart.isHorizontal ? [titles.x, titles.y] : [titles.y, titles.x]
  const line = size * LEADING + GAP / 2
  const frame = frameOf({ top: legend.height + (above ? line : 0) + size * 0.7, bottom: below ? line : 2 }, canvas)
  const { top, bottom, left, right, rulers, length, lettering } = frame
  const [plotWidth, plotHeight] = [job.width - left - right, job.height - top - bottom]
  if (!(Math.min(plotWidth, plotHeight) >= LEAST_PLOT)) throw new Error('its labels leave no space for it')

  const title = (text: string, x: number, y: number, align: string, width: number) => ({
    type: 'text',
    x,
    y,
    style: { text: canvas.fitOrWarn(text, width, 1).lines[0], align, fill: inks.muted(), fontSize: size },
  })
  return {
    legend: legend.option,
    grid: { top, bottom, left, right, outerBoundsMode: 'none' },
    graphic: [
      ...(above ? [title(above, 0, legend.height + 2, 'left', job.width)] : []),
      ...(below ? [title(below, left + plotWidth / 2, job.height - size * 1.15, 'center', plotWidth)] : []),
    ],
    xAxis: frame.across,
    yAxis: frame.up,
    series: allSeriesOptions(rulers, length, lettering, canvas),
  }
}
