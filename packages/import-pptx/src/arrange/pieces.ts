// A slide's things as the pieces that the eye reads one after the other.
import { areaOf, type Box, bottomOf, partIn, rightOf, shared } from '@crossdeck/office/internal'
import { contentOfFrame } from '../shapes.js'
import { remark, type State } from '../state.js'
import { isBlank, type Paragraph } from '../text/read.js'
import { withCaptions } from './captions.js'
import { type Cards, cardsIn } from './cards.js'
import { clustersOf, goesWith, isDrawing, joinDrawings, withJoinedBoxes } from './drawings.js'
import { DECORATION, isBackdrop, isTrim, withoutBadges } from './ornaments.js'
import { highlightWithin, isPointer } from './pointers.js'
import { boxAround, gapOf, partWithin, scaled, type Thing } from './things.js'

interface Placed {
  box: Box
  /** From left to right, what it may take. For text that is its frame, however short its lines are. */
  span: Box
}

export interface TextPiece extends Placed {
  kind: 'text'
  thing: Thing
  paragraphs: Paragraph[]
}

export type Piece =
  | TextPiece
  | (Placed & { kind: 'picture' | 'object'; thing: Thing; caption?: TextPiece })
  | (Placed & { kind: 'drawing'; things: Thing[]; caption?: TextPiece })
  | (Placed & { kind: 'cards'; cards: Cards })

const isMovable = ({ role }: Thing) => role !== 'prose' && role !== 'object'
const placed = (box: Box): Placed => ({ box, span: box })

function pieceOf(thing: Thing): Piece[] {
  const { role, box, shape } = thing
  if (role === 'picture' || role === 'object') return [{ kind: role, thing, ...placed(box) }]
  if (!shape.text) return []
  return [{ kind: 'text', thing, paragraphs: shape.text.paragraphs, box, span: shape.text.wraps ? shape.box : box }]
}

/** People leave empty lines in a text, or short ones, and put a picture there. The text is cut above and below it. */
function cutAround(piece: TextPiece, others: Piece[]): TextPiece[] {
  const { thing, paragraphs } = piece
  const linesOf = (some: Paragraph[]) => thing.lines.filter(({ paragraph }) => some.includes(paragraph))
  const column = { ...piece.box, x: piece.span.x, width: piece.span.width }
  const within = others.filter(
    (other) => other !== piece && partIn(other.box, column) > 0.4 && areaOf(other.box) < areaOf(column),
  )
  const starts = paragraphs.flatMap((paragraph, at) => {
    const top = linesOf([paragraph])[0]?.box.y
    const followsGap = at > 0 && isBlank(paragraphs[at - 1] as Paragraph)
    return top !== undefined && (followsGap || paragraph.level === 0 || !paragraphs[at - 1]?.bullet)
      ? { at, top, followsGap }
      : []
  })
  const cuts = within.flatMap(({ box }) => {
    const below = starts.find(({ top }) => top > box.y + Math.min(box.height / 4, piece.paragraphs[0]?.size ?? 0))
    const isInGap = below?.followsGap && below.top > box.y + box.height / 2
    const covers = thing.lines.some((line) => areaOf(shared(line.box, box)) > 0)
    const isBeside = !covers && thing.lines.some((line) => rightOf(line.box) > box.x + box.width / 4)
    if (isInGap) return below.at
    return isBeside || covers
      ? [box.y, bottomOf(box)].flatMap((y) => starts.find(({ top }) => top > y - 4)?.at ?? [])
      : []
  })
  const ends = [...new Set([...cuts, paragraphs.length])].sort((a, b) => a - b)
  if (ends.length === 1) return [piece]
  return ends.flatMap((end, at) => {
    const part = paragraphs.slice(ends[at - 1] ?? 0, end)
    return linesOf(part).length > 0 ? { ...piece, paragraphs: part, box: boxAround(linesOf(part)) } : []
  })
}

/** The cards, and all things that have gone into them. */
function cardsAmong(things: Thing[], state: State): { cards: Cards; things: Thing[] }[] {
  const prose = things.filter(({ role }) => role === 'prose')
  return clustersOf(things.filter(isMovable), state).flatMap((cluster) => {
    const cards = cardsIn(cluster, prose, state)
    return cards ? { cards, things: [...cluster, ...cards.cards.flat()] } : []
  })
}

/** The drawings, and what stays outside of them. A table within a drawing is in both, as it is needed in both. */
function drawingsAmong(things: Thing[], state: State): { drawings: Thing[][]; loose: Thing[] } {
  const clusters = clustersOf(
    things.filter((each) => isMovable(each) && !isBackdrop(each, things, state)),
    state,
  )
  const fixed = things.filter((each) => !isMovable(each))
  const whole = clusters.filter((cluster) => isDrawing(cluster, state))
  const found = clusters.filter((cluster) => whole.some((each) => each === cluster || goesWith(cluster, each, state)))
  const { drawings, loose } = joinDrawings(found, clusters.filter((cluster) => !found.includes(cluster)).flat(), fixed)
  const tables = fixed.filter(({ shape }) => contentOfFrame(shape)?.name === 'a:tbl')
  const withTables = drawings.map((drawing) => {
    const inner = tables.filter(
      ({ box }) =>
        partWithin(box, boxAround(drawing)) > 0.8 &&
        drawing.some((each) => each.role === 'mark' && gapOf(each.box, box) < scaled(20, state)),
    )
    if (inner.length > 0) remark(state, 'a table that its drawing shows too, so that one of them can go')
    return [...drawing, ...inner].sort((a, b) => a.depth - b.depth)
  })
  return { drawings: withTables, loose: [...fixed, ...loose] }
}

function besideItsDrawing(thing: Thing, drawings: Thing[][]): Thing {
  const holder = drawings.find((each) => each.includes(thing))
  return holder ? { ...thing, box: { ...thing.box, x: rightOf(boxAround(holder)) } } : thing
}

/** `pointers` are the shapes that pointed something out in a text, and cannot come. */
export function piecesOf(given: Thing[], state: State): { pieces: Piece[]; pointers: Thing[] } {
  const all = withJoinedBoxes(given, state)
  const pointers = all.filter((each) => isPointer(each, all, state))
  const lost = pointers.filter((each) => !highlightWithin(each, all, state))
  const things = withoutBadges(
    all.filter((each) => !pointers.includes(each)),
    state,
  )
  const allCards = cardsAmong(things, state)
  const onCards = allCards.flatMap((each) => each.things)
  const { drawings, loose } = drawingsAmong(
    things.filter((each) => !onCards.includes(each)),
    state,
  )

  const kept = new Set([...drawings.flat(), ...pointers, ...onCards])
  if (all.some((each) => each.role === 'mark' && !kept.has(each) && !isTrim(each, state))) remark(state, DECORATION)
  const pieces: Piece[] = [
    ...loose.map((thing) => besideItsDrawing(thing, drawings)).flatMap(pieceOf),
    ...drawings.map(
      (each): Piece => ({ kind: 'drawing', things: each, ...placed(shared(boxAround(each), state.sheet.area)) }),
    ),
    ...allCards.map((each): Piece => ({ kind: 'cards', cards: each.cards, ...placed(boxAround(each.things)) })),
  ]
  const cut = pieces.flatMap((piece): Piece[] => (piece.kind === 'text' ? cutAround(piece, pieces) : [piece]))
  return { pieces: withCaptions(cut, state), pointers: lost }
}
