// A line may end at any hyphen. In a table, that makes two numbers of one date.

/** Scripts without letter case are left out, as some of them have no spaces between their words. */
const WORD = /[\p{LC}\d.:+/\u2010\u2012\u2013-]+/gu
const HAS_JOINT = /.[/\u2010\u2012\u2013-]./
/** A date with its time and zone. Longer ones are addresses or keys, which may be broken. */
const LONGEST = '2026-12-25T10:00:00.000+01:00'.length

/** The part of the smallest text's size that a table may shrink to, so that no date or number in it is broken. */
export const SMALLEST_TABLE = 0.6

/** Where a text has dates and the like: `2026-12-25`, `25-Dec-26`, `10–20`, `555-0100` or `ISO-8601`. */
export const datesIn = (text: string): { start: number; end: number }[] =>
  [...text.matchAll(WORD)]
    .filter(([word]) => word.length <= LONGEST && /\d/.test(word) && HAS_JOINT.test(word))
    .map(({ 0: word, index }) => ({ start: index, end: index + word.length }))
