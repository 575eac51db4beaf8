// The cells of one column, as a series of numbers.
import type { ChartSeries } from '@crossdeck/ir'
import { defined } from '../drafts/fields.js'
import { type Amount, amountIn } from './amounts.js'
import type { Column } from './columns.js'
import { decimalSignOf, isAmbiguous } from './decimal-sign.js'
import type { ChartCell, ChartRequest } from './request.js'

interface Read extends ChartCell {
  amount: Amount
}

/** A column with more faults than this gets one message for the rest. */
const MOST_MESSAGES = 5

export const amountsOf = ({ cells }: Column): Amount[] => cells.flatMap(({ text }) => amountIn(text) ?? [])

/** The unit of most cells. A spreadsheet may show a currency in the first row alone, so there a bare number has no say. */
function unitOf(amounts: Amount[]): string | undefined {
  const counts = new Map<string | undefined, number>()
  for (const { unit } of amounts) counts.set(unit, (counts.get(unit) ?? 0) + 1)
  if ([...counts.keys()].some((unit) => isMoney(unit))) counts.delete(undefined)
  return [...counts].sort(([one, a], [other, b]) => b - a || Number(Boolean(one)) - Number(Boolean(other)))[0]?.[0]
}

const isMoney = (unit: string | undefined) => /\p{Sc}/u.test(unit ?? '')

/** `all` are the numbers of the whole chart. What is no number becomes a gap, with a message. */
export function seriesOf(column: Column, all: readonly Amount[], request: ChartRequest): ChartSeries {
  const amounts = amountsOf(column)
  const unit = unitOf(amounts)
  const { sign, isGuess } = decimalSignOf(amounts, all, request)
  const faults: [ChartCell, string][] = []
  let doubtful: Read | undefined

  const values = column.cells.map((cell) => {
    if (cell.text === '') return null
    const amount = amountIn(cell.text)
    if (!amount) {
      faults.push([cell, 'is no number, so the chart has a gap there; leave a cell empty for a gap'])
      return null
    }
    if (amount.unit !== unit && (amount.unit || unit === '%')) {
      const others = unit ? `are in ${unit}` : 'have no unit'
      faults.push([cell, `does not go with the other numbers, which ${others}, so the chart has a gap there`])
      return null
    }
    if (isAmbiguous(amount)) doubtful ??= { ...cell, amount }
    const value = amount.values[sign] ?? amount.values.point ?? amount.values.comma ?? null
    if (amount.values[sign] === undefined)
      faults.push([cell, `is read as ${value}, though the other numbers have a decimal ${sign}; write them all alike`])
    return value
  })

  const within = column.name ? ` in "${column.name}"` : ''
  for (const [index, [{ text, position }, fault]] of faults.slice(0, MOST_MESSAGES).entries()) {
    const rest = index === MOST_MESSAGES - 1 ? faults.length - MOST_MESSAGES : 0
    request.warn('doubtful-chart', `"${text}"${within} ${fault}${rest > 0 ? ` (and ${rest} more)` : ''}`, position)
  }
  if (doubtful && isGuess) {
    const { point, comma } = doubtful.amount.values
    const readings = `could be ${point} or ${comma}, and is read as ${doubtful.amount.values[sign]}`
    const advice = 'give the chart decimal=point or decimal=comma'
    request.warn('doubtful-chart', `"${doubtful.text}"${within} ${readings}; ${advice}`, doubtful.position)
  }
  return defined({ name: column.name || undefined, values, unit })
}
