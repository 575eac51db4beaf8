import { CrossdeckError, LIMITS, type Position } from '@crossdeck/ir'
import type { AttributeEntries } from './attribute-entries.js'

const VERBATIM_DELIMITER = /^(?:-{4,}|\.{4,}|\+{4,}|\/{4,}|```)$/
const TABLE_DELIMITER = /^[|!,:]={3,}$/
const DELIMITER = /^(?:(?:-{4,}|\.{4,}|\+{4,}|\/{4,}|={4,}|\*{4,}|_{4,}|--|[|!,:]={3,})$|```(?!`))/
const STARTS_NEW_TEXT = /^\s*(?:[*.]+|-|\d+\.|<[\d.]+>)\s|^\S.{0,200}(?:::|;;)(?:\s|$)/
const COMMENT = /^\/\/(?!\/)/
const BLOCK_MACRO = /^\w+::\S.*\]$/
const TOO_DEEP = new RegExp(`^\\s*(?:[*.]{${LIMITS.nestingDepth + 1},}\\s+\\S|(?:> ){${LIMITS.nestingDepth + 1}})`)
const CELL_SPEC = /(?:^|\s)(\d*)(?:\.(\d+))?([*+])[<^>.]{0,3}[a-z]?[|!]/g
const DATA_FORMAT = /\bformat\s*=\s*["']?[ctd]sv/
const COLUMN_SPECS = /\bcols\s*=\s*("[^"]*"|'[^']*'|[^,\]]*)/
/** What a repeated cell counts toward the source's size. */
const CELL_WEIGHT = 200

/**
 * Sees each line before the parser does, and stops at the first one past a limit, because the parser would take
 * minutes or run out of memory before anything else could look.
 */
export class LimitScanner {
  readonly #attributes: AttributeEntries
  readonly #open: string[] = []
  #isVerbatim = false
  /** The delimiter of the innermost table. */
  #table: string | undefined
  /** An attribute line has said that each line of its table is a row. */
  #namesDataFormat = false
  #position: Position
  #textStart: Position
  #size = 0
  #textSize = 0
  #previous = ''
  #substitutesVerbatim = false

  constructor(attributes: AttributeEntries, start: Position) {
    this.#attributes = attributes
    this.#position = this.#textStart = start
  }

  scan(line: string, position: Position): void {
    this.#position = position
    this.#grow(line.length + 1)
    if (line === '') {
      this.#textSize = 0
      this.#namesDataFormat &&= this.#table !== undefined
      this.#attributes.end()
    } else if (DELIMITER.test(line)) this.#delimiter(line)
    else if (!this.#isVerbatim) this.#markup(line)
    else if (this.#substitutesVerbatim) this.#text(this.#expand(line), false)
    this.#previous = line
  }

  get isVerbatim(): boolean {
    return this.#isVerbatim
  }

  #refuse(what: string, position = this.#position): never {
    throw new CrossdeckError('limit-exceeded', what, { position })
  }

  #grow(size: number): void {
    this.#size += size
    if (this.#size <= LIMITS.sourceSize) return
    this.#refuse(
      `the source, with its includes and attributes, exceeds ${LIMITS.sourceSize} characters; split the deck`,
    )
  }

  #delimiter(line: string): void {
    this.#textSize = 0
    const opened = this.#open.indexOf(line)
    const underlinesTitle =
      /^[a-z\d\x80-\uffff]/i.test(this.#previous) && Math.abs(this.#previous.length - line.length) < 2
    if (opened >= 0) {
      this.#open.length = opened
      this.#namesDataFormat = false
    } else if (!this.#isVerbatim && !(underlinesTitle && this.#open.length === 0)) {
      this.#open.push(line.startsWith('`') ? '```' : line)
      this.#substitutesVerbatim = /^\[.*subs=.*(quotes|normal|macros|attributes)/.test(this.#previous)
    }
    this.#isVerbatim = VERBATIM_DELIMITER.test(this.#open.at(-1) ?? '')
    this.#table = this.#open.findLast((delimiter) => TABLE_DELIMITER.test(delimiter))
    if (this.#open.length > LIMITS.nestingDepth) this.#refuse(`blocks are nested more than ${LIMITS.nestingDepth} deep`)
  }

  #markup(line: string): void {
    const expanded = this.#expand(line)
    const entry = this.#attributes.read(line, expanded, this.#position)
    if (entry && entry.value.length > LIMITS.attributeSize)
      this.#refuse(`the attribute "${entry.name}" expands to more than ${LIMITS.attributeSize} characters`)
    // Comments above a block are no part of its text.
    if (entry || (this.#textSize === 0 && COMMENT.test(line))) return
    if (TOO_DEEP.test(line)) this.#refuse(`lists or quotes are nested more than ${LIMITS.nestingDepth} deep`)
    if (line.startsWith('[')) {
      this.#columns(COLUMN_SPECS.exec(expanded)?.[1])
      this.#namesDataFormat ||= DATA_FORMAT.test(expanded)
    }
    const table = this.#table
    if (table && /[*+]/.test(line)) this.#cells(line)
    const startsCell =
      table !== undefined && (this.#namesDataFormat || !/^[|!]/.test(table) || line.includes(table.charAt(0)))
    if (!BLOCK_MACRO.test(line)) this.#text(line, this.#textSize === 0 || startsCell || STARTS_NEW_TEXT.test(line))
  }

  #text(line: string, startsAnew: boolean): void {
    if (startsAnew) this.#textSize = 0
    if (this.#textSize === 0) this.#textStart = this.#position
    this.#textSize += line.length
    if (this.#textSize <= LIMITS.paragraphSize) return
    this.#refuse(`a paragraph is longer than ${LIMITS.paragraphSize} characters; split it`, this.#textStart)
  }

  /** The line with its attribute references replaced, at a cost to the source's size. */
  #expand(line: string): string {
    return this.#attributes.expand(line, (value) => this.#grow(value.length))
  }

  #columns(specs: string | undefined): void {
    if (specs === undefined) return
    const parts = specs.replace(/["'\s]/g, '').split(/[,;]/)
    const countIn = (part: string) => Number((parts.length === 1 ? /^(\d+)(?:\*|$)/ : /^(\d+)\*/).exec(part)?.[1] ?? 1)
    if (parts.reduce((sum, part) => sum + countIn(part), 0) <= LIMITS.tableColumns) return
    this.#refuse(`a table has more than ${LIMITS.tableColumns} columns`)
  }

  #cells(line: string): void {
    for (const [, across, down, operator] of line.matchAll(CELL_SPEC)) {
      if (Number(across) > LIMITS.tableColumns) {
        this.#refuse(`a cell spans or repeats over more than ${LIMITS.tableColumns} columns`)
      }
      if (Number(down) > LIMITS.tableRowSpan) this.#refuse(`a cell spans more than ${LIMITS.tableRowSpan} rows`)
      if (operator === '*') this.#grow(Number(across) * (CELL_WEIGHT + line.length))
    }
  }
}
