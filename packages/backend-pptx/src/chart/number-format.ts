// Excel's codes for how numbers are written. Its separators are those of the computer that shows them.
import { affixesOf } from '@crossdeck/ir/internal'

export interface Notation {
  decimals: number
  unit?: string
  /** Twelve percent is stored as 0.12, so that it is what typing 12% gives. */
  isFraction?: boolean
  isGrouped?: boolean
}

/** A code with more signs is refused. */
const LONGEST = 255

/** A quotation mark cannot stand within quotes. */
const quoted = (text: string) => text.replace(/"|[^"]+/g, (part) => (part === '"' ? '\\"' : `"${part}"`))

export function numberFormatOf(notation: Notation, language: string | undefined): string {
  const { decimals, unit, isFraction, isGrouped = true } = notation
  const { before, after } = affixesOf(unit, language)
  // Outside quotes, the sign multiplies by a hundred.
  const written = (affix: string) => (isFraction ? affix.split('%').map(quoted).join('%') : quoted(affix))
  const number = `${written(before)}${isGrouped ? '#,##0' : '0'}${decimals > 0 ? '.' : ''}${'0'.repeat(decimals)}${written(after)}`
  const code = `${number};"−"${number}`
  return code.length > LONGEST ? numberFormatOf({ ...notation, unit: undefined }, language) : code
}
