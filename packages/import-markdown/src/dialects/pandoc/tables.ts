// pandoc's tables that are drawn with spaces or with a grid, and the captions of all tables.
import type { MarkdownIt, StateBlock } from 'markdown-it'
import { splitOffAttributes } from '../../syntax/attributes.js'
import { lineAt, linesWhile, pushBlocks, pushElement } from '../../syntax/rules.js'
import { addAttributes, type Element, element, isElement, isNamed, type Node, seenIn } from '../../tree.js'

/** The lines of each cell. */
type Row = string[][]

function pushTable(state: StateBlock, rows: Row[], hasHead: boolean, start: number, end: number): true {
  pushElement(state, 'table', start, () => {
    for (const [index, row] of rows.entries())
      pushElement(state, 'tr', start, () => {
        for (const cell of row)
          pushElement(state, hasHead && index === 0 ? 'th' : 'td', start, () => pushBlocks(state, cell, start))
      })
  })
  state.line = end
  return true
}

const transposed = (lines: string[][]): Row =>
  (lines[0] ?? []).map((_cell, column) => lines.map((cells) => cells[column] ?? ''))
const cutAt = (line: string, starts: number[]) => starts.map((start, at) => line.slice(start, starts[at + 1]))

function groupsOf(lines: string[], isBetween: (line: string) => boolean): string[][] {
  const groups: string[][] = [[]]
  for (const line of lines) {
    if (isBetween(line)) groups.push([])
    else groups.at(-1)?.push(line)
  }
  return groups.filter((group) => group.length > 0)
}

const GRID_RULE = /^\+(?:[-=:]+\+)+\s*$/

function gridTable(state: StateBlock, start: number, end: number): boolean {
  if (!GRID_RULE.test(lineAt(state, start))) return false
  const lines = linesWhile(state, start, end, (line) => /^[+|]/.test(line))
  const corners = [...lineAt(state, start).matchAll(/\+(?=[-=:])/g)].map(({ index }) => index)
  const cellsIn = (line: string) => {
    // Wide letters shift the bars, so they count if there are as many as there are corners.
    const parts = line.trimEnd().split('|').slice(1, -1)
    return parts.length === corners.length ? parts : cutAt(line, corners).map((cell) => cell.replace(/^\||\|\s*$/g, ''))
  }
  const rows = groupsOf(lines, (line) => GRID_RULE.test(line)).map((group) => transposed(group.map(cellsIn)))
  const hasHead = lines.some((line) => GRID_RULE.test(line) && line.includes('='))
  return rows.length > 0 && pushTable(state, rows, hasHead, start, start + lines.length)
}

const COLUMN_RULE = /^-{2,}(?: +-{2,})+\s*$/
const isDashes = (line: string) => /^-{3}[- ]*$/.test(line)

/** A line of dashes under the head marks the columns. Between two more such lines, a row may take several lines. */
function spacedTable(state: StateBlock, start: number, end: number): boolean {
  const isFramed = isDashes(lineAt(state, start))
  const first = linesWhile(state, start, Math.min(end, start + (isFramed ? 5 : 2)), Boolean)
  const rule = start + first.findIndex((line) => COLUMN_RULE.test(line))
  if (rule < start || !lineAt(state, rule + 1)) return false
  const bodyEnd =
    rule + 1 + linesWhile(state, rule + 1, end, (line) => !isDashes(line) && (isFramed || line !== '')).length
  if (isFramed && bodyEnd === end) return false

  const linesOf = (from: number, to: number) => (from < to ? state.getLines(from, to, 0, false).split('\n') : [])
  const starts = [
    ...linesOf(rule, rule + 1)
      .join()
      .matchAll(/-+/g),
  ].map(({ index }, at) => (at > 0 ? index : 0))
  const head = linesOf(start + Number(isFramed), rule)
  const body = linesOf(rule + 1, bodyEnd)
  const groups = body.some((line) => !line.trim()) ? groupsOf(body, (line) => !line.trim()) : body.map((line) => [line])
  const rows = [head, ...groups].filter((lines) => lines.length > 0)
  const cells = rows.map((lines) => transposed(lines.map((line) => cutAt(line, starts).map((cell) => cell.trim()))))
  return pushTable(
    state,
    cells,
    head.length > 0,
    start,
    bodyEnd + Number(bodyEnd < end && isDashes(lineAt(state, bodyEnd))),
  )
}

export function tables(parser: MarkdownIt): void {
  parser.block.ruler.before('code', 'spaced_table', spacedTable)
  parser.block.ruler.before('table', 'grid_table', gridTable)
}

const CAPTION = /^(?:[Tt]able)?: /

/** A paragraph that starts with a colon is the caption of the table beside it. */
export function readCaption(paragraph: Element, parent: Element): Node[] | undefined {
  const [first, ...rest] = paragraph.children
  if (paragraph.name !== 'p' || typeof first !== 'string' || !CAPTION.test(first)) return undefined
  const siblings = seenIn(parent.children)
  const at = siblings.indexOf(paragraph)
  const table = [siblings[at - 1], siblings[at + 1]].find((node) => isNamed(node, 'table'))
  if (!isElement(table)) return undefined
  const words = [first.replace(CAPTION, ''), ...rest]
  const last = words.at(-1)
  if (typeof last === 'string') {
    const { text, attributes } = splitOffAttributes(last)
    words.splice(-1, 1, text)
    addAttributes(table, attributes)
  }
  table.children.unshift(element('caption', paragraph.position, words))
  return []
}
