// Excel's codes for how numbers and dates are written.
import { format, getFormatInfo, isValidFormat } from 'numfmt'

/** What a code says about the numbers that have it. */
export interface Notation {
  unit?: string
  /** 100 for a percentage, which is stored as a fraction. */
  factor: number
  /** How many it shows, unless it shows all. */
  decimals?: number
}

/** Those that a chart's data can have, so that they are read again. */
const UNIT_BEFORE = /^(?:[A-Z]{0,3}\p{Sc}|%|[A-Z]{3}|kr|Fr|Rs|Rp)\.?$/u
const UNIT = /^[%‰°\p{Sc}\p{L}][^\d()+-]{0,11}$/u
const NUMBERS = ['currency', 'grouped', 'number', 'percent', 'general']
const DAYS_TO_1904 = 1462

/** A number or a date as its cell shows it. */
function written(value: number, code: string, isFrom1904: boolean): string {
  if (!isValidFormat(code)) return String(value)
  return format(code, isFrom1904 && getFormatInfo(code).isDate ? value + DAYS_TO_1904 : value, { throws: false }).trim()
}

function notationOf(code: string): Notation {
  if (!isValidFormat(code)) return { factor: 1 }
  const { type, isPercent, scale, maxDecimals } = getFormatInfo(code)
  if (!NUMBERS.includes(type)) return { factor: 1 }
  const decimals = /general/i.test(code) ? undefined : maxDecimals
  if (isPercent) return { unit: '%', factor: 100, decimals }
  const [before = '', after = ''] = written(1 / scale, code, false)
    .split(/\d(?:[\d.,]*\d)?\.?/)
    .map((affix) => affix.replace(/^\+/, '').trim())
  const currency = UNIT_BEFORE.test(before) ? before : ''
  // The "M" of a code that counts in millions is no unit of the numbers themselves.
  const unit = scale === 1 ? after + currency : currency || /\p{Sc}/u.exec(after)?.[0] || ''
  return { unit: UNIT.test(unit) ? unit : undefined, factor: 1, decimals: scale === 1 ? decimals : 0 }
}

const formats = { written, notationOf }
export type Formats = typeof formats
export default formats
