import { emu, type Xml, x } from '@crossdeck/office/internal'
import type { TableShape } from '../placed.js'
import { fill, graphicFrame, line, nameOf } from './drawing.js'
import { paragraphsXml, type TextHost } from './text.js'

const TABLES = 'http://schemas.openxmlformats.org/drawingml/2006/table'
const ANCHORS = { top: 't', middle: 'ctr', bottom: 'b' }
/** PowerPoint's "No Style, No Grid". */
const PLAIN = '{2D5ABB26-0587-4C30-8999-92F81FD0307C}'

export function tableXml(
  { rows, widths, heights, padding, lines, headRows, box, morphId }: TableShape,
  id: number,
  host: TextHost,
): Xml {
  // Not a transparent line, which LibreOffice draws opaque.
  const rule = { ...host.ink, brightness: host.isDark ? -0.6 : 0.72 }
  const across = (name: string, y: number) =>
    y === headRows && y > 0
      ? line(host.legible({ name: 'accent1' }), name, 2)
      : line((y === 0 || y === rows.length ? lines.ends : lines.rows) ? rule : undefined, name)
  const down = (name: string, column: number) =>
    line((column === 0 || column === widths.length ? lines.sides : lines.columns) ? rule : undefined, name)
  const merges = new Map<string, Record<string, number | boolean | undefined>>()
  const written = rows.map((row, y) => {
    const cells = row.map((cell, column) => {
      const { columnSpan = 1, rowSpan = 1, anchor = 'top', paragraphs = [] } = cell ?? {}
      for (let spot = 1; spot < columnSpan * rowSpan; spot++) {
        const right = spot % columnSpan
        const below = Math.floor(spot / columnSpan)
        // The covered cells of the first row and column repeat the span that goes the other way.
        merges.set(`${column + right} ${y + below}`, {
          rowSpan: below === 0 && rowSpan > 1 ? rowSpan : undefined,
          gridSpan: right === 0 && columnSpan > 1 ? columnSpan : undefined,
          hMerge: right > 0 || undefined,
          vMerge: below > 0 || undefined,
        })
      }
      const [sides, ends] = padding.map(emu)
      return x(
        'a:tc',
        {
          rowSpan: rowSpan > 1 ? rowSpan : undefined,
          gridSpan: columnSpan > 1 ? columnSpan : undefined,
          ...merges.get(`${column} ${y}`),
        },
        x('a:txBody', {}, x('a:bodyPr'), x('a:lstStyle'), paragraphsXml(paragraphs, host)),
        x(
          'a:tcPr',
          { marL: sides, marR: sides, marT: ends, marB: ends, anchor: ANCHORS[anchor] },
          down('a:lnL', column),
          down('a:lnR', column + columnSpan),
          across('a:lnT', y),
          across('a:lnB', y + rowSpan),
          fill(cell?.fill),
        ),
      )
    })
    return x('a:tr', { h: emu(heights[y] ?? 0) }, cells)
  })
  const properties = x(
    'a:tblPr',
    { rtl: host.isRightToLeft || undefined, firstRow: headRows > 0 || undefined },
    x('a:tableStyleId', {}, PLAIN),
  )
  const table = x(
    'a:tbl',
    {},
    properties,
    x(
      'a:tblGrid',
      {},
      widths.map((width) => x('a:gridCol', { w: emu(width) })),
    ),
    written,
  )
  return graphicFrame({ id, name: nameOf({ morphId }, host.words.shapes.table, id) }, box, TABLES, table)
}
