import { textWidth } from '@crossdeck/fonts/internal'
import type { Chart, ChartSeries } from '@crossdeck/ir'
import { CHART_TEXT, numberWriter } from '@crossdeck/ir/internal'
import type { ChartJob } from '../../jobs/chart.js'
import { Inks } from './inks.js'

/** From one line of text to the next, in its size. */
export const LEADING = 1.25
/** Between a text and what is beside it. */
export const GAP = 12
export const LINE_WIDTH = 4
export const MARKER = 15

/** A text that has been made to fit. */
export interface Fitted {
  lines: string[]
  width: number
  isCut: boolean
}

/** What is known while one chart is laid out. */
export class Canvas {
  readonly chart: Chart
  readonly inks = new Inks()
  readonly warnings: string[] = []
  /** How many labels the points should have. The engine leaves out those that would overlap. */
  pointLabels = 0

  constructor(readonly job: ChartJob) {
    this.chart = job.chart
  }

  /** The size of its text, unless that is too large for some of it. */
  get size(): number {
    return this.job.width < CHART_TEXT.leastWidth || this.job.height < CHART_TEXT.leastHeight
      ? CHART_TEXT.tight
      : CHART_TEXT.usual
  }

  widthOf = (text: string, size = this.size): number => textWidth(text, { size }) * this.job.textWidth

  widestOf = (texts: readonly string[], size = this.size): number =>
    texts.reduce((most, text) => Math.max(most, this.widthOf(text, size)), 0)

  writerOf = (series: Pick<ChartSeries, 'values' | 'unit'>, isGrouped?: boolean) =>
    numberWriter(series, this.job.language, isGrouped)

  /** Breaks a text into lines between words. What still does not fit gives way to an ellipsis. */
  fit(text: string, width: number, mostLines: number, size = this.size): Fitted {
    const all: string[] = []
    for (const word of text.split(BETWEEN_WORDS)) {
      const joined = (all.at(-1) ?? '') + word
      const goesOn = all.length > 0 && (all.length >= mostLines || this.widthOf(joined.trimEnd(), size) <= width)
      if (goesOn) all[all.length - 1] = joined
      else all.push(word)
    }
    const lines = all.map((line) => this.#cut(line.trim(), width, size))
    return { lines, width: this.widestOf(lines, size), isCut: lines.some((line, index) => line !== all[index]?.trim()) }
  }

  /** Like `fit`, with a warning for a text that is cut. */
  fitOrWarn(text: string, width: number, mostLines: number, size = this.size): Fitted {
    const fitted = this.fit(text, width, mostLines, size)
    if (fitted.isCut) this.warnOfCut(text)
    return fitted
  }

  warnOfCut(text: string): void {
    this.warnings.push(`"${text}" is cut short; shorten it, or give the chart more space`)
  }

  #cut(line: string, width: number, size: number): string {
    if (this.widthOf(line, size) <= width) return line
    let kept = ''
    for (const letter of line) {
      if (this.widthOf(`${kept}${letter}…`, size) > width) break
      kept += letter
    }
    return `${kept.trimEnd()}…`
  }
}

/** After a space, a hyphen or a slash between letters, and a character of Chinese or Japanese. */
const BETWEEN_WORDS = /(?<= |\p{L}[-/](?=\p{L})|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}](?!\p{P}))/u
