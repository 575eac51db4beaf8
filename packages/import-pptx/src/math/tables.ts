// Matrices, cases and equations below one another.
import { at, childrenOf, type Xml } from '@crossdeck/office/internal'
import { joined, type Piece, splitAt, type Table, term } from './pieces.js'
import { settingIn } from './settings.js'

function pieceOfTable(table: Table): Piece {
  const { rows, environment, columns } = table
  const lines = rows.map((cells) => {
    const texts = cells.map((cell) => joined(cell))
    // In `a &= b`, the sign belongs to the ampersand.
    const isClose = (column: number) => environment === 'aligned' && column % 2 === 1
    const line = texts.map((text, column) => (column === 0 ? text : isClose(column) ? ` &${text}` : ` & ${text}`))
    // A bracket at the start would be read as an option.
    return line.join('').trimStart().replace(/^[[*]/, '{}$&')
  })
  const start = `\\begin{${environment}}${environment === 'array' ? `{${columns}}` : ''}`
  return term(`${start}\n${lines.join(' \\\\\n')}\n\\end{${environment}}`, { isTall: true, table })
}

/** Lines that align at their tabs. */
export function equations(lines: Piece[][]): Piece[] {
  if (lines.length < 2) return lines.flat()
  const rows = lines.map((line) => splitAt(line, 'tab'))
  return [pieceOfTable({ rows, environment: rows.some(({ length }) => length > 1) ? 'aligned' : 'gathered' })]
}

function alignmentsOf(element: Xml, count: number): string[] {
  const given = childrenOf(settingIn(element, 'mcs')).flatMap((group) => {
    const setting = (name: string) => at(group, 'm:mcPr', name)?.attributes['m:val']
    const letter = { left: 'l', right: 'r' }[setting('m:mcJc') ?? ''] ?? 'c'
    return Array.from({ length: Math.min(Number(setting('m:count')) || 1, count) }, () => letter)
  })
  return Array.from({ length: count }, (_, column) => given[column] ?? 'c')
}

export function matrix(element: Xml, all: Piece[][][]): Piece[] {
  // Our own backend puts an equation's number into a cell beside it.
  const [only, ...others] = all
  if (only?.length === 2 && others.length === 0 && only[1]?.[0]?.tex === '\\qquad') return only.flat()
  const count = Math.max(...all.map(({ length }) => length), 1)
  const isRule = (column: number) =>
    column > 0 && column < count - 1 && all.every((cells) => joined(cells[column] ?? []) === '|')
  const columns = alignmentsOf(element, count)
    .map((letter, column) => (isRule(column) ? '|' : letter))
    .join('')
  const rows = all.map((cells) => cells.filter((_, column) => !isRule(column)))
  const environment = /^c+$/.test(columns) ? 'matrix' : /^(?:rl)+$/.test(columns) ? 'aligned' : 'array'
  return [pieceOfTable({ rows, environment, columns })]
}

const MATRICES: Record<string, string> = {
  '()': 'pmatrix',
  '[]': 'bmatrix',
  '{}': 'Bmatrix',
  '||': 'vmatrix',
  '‖‖': 'Vmatrix',
}

/** The environment that has these brackets of its own, if there is one. */
export function inBrackets(table: Table, open: string, close: string): Piece | undefined {
  const isCases = open === '{' && !close && table.rows.every(({ length }) => length <= 2)
  const isMatrix = table.environment === 'matrix' || table.environment === 'gathered'
  const environment = isCases ? 'cases' : isMatrix ? MATRICES[open + close] : undefined
  return environment ? { ...pieceOfTable({ ...table, environment }), table: undefined } : undefined
}
