import type { Row } from './rows.js'

export type CsvParser = typeof import('./papaparse.lazy.js').default

/** Each has the rest of the text parsed again. After so many, a quotation mark is a sign like any other. */
const MOST_STRAY_QUOTES = 50

/** People type `a, "b, c"`, and the parser knows a quoted cell only by its very first character. */
function withQuotesAtCellStarts(text: string, separator: string): string {
  const sign = separator.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
  const space = `(?:(?!${sign})[ \\t])*`
  return text.replace(new RegExp(`(^|${sign})${space}("[^"]*(?:""[^"]*)*")(?:${space}$)?`, 'gm'), '$1$2')
}

/** Splits text into rows. Blank lines are left out, and a stray quotation mark spoils only its own line. */
export function splitRows(written: string, separator: string, parser: CsvParser, most = Infinity): Row[] {
  const rows: Row[] = []
  let rest = withQuotesAtCellStarts(written, separator)
  let line = 1
  for (let strayQuotes = 0; rest !== '' && rows.length < most; strayQuotes++) {
    const text = rest
    let start = 0
    rest = ''
    parser.parse<string[]>(text, {
      delimiter: separator,
      newline: '\n',
      fastMode: strayQuotes >= MOST_STRAY_QUOTES,
      step({ data, errors, meta }, parsing) {
        const hasStrayQuote = errors.length > 0
        const end = hasStrayQuote ? text.indexOf('\n', start) + 1 || text.length : meta.cursor
        const source = text.slice(start, end)
        const cells = (hasStrayQuote ? source.split(separator) : data).map((cell) => cell.trim())
        if (cells.length > 1 || source.trim()) rows.push({ cells, line, ...(hasStrayQuote && { hasStrayQuote }) })
        line += source.split('\n').length - 1
        start = end
        if (hasStrayQuote) rest = text.slice(end)
        if (hasStrayQuote || rows.length >= most) parsing.abort()
      },
    })
  }
  return rows
}
