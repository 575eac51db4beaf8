// A chart's numbers as CSV. The reader guesses much from the cells, so what it could guess wrongly is said outright.
import type { Chart, ChartSeries } from '@crossdeck/ir'
import type { Attributes } from '../attributes.js'
import { inOneLine } from '../inline/tidy.js'

/** What can follow a number in a cell. Any other unit goes into the series' name. */
const UNIT = /^[%‰°\p{Sc}\p{L}][^\d()+\-−–‒－,"]{0,11}$/u
/** With a decimal comma, this would be thousands. */
const AMBIGUOUS = /^\D*[1-9]\d{0,2}\.\d{3}(?!\d)/
const YEAR = /^(?:1[5-9]|2[01])\d\d$/
const MAY_BE_NUMBER = /^(?:[^\p{L}\d]*|[^\d]{0,5})\d/u
const LABEL = /^(?:\p{L}+ ?\d{1,4}|\p{L}{4}.*)$/u
const CURRENCY = /^(?:[A-Z]{3}|kr|Fr|Rs|Rp)/

const words = (text = '') => inOneLine(text).replace(/\s+/g, ' ').trim()
const mayBeValue = (text: string) =>
  MAY_BE_NUMBER.test(text) && !YEAR.test(text) && (!LABEL.test(text) || CURRENCY.test(text))

/** The quotes also keep a line from being a comment or a directive. */
const cell = (text: string) => (/[,"]|::|^\/\//.test(text) ? `"${text.replaceAll('"', '""')}"` : text)

function amountsOf({ values, unit }: ChartSeries): string[] {
  if (unit && /^[$£¥]$/.test(unit))
    return values.map((value) => (value === null ? '' : `${value}`.replace(/\b/, () => unit)))
  const after = !unit || !UNIT.test(unit) ? '' : unit === '%' ? unit : ` ${unit}`
  return values.map((value) => (value === null ? '' : `${value}${after}`))
}

/** Each column needs a name of its own, as attributes pick it by that. */
function namesOf(columns: ChartSeries[], hasX: boolean): string[] {
  const names: string[] = []
  for (const [index, { name, unit }] of columns.entries()) {
    const given = words(name) || (hasX && index === 0 ? 'X' : `Series ${index + Number(!hasX)}`)
    const base = unit && !UNIT.test(unit) ? `${given} (${words(unit)})` : given
    let free = base
    for (let count = 2; names.includes(free); count++) free = `${base} (${count})`
    names.push(free)
  }
  return names
}

export function sheetOf(chart: Chart): { lines: string[]; named: Attributes['named'] } {
  const { x, series } = chart
  const labels = chart.labels.map(words)
  const hasLabels = !x || labels.some(Boolean)
  const columns = x ? [x, ...series] : series
  const amounts = columns.map(amountsOf)
  const body = labels.map((label, row) => [
    ...(hasLabels ? [label] : []),
    ...amounts.map((column) => column[row] ?? ''),
  ])

  const names = namesOf(columns, x !== undefined)
  const corner = words(chart.labelsName)
  const head = [...(hasLabels ? [names.includes(corner) ? '' : corner] : []), ...names]
  const namesOfSeries = names.slice(x ? 1 : 0)
  // Two columns whose first row ends in a number are read as having no names.
  const isNameless =
    head.length === 2 &&
    !corner &&
    columns.every(({ name, unit }) => !name && (!unit || UNIT.test(unit))) &&
    mayBeValue(body[0]?.[1] ?? '')
  const rows = isNameless ? body : [head, ...body]

  const namesLookLikeData = !isNameless && head.length === 2 && mayBeValue(head[1] ?? '')
  const labelsLookLikeData =
    rows.length > 1 &&
    rows.length <= head.length &&
    Boolean(rows[0]?.[0]) &&
    rows.slice(1).every(([label = '']) => mayBeValue(label))
  const mustPick = x && hasLabels && labels.some((label) => !label || /\d/.test(label))
  const highlighted = series.findIndex(({ name }) => name === chart.highlight)
  return {
    lines: rows.map((cells) => cells.map(cell).join(',')),
    named: {
      series: !x && labelsLookLikeData ? 'columns' : undefined,
      x: mustPick ? names[0] : undefined,
      y: namesLookLikeData || mustPick ? namesOfSeries.join(',') : undefined,
      line: namesOfSeries.filter((_, index) => series[index]?.isLine).join(',') || undefined,
      highlight: chart.highlight && (namesOfSeries[highlighted] ?? words(chart.highlight)),
      decimal: amounts.flat().some((amount) => AMBIGUOUS.test(amount)) ? 'point' : undefined,
      separator: rows.flat().some((text) => /[;|]/.test(text)) ? ',' : undefined,
    },
  }
}
