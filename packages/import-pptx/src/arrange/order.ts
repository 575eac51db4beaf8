// The order in which the eye reads: from the top, and what stands side by side, column by column.
import { type Box, bottomOf, rightOf } from '@crossdeck/office/internal'

interface Placed {
  box: Box
  span: Box
}

/** Columns, each with its pieces from the top. Most rows have one. */
export type Row<Piece> = Piece[][]

type Extent = (piece: Placed) => [from: number, to: number]

/** Things overlap a little without meaning to, and the places of words are only estimated. */
function core(from: number, to: number): [number, number] {
  const slack = Math.min((to - from) * 0.2, 6 + (to - from) * 0.06)
  return [from + slack, to - slack]
}
const down: Extent = ({ box }) => core(box.y, bottomOf(box))
const middle: Extent = ({ box }) => [box.y + box.height / 3, bottomOf(box) - box.height / 3]
const across: Extent = ({ box }) => core(box.x, rightOf(box))

/** Parts the pieces wherever there is a gap. */
function cut<Piece extends Placed>(pieces: Piece[], extentOf: Extent): Piece[][] {
  const parts: Piece[][] = []
  let reach = Number.NEGATIVE_INFINITY
  for (const piece of pieces.toSorted((a, b) => extentOf(a)[0] - extentOf(b)[0])) {
    const [from, to] = extentOf(piece)
    if (from >= reach) parts.push([])
    parts.at(-1)?.push(piece)
    reach = Math.max(reach, to)
  }
  return parts
}

/** Whether two bands have the same columns, as headings and what is under them do. */
function goOn(upper: Placed[], lower: Placed[]): boolean {
  const counts = [upper, lower].map((band) => cut(band, across).length)
  // A lone text belongs to a column only if its frame keeps to that.
  const widened = [upper, lower].flatMap((band, at) =>
    counts[at] === 1 ? band.map((each) => ({ ...each, box: each.span })) : band,
  )
  const together = cut(widened, across).length
  return Math.max(...counts) > 1 && together === Math.max(...counts)
}

export function rowsOf<Piece extends Placed>(pieces: Piece[]): Row<Piece>[] {
  const bands: Piece[][] = []
  for (const band of cut(pieces, down)) {
    const last = bands.at(-1)
    if (last && goOn(last, band)) last.push(...band)
    else bands.push(band)
  }
  return bands.flatMap((band) => {
    const columns = cut(band, across)
    // Pictures of different heights, in rows that reach into one another.
    const rows = cut(band, middle).map((row) => cut(row, across))
    const isGrid =
      rows.length > 1 &&
      rows.every((row) => row.length > Math.max(columns.length, 1) && row.every(({ length }) => length === 1))
    if (isGrid) return rows
    return columns.length > 1 ? [columns.map(inOrder)] : untangled(band)
  })
}

const inOrder = <Piece extends Placed>(pieces: Piece[]): Piece[] => rowsOf(pieces).flat(2)

/** Pieces that overlap both ways. Without the widest, which is read first or last, the others may have an order again. */
function untangled<Piece extends Placed>(pieces: Piece[]): Row<Piece>[] {
  const [widest, ...others] = pieces.toSorted((a, b) => b.box.width - a.box.width)
  if (!widest) return []
  const above = others.filter(
    ({ box }) => box.y + Math.min(box.height, widest.box.height) / 2 < widest.box.y + widest.box.height / 4,
  )
  return [...rowsOf(above), [[widest]], ...rowsOf(others.filter((each) => !above.includes(each)))]
}
