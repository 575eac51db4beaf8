// Whether a column's `1,234` is a little over one, or over a thousand.
import { localeOf } from '@crossdeck/ir/internal'
import type { Amount } from './amounts.js'
import type { ChartRequest, DecimalSign } from './request.js'

export const isAmbiguous = ({ values: { point, comma } }: Amount): boolean =>
  point !== undefined && comma !== undefined && point !== comma

/** The sign that most of these can only be read with. */
function signShownBy(amounts: readonly Amount[]): DecimalSign | undefined {
  const count = (sign: DecimalSign) => amounts.filter(({ values }) => values[sign] !== undefined).length
  const lead = count('point') - count('comma')
  return lead === 0 ? undefined : lead > 0 ? 'point' : 'comma'
}

/** Money has no three decimals, so the reading that gives thousands is meant. */
function signOfMoney(amounts: readonly Amount[]): DecimalSign | undefined {
  const { point = 0, comma = 0 } = amounts.find(isAmbiguous)?.values ?? {}
  if (!amounts.some(({ unit }) => /\p{Sc}/u.test(unit ?? ''))) return undefined
  return Math.abs(point) > Math.abs(comma) ? 'point' : 'comma'
}

const signOfLanguage = (language: string): DecimalSign =>
  new Intl.NumberFormat(localeOf(language)).format(0.5).includes(',') ? 'comma' : 'point'

/** The decimal sign of a column, given all the numbers of its chart. */
export function decimalSignOf(
  column: readonly Amount[],
  all: readonly Amount[],
  { decimal, language, separator }: ChartRequest,
): { sign: DecimalSign; isGuess: boolean } {
  const shown = decimal ?? signShownBy(column) ?? signShownBy(all)
  if (shown) return { sign: shown, isGuess: false }
  // Where commas are decimal signs, spreadsheets put semicolons between the cells.
  const ofFile = separator === ';' ? 'comma' : separator === ',' ? 'point' : undefined
  const hints = [signOfMoney(column), language && signOfLanguage(language), ofFile].filter(Boolean) as DecimalSign[]
  const [sign = 'point'] = hints
  const isKnown = hints.length > Number(ofFile !== undefined) && hints.every((hint) => hint === sign)
  return { sign, isGuess: !isKnown }
}
