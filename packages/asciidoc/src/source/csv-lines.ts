import type { Position } from '@crossdeck/ir'
import { isAsciidoc } from '@crossdeck/ir/internal'
import type { State } from '../state.js'
import type { CsvTable } from '../unpublished/csv-tables.js'

export interface CsvLine {
  text: string
  position: Position
  /** As Asciidoctor's cursors count it. */
  number: number
}

/** Lines of a table that come from one place. Each file may have a separator of its own. */
export interface CsvPart {
  lines: CsvLine[]
  /** They are from a data file, and not typed in AsciiDoc. */
  isIncluded: boolean
}

const isComment = (text: string) => text.startsWith('//') && !text.startsWith('///')
/** In a data file, `//host/share` is a value. So is `// a`, if a separator follows. */
const isRemark = (text: string) => /^\/\/(?:\s*$|\s*(?:tag|end)::\S+\[\]| [^,;\t|]*$)/.test(text)

/** The table's lines as the source has them, with those that Asciidoctor has dropped as comments. */
function writtenLinesOf({ lines, cursor }: CsvTable, state: State): CsvLine[] {
  const { trail } = state
  const found = trail.findLines(cursor, lines, isComment)
  if (!found) {
    const position = trail.locate(cursor) ?? trail.current() ?? state.position
    return lines.map((text) => ({ text, position, number: cursor.lineno ?? 1 }))
  }
  return trail.lines.slice(found.from, found.to).map((line, index) => ({ ...line, number: found.from + index + 1 }))
}

/** The lines of a CSV table without its comments, by where they come from. */
export function csvPartsOf(table: CsvTable, state: State): CsvPart[] {
  const parts: CsvPart[] = []
  let previous: Position | undefined
  for (const line of writtenLinesOf(table, state)) {
    const { file, line: number = 0 } = line.position
    const isIncluded = file !== state.options.file && !isAsciidoc(file)
    if (isComment(line.text) && (!isIncluded || isRemark(line.text))) continue
    if (file !== previous?.file || number < (previous.line ?? 0)) parts.push({ lines: [], isIncluded })
    parts.at(-1)?.lines.push(line)
    previous = line.position
  }
  return parts
}
