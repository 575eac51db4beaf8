// A slide's content as blocks, in rows and columns.
import { type Block, build, type Container } from '@crossdeck/ir'
import { SHARES } from '@crossdeck/ir/internal'
import { bottomOf, rightOf } from '@crossdeck/office/internal'
import { leftOut, type State } from '../state.js'
import { groupedBySteps } from '../steps.js'
import { usualOf } from '../text/accents.js'
import { headingOf } from '../text/inlines.js'
import { isColumn, isComment, type Place, readPiece, withRole } from './content.js'
import { type Row, rowsOf } from './order.js'
import { type Piece, piecesOf, type TextPiece } from './pieces.js'
import { boxAround, type Thing } from './things.js'

const MOST_COLUMNS = 5
/** So many loose words are a list that was scattered over the slide. */
const LEAST_SCATTERED = 6

const group = (blocks: Block[]): Container => ({ type: 'container', kind: 'open', blocks })
/** A table that is a column itself takes its neighbour's space, and a grid has a width of its own. */
const canBeColumn = ({ type, roles = [] }: Block) =>
  type !== 'table' && !roles.includes('cards') && !roles.includes('process')

/** Each column's part of the width. The space between two is shared out evenly. */
function sharesOf(row: Row<Piece>): number[] {
  const widths = row.map((column) => {
    const { width } = boxAround(column)
    // Short lines need some of their frame too, as our text may be larger.
    return Math.max(width, ...column.map(({ span }) => Math.min(span.width, width * 1.5)))
  })
  const whole = widths.reduce((sum, width) => sum + width, 0)
  return widths.map((width) => width / whole)
}

/** Only two columns get a width, and only where they are clearly uneven. */
function roleForShare(share: number, count: number): string | undefined {
  if (count !== 2 || Math.abs(share - 0.5) < 0.07) return undefined
  const wanted = Math.min(Math.max(share, 0.2), 0.8)
  return [...SHARES].sort(([, a], [, b]) => Math.abs(a - wanted) - Math.abs(b - wanted))[0]?.[0]
}

async function readAll(pieces: Piece[], place: Place, state: State): Promise<Block[]> {
  const blocks: Block[] = []
  for (const piece of pieces) blocks.push(...(await readPiece(piece, place, state)))
  return blocks
}

/** The blocks of one row. In a row of several, each has the role `column`. */
async function readRow(written: Row<Piece>, textSize: number, state: State): Promise<Block[]> {
  const row =
    written.length > MOST_COLUMNS ? [written.flat()] : state.gathered.isRightToLeft ? written.toReversed() : written
  const shares = sharesOf(row)
  const read: Block[][] = []
  for (const [at, column] of row.entries())
    read.push(await readAll(column, { share: shares[at] ?? 1, textSize }, state))
  const columns = read.filter((blocks) => !blocks.every(isComment))
  if (columns.length < 2) return read.flat()
  columns.at(-1)?.push(...read.filter((blocks) => !columns.includes(blocks)).flat())
  return columns.map(groupedBySteps).map((blocks, at) => {
    const [only, other] = blocks
    const column = only && !other && canBeColumn(only) ? only : group(blocks)
    const width = at === 0 && columns.length === row.length && roleForShare(shares[0] ?? 0, row.length)
    return withRole(width ? withRole(column, width) : column, 'column')
  })
}

const isWords = (piece: Piece): piece is TextPiece =>
  piece.kind === 'text' && piece.thing.role === 'label' && piece.box.height < piece.box.width * 1.5

/** Words without a common edge or line have no columns to keep. */
function scatteredIn(pieces: Piece[], state: State): TextPiece[] | undefined {
  const words = pieces.filter(isWords)
  const isAligned = ({ box }: Piece) => words.some((other) => other.box !== box && Math.abs(other.box.y - box.y) < 3)
  const isScattered =
    words.length === pieces.length &&
    words.length >= LEAST_SCATTERED &&
    words.filter(isAligned).length < words.length / 2
  const clickOf = ({ thing }: TextPiece) => state.clicks.ofShape(thing.shape)
  return isScattered ? words.toSorted((a, b) => clickOf(a) - clickOf(b) || a.box.y - b.box.y) : undefined
}

function listOfWords(words: TextPiece[], state: State): Block {
  const clicks = words.map(({ thing }) => state.clicks.ofShape(thing.shape))
  const items = words.map(({ paragraphs }, at) => {
    const step = clicks.some(Boolean) ? { index: (clicks[at] ?? 0) + (at + 1) / 1024 } : undefined
    return build.item(headingOf(paragraphs, state), { step })
  })
  return build.list(items, { roles: ['cards'] })
}

/** A small picture in a corner, such as a logo. */
function isInCorner({ kind, box }: Piece, { sheet: { area } }: State): boolean {
  const isAtSide = rightOf(box) < area.width * 0.25 || box.x > area.width * 0.75
  return kind === 'picture' && isAtSide && (bottomOf(box) < area.height * 0.3 || box.y > area.height * 0.88)
}

/** `roles` are for the slide. */
export async function arrange(things: Thing[], state: State): Promise<{ blocks: Block[]; roles?: string[] }> {
  const { pieces, pointers } = piecesOf(things, state)
  const scattered = scatteredIn(pieces, state)
  if (scattered) return { blocks: [listOfWords(scattered, state)] }

  const runs = pieces.flatMap((piece) => (piece.kind === 'text' ? piece.paragraphs.flatMap((each) => each.runs) : []))
  const textSize =
    usualOf(
      runs.filter((run) => !run.isMonospace),
      ({ size }) => size,
    ) ?? 0
  const corners = pieces.length > 1 ? pieces.filter((piece) => isInCorner(piece, state)).slice(0, 1) : []
  const floats = await readAll(corners, { share: 1, textSize }, state)
  const rows: Block[][] = [floats.map((block) => (isComment(block) ? block : withRole(block, 'right')))]
  for (const row of rowsOf(pieces.filter((piece) => !corners.includes(piece))))
    rows.push(await readRow(row, textSize, state))
  if (pointers.length > 0) {
    const what =
      pointers.length === 1
        ? 'a shape that pointed into the text is'
        : `${pointers.length} shapes that pointed into the text are`
    rows.push([leftOut(state, `${what} left out; mark those words with #…#, or highlight those lines`)])
  }

  // The slide can hold the columns itself, unless two rows of them would run together.
  const isOnSlide = floats.length === 0 && !rows.some(([first], at) => isColumn(first) && isColumn(rows[at + 1]?.[0]))
  const blocks = rows.flatMap((row) => (isColumn(row[0]) && !isOnSlide ? withRole(group(row), 'columns') : row))
  return { blocks: groupedBySteps(blocks), roles: blocks.some(isColumn) ? ['columns'] : undefined }
}
