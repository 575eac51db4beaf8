// A chart's numbers, as the deck's language writes them.
import type { ChartSeries } from '../schema/block.js'
import { languageOf } from '../words/tags.js'

const MOST_DECIMALS = 6
const CURRENCY = /\p{Sc}|^[A-Z]{3}$/u

/** The language as `Intl` takes it. What it does not know is English, and never the language of the machine. */
export function localeOf(language = 'en'): string {
  return Intl.NumberFormat.supportedLocalesOf(languageOf({ language }))[0] ?? 'en'
}

/** How many decimals these numbers need, so that all can have as many. */
export function decimalsOf(values: readonly (number | null)[]): number {
  const isExact = (value: number | null, decimals: number) =>
    value === null || Math.abs(Number(value.toFixed(decimals)) - value) <= Math.abs(value) * 1e-12
  let decimals = 0
  while (decimals < MOST_DECIMALS && !values.every((value) => isExact(value, decimals))) decimals += 1
  return decimals
}

/** What stands around a number to show its unit: `$` before it in English, and ` €` after it in German. */
export function affixesOf(unit: string | undefined, language: string | undefined): { before: string; after: string } {
  if (!unit) return { before: '', after: '' }
  if (unit !== '%' && !CURRENCY.test(unit)) return { before: '', after: `\u00a0${unit}` }
  const style = unit === '%' ? ({ style: 'percent' } as const) : ({ style: 'currency', currency: 'EUR' } as const)
  const parts = new Intl.NumberFormat(localeOf(language), style).formatToParts(1)
  const sign = parts.findIndex(({ type }) => type === 'currency' || type === 'percentSign')
  const isBefore = sign < parts.findIndex(({ type }) => type === 'integer')
  const isApart = /\s/.test(parts.map(({ value }) => value).join('')) || (isBefore && /\p{L}$/u.test(unit))
  const space = isApart ? '\u00a0' : ''
  return isBefore ? { before: unit + space, after: '' } : { before: '', after: space + unit }
}

/** Writes numbers with their unit, and with as many decimals as `values` need. */
export function numberWriter(
  { values, unit }: Pick<ChartSeries, 'values' | 'unit'>,
  language: string | undefined,
  isGrouped = true,
): (value: number) => string {
  const { before, after } = affixesOf(unit, language)
  const decimals = decimalsOf(values)
  const format = new Intl.NumberFormat(localeOf(language), {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
    useGrouping: isGrouped,
  })
  return (value) => `${value < 0 ? '−' : ''}${before}${format.format(Math.abs(value))}${after}`
}

/** Whether the `x` of a scatter chart are years, which have no separator of thousands. */
export const areYears = ({ values, unit }: Pick<ChartSeries, 'values' | 'unit'>): boolean =>
  !unit && values.every((value) => value === null || (Number.isInteger(value) && value >= 1900 && value < 2100))
