import { type Chart, plainText } from '@crossdeck/ir'
import { cellsOfChart } from '@crossdeck/ir/internal'

/** Nobody would listen to more. */
const MOST_ROWS = 12

/** The author's, or else the title and the data, which need no word of ours in the deck's language. */
export function altOf(chart: Chart, language: string | undefined): string {
  if (chart.alt) return chart.alt
  const rows = cellsOfChart(chart, language).map((cells, row) =>
    (row === 0 ? cells.filter(Boolean) : cells.map((cell) => cell || '–')).join(', '),
  )
  const said =
    rows.length > MOST_ROWS + 1 ? [...rows.slice(0, MOST_ROWS / 2), '…', ...rows.slice(-MOST_ROWS / 2)] : rows
  return [plainText(chart.title ?? []), ...said].filter(Boolean).join('; ')
}
