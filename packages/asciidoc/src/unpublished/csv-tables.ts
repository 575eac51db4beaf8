// Asciidoctor has no extension point for tables. Its parser makes one `ParserContext` for each, which is where we step in.
import type { AbstractNode, Document, Reader } from '@asciidoctor/core'
import type { AsciidoctorModule } from '../options.js'
import type { CursorLike } from './line-trail.js'
import type { CellNode, TableNode } from './tables.js'

type Attributes = Record<string, string | undefined>

/** A table in CSV or TSV, before its cells are read. */
export interface CsvTable {
  /** Those above it. A title that is put here becomes the table's. */
  attributes: Attributes
  /** Without those that start with `//`. */
  lines: string[]
  /** Where the first of them is. */
  cursor: CursorLike
  /** How many `cols=` names. */
  columns: number | undefined
}

export interface CsvContent {
  /** All have as many cells, and at least one for each column. `line` counts as the table's cursor does. */
  rows: { cells: string[]; line: number }[]
  /** A blank line follows the first row. */
  setsHeaderOff: boolean
}

type ReadCsv = (table: CsvTable) => Promise<CsvContent>

interface ParsedTable extends TableNode {
  hasHeaderOption: boolean | 'implicit' | null
  createColumns(specs: object[]): void
  partitionHeaderFooter(attributes: Attributes): Promise<void>
}
interface TableClass {
  ParserContext: new (reader: Reader, table: ParsedTable, attributes: Attributes) => { format: string }
  Cell: { create(column: AbstractNode, text: string, spec: null, options: object): Promise<CellNode> }
}
interface DocumentClass {
  create(lines: string[], options: object): Promise<Document>
}

const readers = new WeakMap<object, ReadCsv>()
const preparations = new WeakMap<AsciidoctorModule['load'], Promise<void>>()

/** Has `read` give the cells of this document's CSV tables, once `prepareForCsvTables` has run. */
export const readCsvTablesWith = (document: Document, read: ReadCsv): void => void readers.set(document, read)

const readerFor = (document: Document): ReadCsv | undefined =>
  document.parentDocument ? readerFor(document.parentDocument) : readers.get(document)

/** Other documents of this copy of Asciidoctor are parsed as before. */
export function prepareForCsvTables({ load }: AsciidoctorModule): Promise<void> {
  const preparation = preparations.get(load) ?? findTableClass(load).then(stepIn)
  preparations.set(load, preparation)
  return preparation
}

/** It is not exported, so an empty table is parsed. No extension runs on a document inside another. */
async function findTableClass(load: AsciidoctorModule['load']): Promise<TableClass> {
  const parent = await load('', { parse: false, converter: { convert: () => '' } })
  const { blocks } = await (parent.constructor as unknown as DocumentClass).create([',===', ',==='], { parent })
  return blocks[0]?.constructor as unknown as TableClass
}

function stepIn(Table: TableClass): void {
  Table.ParserContext = class extends Table.ParserContext {
    constructor(reader: Reader, table: ParsedTable, attributes: Attributes) {
      super(reader, table, attributes)
      const read = this.format === 'csv' ? readerFor(table.document) : undefined
      if (!read) return
      const lines = reader.getLines()
      const written = { attributes, lines, cursor: reader.cursor, columns: table.columns.length || undefined }
      const { hasHeaderOption, partitionHeaderFooter } = table
      // The parser finds no line left, and goes on to its last step.
      reader.terminate()
      table.partitionHeaderFooter = async () => {
        const { rows, setsHeaderOff } = await read(written)
        table.hasHeaderOption = hasHeaderOption === 'implicit' ? setsHeaderOff : hasHeaderOption
        widen(table, rows[0]?.cells.length ?? 0)
        for (const { cells, line } of rows) {
          const row: CellNode[] = []
          for (const [index, column] of table.columns.entries())
            row.push(await Table.Cell.create(column, cells[index] ?? '', null, { cursor: reader.cursorAtLine(line) }))
          table.rows.body.push(row)
        }
        await partitionHeaderFooter.call(table, attributes)
      }
    }
  }
}

/** A column that `cols=` does not name is as wide as the last one that it does. */
function widen(table: ParsedTable, count: number): void {
  if (count <= table.columns.length) return
  const specs = table.columns.map(({ attributes }) => attributes)
  const width: unknown = specs.at(-1)?.width ?? 1
  table.createColumns(Array.from({ length: count }, (_, index) => specs[index] ?? { width }))
}
