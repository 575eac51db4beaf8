// One cell as a number, in the forms that spreadsheets save.
import type { DecimalSign } from './request.js'

export interface Amount {
  /** Its value under each decimal sign that it can be read with. `1,234` has two that differ. */
  values: Partial<Record<DecimalSign, number>>
  unit?: string
}

/** Other letters before a number make a label, such as `Q1` or `Jan 24`. */
const UNIT_BEFORE = String.raw`[A-Z]{0,3}\p{Sc}|%|(?:USD|EUR|GBP|CHF|JPY|CNY|CAD|AUD|NZD|SEK|NOK|DKK|PLN|INR|ZAR|kr|Fr|Rs|Rp)\.?`
const UNIT_AFTER = String.raw`[%‰°\p{Sc}\p{L}][^\d()+-]{0,11}?`
const PARTS = new RegExp(
  String.raw`^(?<lead>[-+]?) ?(?<before>${UNIT_BEFORE})? ?(?<sign>[-+]?) ?(?<digits>[\d.,' ]*\d)(?<power>[eE][-+]?\d+)?` +
    `(?<scale>(?:k|K|M|B|bn)(?!\\p{L}))? ?(?<after>${UNIT_AFTER})?(?<trail>-?)$`,
  'u',
)
const SCALES: Record<string, number> = { k: 3, K: 3, M: 6, B: 9, bn: 9 }
const SIGNS = { point: '.', comma: ',' }
/** In threes, or as in India, with one separator throughout. */
const WHOLE = /^(?:\d*|[1-9]\d{0,2}(\D)(?:\d{2,3}\1)*\d{3})$/
const LONGEST = 60

function withPoint(digits: string, sign: DecimalSign): string | undefined {
  const [whole = '', fraction = '0', ...more] = digits.split(SIGNS[sign])
  const isSound = more.length === 0 && WHOLE.test(whole) && /^\d+$/.test(fraction)
  return isSound ? `${whole.replace(/\D/g, '')}.${fraction}` : undefined
}

/** With typeset signs and spaces as typed ones, and an accountant's brackets as a minus. */
const plain = (text: string): string =>
  text
    .replace(/\p{Cf}/gu, '')
    .replace(/[−–‒－]/g, '-')
    .replace(/’/g, "'")
    .replace('％', '%')
    .replace(/\s+/g, ' ')
    .replace(/^([^()\d]*)\( ?([^()]*?) ?\)([^()\d]*)$/, '-$1$2$3')

/** Gives nothing for a cell that is no number. */
export function amountIn(text: string): Amount | undefined {
  const parts = text.length <= LONGEST ? PARTS.exec(plain(text))?.groups : undefined
  if (!parts) return undefined
  const { lead, before, sign, digits = '', power = 'e0', scale = '', after, trail } = parts
  const signs = [lead, sign, trail].join('')
  if (signs.length > 1 || (before && after)) return undefined
  const exponent = Number(power.slice(1)) + (SCALES[scale] ?? 0)
  const values: Amount['values'] = {}
  for (const decimal of ['point', 'comma'] as const) {
    // Adding zero turns a minus zero into one that JSON keeps.
    const value = Number(`${signs}${withPoint(digits, decimal)}e${exponent}`) + 0
    if (Number.isFinite(value)) values[decimal] = value
  }
  return Object.keys(values).length > 0 ? { values, unit: before ?? after } : undefined
}

export const isYear = (text: string): boolean => /^(?:1[5-9]|2[01])\d\d$/.test(text)
