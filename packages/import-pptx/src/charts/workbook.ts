// The workbook behind a chart, for the few programs that do not repeat its values in the chart.
import { LIMITS } from '@crossdeck/ir'
import { at, childrenOf, Package, textIn, type Xml } from '@crossdeck/office/internal'
import { withPrefix } from '../prefixes.js'

const RANGE = /^\(?'?(?<sheet>.+?)'?!(?<from>[A-Z]+\d+)(?::(?<to>[A-Z]+\d+))?\)?$/

function placeOf(address: string): { column: number; row: number } {
  const letters = address.replace(/\d/g, '')
  const column = [...letters].reduce((sum, letter) => sum * 26 + Number.parseInt(letter, 36) - 9, 0)
  return { column, row: Number(address.slice(letters.length)) }
}

function open(bytes: Uint8Array | undefined): Package | undefined {
  try {
    return bytes && Package.read(bytes)
  } catch {
    // It may be in Excel's old format. The chart then has no numbers, and is reported for that.
    return undefined
  }
}

/** Without the hints for pronouncing it. */
const stringIn = (item: Xml | undefined): string =>
  [item, ...childrenOf(item, 'x:r')].map((each) => textIn(at(each, 'x:t'))).join('')

/** Gives the cells of a row or a column, such as `Sheet1!$B$2:$B$5`. The workbook is opened when it is first asked. */
export function rangeReader(bytes: Uint8Array | undefined): (range: string) => string[] {
  let workbook: Package | undefined
  return (range) => {
    const { sheet, from, to = from } = RANGE.exec(range.replace(/\$(?=[A-Z]+\$?\d|\d)/g, ''))?.groups ?? {}
    workbook ??= from ? open(bytes) : undefined
    const parts = workbook
    if (!parts || !from || !to) return []
    const read = (path: string | undefined, root: string) => withPrefix('x', parts.xml(path ?? '', `x:${root}`))
    const main = parts.related('', 'officeDocument')[0]?.target ?? ''
    const sheets = childrenOf(at(read(main, 'workbook'), 'x:sheets'))
    const id = sheets.find(({ attributes }) => attributes.name === sheet?.replaceAll("''", "'"))?.attributes['r:id']
    const rows = childrenOf(
      at(read(parts.related(main).find((each) => each.id === id)?.target, 'worksheet'), 'x:sheetData'),
    )
    const strings = childrenOf(read(parts.related(main, 'sharedStrings')[0]?.target, 'sst'))

    const [first, last] = [placeOf(from), placeOf(to)]
    const along = first.row === last.row ? 'column' : 'row'
    const length = Math.min(last[along] - first[along] + 1, LIMITS.chartPoints)
    const cells = Array.from({ length }, () => '')
    for (const cell of rows.flatMap((row) => childrenOf(row, 'x:c'))) {
      const place = placeOf(cell.attributes.r ?? '')
      const index = place[along] - first[along]
      const isInside =
        index >= 0 && index < length && (along === 'row' ? place.column === last.column : place.row === last.row)
      const value = textIn(at(cell, 'x:v'))
      if (isInside)
        cells[index] =
          cell.attributes.t === 's' ? stringIn(strings[Number(value)]) : value || stringIn(at(cell, 'x:is'))
    }
    return cells
  }
}
