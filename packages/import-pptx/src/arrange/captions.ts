import { bottomOf, rightOf } from '@crossdeck/office/internal'
import type { State } from '../state.js'
import { isBlank, wordsOf } from '../text/read.js'
import type { Piece, TextPiece } from './pieces.js'
import { boxAround, scaled } from './things.js'

/** In letters. */
const LONGEST_CAPTION = 120

/** It is one short paragraph in small type, right under the piece and about within its width. */
function isCaptionOf({ box }: Piece, text: Piece, state: State): text is TextPiece {
  if (text.kind !== 'text' || text.thing.role !== 'label') return false
  const [paragraph, other] = text.paragraphs.filter((each) => !isBlank(each))
  const gap = text.box.y - bottomOf(box)
  const overhang = Math.max(box.x - text.box.x, rightOf(text.box) - rightOf(box))
  if (!paragraph || other || gap < -text.box.height / 2 || gap > scaled(35, state) || overhang > box.width * 0.15)
    return false
  const comesLater = state.clicks.ofParagraph(text.thing.shape, paragraph.index) > 0
  return wordsOf(paragraph).length <= LONGEST_CAPTION && paragraph.size < scaled(30, state) && !comesLater
}

/** Gives each picture and drawing the text under it for a title. */
export function withCaptions(pieces: Piece[], state: State): Piece[] {
  const taken = new Set<Piece>()
  const captioned = pieces.map((piece) => {
    if (piece.kind !== 'picture' && piece.kind !== 'drawing') return piece
    const caption = pieces.filter((each) => !taken.has(each)).find((each) => isCaptionOf(piece, each, state))
    if (caption) taken.add(caption)
    return caption ? { ...piece, caption, box: boxAround([piece, caption]) } : piece
  })
  return captioned.filter((piece) => !taken.has(piece))
}
