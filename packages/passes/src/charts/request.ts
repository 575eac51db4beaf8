// What a reader gives to have a chart made of cells, and what it gets.
import type { Chart, Diagnostic, Position } from '@crossdeck/ir'

/** The text of a cell, without the spaces around it. */
export interface ChartCell {
  text: string
  position: Position
}

export type DecimalSign = 'point' | 'comma'

/** What the author asks of the cells. Names are those of the first row, with commas between them. */
export interface ChartRequest {
  kind: Chart['kind']
  /** Which of the two are the series. Without it, the cells' form decides. */
  series?: 'rows' | 'columns'
  x?: string
  y?: string
  /** The series that are lines over the bars. */
  line?: string
  highlight?: string
  decimal?: DecimalSign
  /** The deck's, and what parted the cells. Both hint at the decimal sign. */
  language?: string
  separator?: string
  /** Where the chart stands. */
  position: Position
  warn(code: Diagnostic['code'], message: string, position?: Position): void
}

export type ChartData = Pick<Chart, 'labelsName' | 'labels' | 'series' | 'x' | 'highlight'>
