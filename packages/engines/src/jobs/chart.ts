import type { Chart } from '@crossdeck/ir'

/** What a chart is drawn for. Lengths are pixels of a slide that is 720 high. */
export interface ChartSpace {
  width: number
  height: number
  /** How much wider than in Inter its text may be set. */
  textWidth: number
}

/** A chart, as its engine gets it. */
export interface ChartJob extends ChartSpace {
  chart: Chart
  language?: string
}

/** A chart, drawn. */
export interface DrawnChart {
  /**
   * Its colours are the variables `--chart-ink`, `--chart-paper`, `--chart-1` and so on, and `--chart-on-1` for text on
   * those. Each series, or slice, is a part.
   */
  svg: string
  width: number
  height: number
  smallestText: number
  /** What had to be left out. */
  warnings: string[]
}
