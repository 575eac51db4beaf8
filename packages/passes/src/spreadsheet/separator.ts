// Papa Parse's own guess needs rows of two cells on average, prefers the decimal commas of `12,5;7,25`, and tells of no doubt.
import { filledCellsOf, type Row, usualWidthOf } from './rows.js'
import { type CsvParser, splitRows } from './split.js'

const NAMES = new Map([
  [',', 'commas'],
  [';', 'semicolons'],
  ['\t', 'tabs'],
  ['|', 'bars'],
])
const SAMPLE_ROWS = 200
const DECIMAL = /^[-+]?\d[\d.]*(?:,\d+)?$/

export interface Guess {
  separator: string
  /** Why another one may have been meant. */
  doubt?: string
}

interface Candidate {
  separator: string
  rows: Row[]
  score: number
}

/** From 0 to 2: the share of rows that it splits, and of those that it splits alike. */
function scoreOf(rows: Row[], separator: string, usual: string): number {
  // The usual separator needs no proof. Another must part two texts, and be more than padding, as in `a,<tab>b`.
  const isSplit = (row: Row) =>
    separator === usual
      ? row.cells.length > 1
      : filledCellsOf(row).length > 1 && !row.cells.slice(0, -1).every((cell) => cell === '' || cell.endsWith(usual))
  const split = rows.filter((row) => !row.hasStrayQuote && isSplit(row))
  const width = usualWidthOf(split)
  // A title or an empty row that is padded to the table's width speaks for the separator too.
  const fitting = rows.filter((row) => !row.hasStrayQuote && row.cells.length === width)
  const count = new Set([...split, ...fitting]).size
  const isEnough = separator === usual || count > rows.length / 2 || split.length >= rows.length - leadOf(rows)
  return split.length > 0 && isEnough ? (count + fitting.length) / rows.length : 0
}

/** How many rows stand above the first two that are split. */
const leadOf = (rows: Row[]): number =>
  Math.max(
    rows.findIndex(({ cells }, index) => cells.length > 1 && rows[index + 1]?.cells.length === cells.length),
    0,
  )

/** Whether each comma is a decimal one, as in `Ana;12,5`, or the header's punctuation above those. */
const hasOnlyDecimalCommas = ({ rows }: Candidate): boolean =>
  rows.every(({ cells }, index) => {
    const isPunctuated = index === 0 && rows.length > 1
    return cells.every((cell) => !/(?<!\d),|,(?!\d)/.test(isPunctuated ? cell.replaceAll(', ', ' ') : cell))
  })

/** A header of one cell, above numbers such as `12,5`. */
const isColumnOfDecimals = ([header, ...body]: Row[]): boolean =>
  header?.cells.length === 1 && body.length > 0 && body.every(({ cells }) => DECIMAL.test(cells.join(',')))

/** Finds what stands between the cells. `usual` holds unless another splits the rows better. */
export function guessSeparator(text: string, usual: string, columns: number | undefined, parser: CsvParser): Guess {
  const candidates = [...new Set([usual, ...NAMES.keys()])]
    .filter((separator) => text.includes(separator))
    .map((separator): Candidate => {
      const rows = splitRows(text, separator, parser, SAMPLE_ROWS)
      return { separator, rows, score: scoreOf(rows, separator, usual) }
    })
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
  const [best, second] = candidates
  if (!best || (columns === 1 && best.separator !== usual)) return { separator: usual }

  if (second?.score === best.score) {
    const fitting = [best, second].filter(({ rows }) => usualWidthOf(rows) === columns)
    if (fitting.length === 1 && fitting[0]) return { separator: fitting[0].separator }
    if (best.separator === ',' && hasOnlyDecimalCommas(second)) return { separator: second.separator }
    const [taken, other] = [best, second].map(({ separator }) => NAMES.get(separator))
    return {
      separator: best.separator,
      doubt: `both ${taken} and ${other} could part these cells, and ${taken} are taken`,
    }
  }
  if (best.separator === ',' && columns !== 2 && isColumnOfDecimals(best.rows)) {
    const doubt = 'these commas could part cells, and are taken for decimal commas, as the first row has one cell'
    return { separator: ';', doubt: columns === 1 ? undefined : doubt }
  }
  return { separator: best.separator }
}
