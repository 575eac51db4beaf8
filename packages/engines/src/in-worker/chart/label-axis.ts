// The labels along an axis, set so that none overlaps another.
import { areInSequence, CHART_TEXT } from '@crossdeck/ir/internal'
import { type Canvas, type Fitted, GAP, LEADING } from './canvas.js'

export interface Labels {
  texts: Fitted[]
  size: number
  /** Only each nth is shown. */
  every: number
  /** By how many degrees they are turned. */
  angle: number
  /** How far they reach away from the axis. */
  depth: number
  /** How far the first reaches back along it, from its middle. */
  overhang: number
  /** How much further from the axis than usual they stand. */
  offset?: number
}

const MOST_LINES = 4
/** From one label to the next, in their size, where each has one line. */
const TIGHTEST = 1.21
/** The parts of the chart's height and width that labels may take. */
const MOST_BELOW = 0.42
const MOST_BESIDE = 0.42

const isShown = (every: number) => (_: unknown, index: number) => index % every === 0
const isWhole = ({ texts, every }: Labels) => !texts.filter(isShown(every)).some(({ isCut }) => isCut)

function level(band: number, size: number, mostLines: number, canvas: Canvas, every = 1): Labels {
  const texts = canvas.chart.labels.map((label) => canvas.fit(label, band * every - GAP, mostLines, size))
  const lines = Math.max(...texts.filter(isShown(every)).map(({ lines }) => lines.length))
  return { texts, size, every, angle: 0, depth: lines * size * LEADING, overhang: (texts[0]?.width ?? 0) / 2 }
}

/** At a slant, or upright where only that gives each label a place. */
function turned(band: number, canvas: Canvas): Labels {
  const size = CHART_TEXT.tight
  const line = size * LEADING
  const angle = band * Math.SQRT1_2 < line && band >= size * TIGHTEST ? 90 : 45
  const [sine, cosine] = angle === 90 ? [1, 0] : [Math.SQRT1_2, Math.SQRT1_2]
  const lines = Math.min(Math.max(Math.floor((band * sine) / line), 1), MOST_LINES)
  const longest = (canvas.job.height * MOST_BELOW - size) / sine
  const texts = canvas.chart.labels.map((label) => canvas.fit(label, longest, lines, size))
  // A label turns about the middle of its end.
  const corner = (Math.max(...texts.map((text) => text.lines.length)) * line * cosine) / 2
  const every = angle === 90 ? 1 : Math.ceil(line / sine / band)
  const overhang = Math.max(...texts.map(({ width }, index) => width * cosine + corner - index * band))
  const depth = Math.max(...texts.map(({ width }) => width * sine)) + 2 * corner + 2
  return { texts, size, every, angle, depth, overhang, offset: Math.max(corner - GAP / 2, 0) }
}

/** Below the chart, where each has `band` of the width. They wrap, then shrink, and then thin out or turn. */
export function labelsBelow(band: number, canvas: Canvas): Labels {
  const { size, chart } = canvas
  const tries = [
    [size, 2],
    [CHART_TEXT.tight, MOST_LINES],
  ] as const
  for (const [each, lines] of band > size ? tries : []) {
    const labels = level(band, each, lines, canvas)
    if (isWhole(labels)) return labels
  }
  const widest = canvas.widestOf(chart.labels)
  const thins = areInSequence(canvas.chart) && widest < canvas.job.width / 4
  return thins ? level(band, size, 1, canvas, Math.ceil((widest + 2 * GAP) / band)) : turned(band, canvas)
}

/** Beside bars that lie on their side, where each has `band` of the height. */
export function labelsBeside(band: number, canvas: Canvas): Labels {
  const at = (size: number): Labels => {
    const lines = Math.min(Math.max(Math.floor(band / (size * LEADING)), 1), MOST_LINES)
    const texts = canvas.chart.labels.map((label) => canvas.fit(label, canvas.job.width * MOST_BESIDE, lines, size))
    const depth = Math.max(...texts.map(({ width }) => width))
    return { texts, size, every: Math.ceil((size * TIGHTEST) / band), angle: 0, depth, overhang: 0 }
  }
  const usual = at(canvas.size)
  return usual.every === 1 && isWhole(usual) ? usual : at(CHART_TEXT.tight)
}

function warnOfLosses({ texts, every }: Labels, canvas: Canvas): void {
  const { kind, isHorizontal, labels } = canvas.chart
  const more = kind === 'bar' && !isHorizontal ? 'write %horizontal' : 'give the chart more space'
  const cut = labels.filter((_, index) => index % every === 0 && texts[index]?.isCut)
  const others = cut.length > 1 ? ` and ${cut.length - 1} more are` : ' is'
  if (cut.length > 0) canvas.warnings.push(`the label "${cut[0]}"${others} cut short; write less, or ${more}`)
  if (every > 1 && !areInSequence(canvas.chart))
    canvas.warnings.push(
      `there is space for only ${Math.ceil(labels.length / every)} of the ${labels.length} labels; show fewer`,
    )
}

export function labelAxisOption(labels: Labels, canvas: Canvas) {
  const { texts, size, every, angle, offset = 0 } = labels
  const { inks, chart } = canvas
  warnOfLosses(labels, canvas)
  return {
    type: 'category',
    // Numbers stand for the labels, as two may be the same.
    data: texts.map((_, index) => String(index)),
    inverse: chart.isHorizontal,
    axisLabel: {
      formatter: (index: string) => texts[Number(index)]?.lines.join('\n') ?? '',
      interval: (index: number) => index % every === 0,
      showMaxLabel: (texts.length - 1) % every === 0,
      showMinLabel: true,
      rotate: angle,
      color: inks.text(),
      fontSize: size,
      lineHeight: size * LEADING,
      margin: GAP + offset,
    },
    axisLine: { lineStyle: { color: inks.axis(), width: 2 } },
    axisTick: { show: every > 1, alignWithLabel: true, lineStyle: { color: inks.axis(), width: 2 } },
  } as const
}
