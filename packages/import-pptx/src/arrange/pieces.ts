// A slide's things as the pieces that the eye reads one after the other.
import { areaOf, type Box, bottomOf, partIn, rightOf, shared } from '@crossdeck/office/internal'
import { remark, type State } from '../state.js'
import { isBlank, type Paragraph } from '../text/read.js'
import { type Cards, cardsIn } from './cards.js'
import { clustersOf, isDrawing, joinDrawings } from './drawings.js'
import { isBackdrop, isTrim, pointsIntoText, withoutBadges } from './ornaments.js'
import { boxAround, lettersIn, scaled, type Thing } from './things.js'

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

/** In letters. */
const LONGEST_CAPTION = 120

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
    return top !== undefined && (followsGap || paragraph.level === 0) ? { at, top, followsGap } : []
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

/** A short text right under a picture, which keeps within its width, becomes its title. */
function withCaptions(pieces: Piece[], state: State): Piece[] {
  const taken = new Set<Piece>()
  const captioned = pieces.map((piece) => {
    if (piece.kind === 'text' || piece.kind === 'cards' || piece.kind === 'object') return piece
    const { box } = piece
    const caption = pieces.find((each): each is TextPiece => {
      if (each.kind !== 'text' || each.thing.role !== 'label' || taken.has(each) || !each.thing.shape.text) return false
      const gap = each.box.y - bottomOf(box)
      const isUnder =
        gap > -each.box.height / 2 &&
        gap < scaled(35, state) &&
        each.box.x > box.x - box.width * 0.15 &&
        rightOf(each.box) < rightOf(box) + box.width * 0.15
      const isOneLine = each.paragraphs.filter((paragraph) => !isBlank(paragraph)).length === 1
      return (
        isUnder &&
        isOneLine &&
        lettersIn(each.thing.shape.text) <= LONGEST_CAPTION &&
        state.clicks.ofParagraph(each.thing.shape, 0) === 0
      )
    })
    if (caption) taken.add(caption)
    return caption ? { ...piece, caption, box: boxAround([piece, caption]) } : piece
  })
  return captioned.filter((piece) => !taken.has(piece))
}

/** `pointers` are the shapes that lay on a text to point something out. */
export function piecesOf(all: Thing[], state: State): { pieces: Piece[]; pointers: Thing[] } {
  const pointers = all.filter((each) => pointsIntoText(each, all))
  const things = withoutBadges(
    all.filter((each) => !pointers.includes(each)),
    state,
  )
  const prose = things.filter(({ role }) => role === 'prose')
  const movable = things.filter(({ role }) => role !== 'prose' && role !== 'object')
  const allCards = clustersOf(movable, state).flatMap((cluster) => {
    const cards = cardsIn(cluster, prose, state)
    return cards ? { cards, things: [...cluster, ...cards.cards.flat()] } : []
  })
  const isFree = (thing: Thing) => !allCards.some((each) => each.things.includes(thing))
  const clusters = clustersOf(
    movable.filter((each) => isFree(each) && !isBackdrop(each, things, state)),
    state,
  )
  const fixed = things.filter((each) => isFree(each) && !movable.includes(each))
  const found = clusters.filter((cluster) => isDrawing(cluster, state))
  const { drawings, loose } = joinDrawings(found, clusters.filter((cluster) => !found.includes(cluster)).flat(), fixed)

  const kept = new Set([...drawings.flat(), ...pointers])
  if (all.some((each) => each.role === 'mark' && isFree(each) && !kept.has(each) && !isTrim(each, state)))
    remark(state, 'shapes that only decorate, which are left out')
  const pieces: Piece[] = [
    ...[...fixed, ...loose].flatMap(pieceOf),
    ...drawings.map((each) => ({
      kind: 'drawing' as const,
      things: each,
      ...placed(shared(boxAround(each), state.sheet.area)),
    })),
    ...allCards.map(({ cards, things: parts }) => ({ kind: 'cards' as const, cards, ...placed(boxAround(parts)) })),
  ]
  const cut = pieces.flatMap((piece): Piece[] => (piece.kind === 'text' ? cutAround(piece, pieces) : [piece]))
  return { pieces: withCaptions(cut, state), pointers }
}
