// PowerPoint lays a chart out itself. This is an estimate of that, by which its labels are set so that none overlaps.
import {
  areInSequence,
  axisTitlesOf,
  CHART_TEXT,
  hasLegend,
  numberWriter,
  rangeOf,
  type ValueAxis,
  valueAxesOf,
} from '@crossdeck/ir/internal'
import { GAP, LEADING, type Lettering, type Pen } from './pen.js'

/** The labels along an axis. */
interface Labels extends Lettering {
  /** Only each nth is shown. */
  every: number
  /** How far they reach away from the axis. */
  depth: number
  /** Those that there is not enough space for. */
  cut: string[]
}

export interface Space {
  labels: Labels
  /** How much of its axis each label has. */
  band: number
  /** That of the axis of values. */
  length: number
  /** That of the numbers along it. */
  numberSize: number
}

const MOST_LINES = 3
/** The part of the chart's height or width that labels may take. */
const MOST_DEPTH = 0.42
/** Of an automatic axis of values. */
const MOST_INTERVALS = 10
const LEAST_PLOT = 50
/** The width of a sign in the legend, with the space around it, in the text's size. */
const SIGN = 2.4

function legendHeightOf(pen: Pen): number {
  const { chart, size, width } = pen
  if (!hasLegend(chart)) return 0
  const entries = chart.series.map(({ name = '' }) => pen.widestOf([name]) + SIGN * size)
  // On more than one row, all are as wide as the widest.
  const isOneRow = entries.reduce((sum, entry) => sum + entry) <= width
  const rows = isOneRow ? 1 : Math.ceil(entries.length / Math.max(Math.floor(width / Math.max(...entries)), 1))
  return rows * (size * LEADING + GAP / 2) + GAP
}

function wrapped(width: number, size: number, mostLines: number, pen: Pen) {
  const texts = pen.chart.labels.map((label) => ({ label, ...pen.measure(label, size, width) }))
  return {
    size,
    lines: Math.min(Math.max(...texts.map(({ lines }) => lines)), mostLines),
    width: Math.min(Math.max(...texts.map(({ widestLine }) => widestLine)), width),
    cut: texts.filter(({ lines, widestWord }) => lines > mostLines || widestWord > width).map(({ label }) => label),
  }
}

/** They wrap, then shrink, and then thin out or slant. */
function labelsBelow(band: number, pen: Pen): Labels {
  const { tight, smallest } = CHART_TEXT
  const tries = [
    [pen.size, 2],
    [tight, MOST_LINES],
    [smallest, MOST_LINES + 1],
  ] as const
  for (const [size, mostLines] of band > pen.size ? tries : []) {
    const { lines, cut } = wrapped(band - GAP / 2, size, mostLines, pen)
    if (cut.length === 0 && lines * size * LEADING <= pen.height * MOST_DEPTH)
      return { size, every: 1, degrees: lines > 1 ? 0 : undefined, depth: lines * size * LEADING, cut }
  }
  const widest = pen.widestOf(pen.chart.labels, tight)
  if (areInSequence(pen.chart) && widest < pen.width / 8)
    return { size: tight, every: Math.ceil((widest + GAP) / band), depth: tight * LEADING, cut: [] }
  const { width, cut } = wrapped(pen.height * MOST_DEPTH * Math.SQRT2, smallest, 1, pen)
  const every = Math.ceil((smallest * LEADING * Math.SQRT2) / band)
  return { size: smallest, every, degrees: -45, depth: (width + smallest) * Math.SQRT1_2, cut }
}

/** Beside bars that lie on their side. */
function labelsBeside(band: number, pen: Pen): Labels {
  const at = (size: number): Labels => {
    const lines = Math.min(Math.max(Math.floor(band / (size * LEADING)), 1), MOST_LINES)
    const { width, cut } = wrapped(pen.width * MOST_DEPTH, size, lines, pen)
    const every = Math.ceil((size * LEADING) / band)
    // LibreOffice lets labels overlap that it may not turn.
    return { size, every, degrees: every === 1 ? 0 : undefined, depth: width, cut }
  }
  const whole = [pen.size, CHART_TEXT.tight].map(at).find(({ every, cut }) => every === 1 && cut.length === 0)
  return whole ?? at(CHART_TEXT.smallest)
}

function warnOfLosses({ labels: { cut, every }, band, length }: Space, pen: Pen): void {
  const { kind, isHorizontal, labels } = pen.chart
  if (Math.min(band * labels.length, length) <= LEAST_PLOT) {
    pen.warn('the labels and names leave no space for the data; shorten them, or give the chart more space')
    return
  }
  const more = kind === 'bar' && !isHorizontal ? 'write %horizontal' : 'give the chart more space'
  const others = cut.length > 1 ? ` and ${cut.length - 1} more are` : ' is'
  if (cut.length > 0) pen.warn(`the label "${cut[0]}"${others} too long; shorten them, or ${more}`)
  if (every > 1 && !areInSequence(pen.chart))
    pen.warn(
      `there is space for only ${Math.ceil(labels.length / every)} of the ${labels.length} labels; show fewer, or ${more}`,
    )
}

export function spaceOf(pen: Pen): Space {
  const { chart, size } = pen
  const line = size * LEADING + GAP
  const titles = axisTitlesOf(chart)
  const [below, beside] = (chart.isHorizontal ? [titles.y, titles.x] : [titles.x, titles.y]).map((title) =>
    title ? line : 0,
  )
  const numbersOf = (axis: ValueAxis, each = size) => {
    const ends = rangeOf(axis, chart).map(Math.round)
    return pen.widestOf(ends.map(numberWriter({ values: [], unit: axis.unit }, pen.language)), each) + GAP
  }
  const numbers = chart.isHorizontal ? 0 : valueAxesOf(chart).reduce((sum, axis) => sum + numbersOf(axis), 0)
  const width = Math.max(pen.width - 2 * GAP - (beside ?? 0) - numbers, LEAST_PLOT)
  const height = Math.max(
    pen.height - 2 * GAP - (below ?? 0) - legendHeightOf(pen) - (chart.isHorizontal ? line : 0),
    LEAST_PLOT,
  )
  const [along, across] = chart.isHorizontal ? [height, width] : [width, height]
  const band = along / chart.labels.length
  const labels = chart.x
    ? { every: 1, depth: size * LEADING, cut: [] }
    : (chart.isHorizontal ? labelsBeside : labelsBelow)(band, pen)
  const length = Math.max(across - labels.depth - GAP, 1)
  const fitsSideBySide = (each: number) => MOST_INTERVALS * numbersOf(valueAxesOf(chart)[0], each) <= length
  const numberSize = chart.isHorizontal ? ([size, CHART_TEXT.tight].find(fitsSideBySide) ?? CHART_TEXT.smallest) : size
  const space = { labels, band, length, numberSize }
  warnOfLosses(space, pen)
  return space
}
