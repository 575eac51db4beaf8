import { expect, test } from 'vitest'
import { operationsIn } from '../src/export/pdf/operations.ts'
import { settleHeadings } from '../src/export/pdf/structure.ts'
import { tableOf } from '../src/export/pdf/tables.ts'

test('what is in a string or a comment is no operator', () => {
  const operations = operationsIn('/Span<</ActualText (a \\) (EMC) ET)>>BDC % Q\n[<00ff> -3]TJ EMC')
  expect(operations.map(({ operator, operands }) => [operator, ...operands])).toEqual([
    ['BDC', '/Span', '<<', '/ActualText', '(a \\) (EMC) ET)', '>>'],
    ['TJ', '[', '<00ff>', '-3', ']'],
    ['EMC'],
  ])
})

test.each([
  ['2 3 2', 'H1 H2 H1'],
  ['1 2 5 4 2', 'H1 H2 H3 H3 H2'],
])('headings of the levels %s become %s', (levels, types) => {
  const kids = levels.split(' ').map((level) => ({ type: 'H', level: Number(level), kids: [] }))
  expect(settleHeadings({ type: 'Document', kids }).map(({ type }) => type)).toEqual(types.split(' '))
})

/** Cells are given as row, column, rows and columns, and come back as rows × columns. */
test.each([
  ['a missing cell is filled in', ['0 0 1 2', '1 1 1 1'], '1×2 | 1×1 1×1'],
  ['a span ends with the rows that are on the page', ['4 0 9 1', '4 1 1 1', '5 1 1 1'], '2×1 1×1 | 1×1'],
  ['a span stops before a cell from above', ['0 0 1 1', '0 1 2 1', '1 0 1 2'], '1×1 2×1 | 1×1'],
])('in a table, %s', (_name, cells, expected) => {
  const kids = cells.map((numbers) => {
    const [row, column, rows, columns] = numbers.split(' ').map(Number)
    return { type: 'TD', kids: [], cell: { row, column, rows, columns } }
  })
  const [table] = tableOf({ type: 'Table', kids })
  const written = table.kids.map((row) => row.kids.map(({ cell }) => `${cell.rows}×${cell.columns}`).join(' '))
  expect(written.join(' | ')).toBe(expected)
})
