import type { Table } from '@crossdeck/ir'
import { TEXT_SIZES } from '@crossdeck/ir/internal'
import type { Cell, Item } from '../model.js'
import { contentOfCell } from './cell-colours.js'
import { directed, isMirrored, type Setting, sizeOf, styled, warn } from './setting.js'

export function table(node: Table, outer: Setting): Item[] {
  const all = [...node.head, ...node.body, ...node.foot]
  if (all.some(({ step }) => step)) warn(outer, 'PowerPoint cannot animate the rows of a table, so they show at once')
  const rows: (Cell | undefined)[][] = all.map(() => [])
  const taken = new Set<string>()
  for (const [y, row] of all.entries()) {
    const inBody = y - node.head.length
    const isStriped = inBody >= 0 && (node.stripes === 'all' || node.stripes === (inBody % 2 ? 'even' : 'odd'))
    let x = 0
    for (const cell of row.cells) {
      const { header, align, verticalAlign = 'top', columnSpan = 1, rowSpan = 1, direction } = cell
      while (taken.has(`${x} ${y}`)) x++
      const down = Math.min(rowSpan, all.length - y)
      for (let spot = 0; spot < down * columnSpan; spot++)
        taken.add(`${x + (spot % columnSpan)} ${y + Math.floor(spot / columnSpan)}`)
      const fill = isStriped ? { name: outer.ink, alpha: 0.06 } : undefined
      const setting = styled(
        {
          ...directed(outer, direction),
          lists: [],
          isInCell: true,
          align: (direction || isMirrored(outer)) && align === 'left' ? undefined : align,
        },
        { size: TEXT_SIZES.table, isBold: header || inBody >= node.body.length },
      )
      Object.assign(rows[y] ?? [], {
        [x]: { columnSpan, rowSpan: down, anchor: verticalAlign, fill, ...contentOfCell(cell, setting) },
      })
      x += columnSpan
    }
  }
  const columns = Math.max(node.columns.length, ...rows.map((row) => row.length - 1 + (row.at(-1)?.columnSpan ?? 0)))
  if (all.length === 0 || columns < 1) return []
  const shares =
    node.columns.length === columns && node.columns.every(({ width }) => width)
      ? node.columns.map(({ width = 0 }) => width)
      : undefined
  const { grid = 'rows', frame = 'none' } = node
  const lines = {
    rows: /all|rows/.test(grid),
    columns: /all|cols/.test(grid),
    ends: /all|ends/.test(frame),
    sides: /all|sides/.test(frame),
  }
  const whole = rows.map((row) => Array.from({ length: columns }, (_, x) => row[x]))
  return [
    {
      kind: 'table',
      rows: whole,
      columns,
      shares,
      width: sizeOf(node, outer).width,
      headRows: node.head.length,
      lines,
      cues: outer.cues,
    },
  ]
}
