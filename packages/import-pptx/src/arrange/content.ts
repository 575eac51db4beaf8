// Reads one piece of a slide.
import type { Block, Image } from '@crossdeck/ir'
import { textOfComment } from '@crossdeck/ir/internal'
import { readChart } from '../charts/index.js'
import { readDrawing } from '../drawing/index.js'
import { readObject, readPicture, sizeOf } from '../pictures/index.js'
import { contentOfFrame, type Shape } from '../shapes.js'
import { readSmartArt } from '../smart-art/index.js'
import { remark, type State } from '../state.js'
import { readTable } from '../table.js'
import { usualOf } from '../text/accents.js'
import { asAdmonition } from '../text/admonitions.js'
import { blocksOf } from '../text/blocks.js'
import { headingOf } from '../text/inlines.js'
import { readCards } from './cards.js'
import type { Piece, TextPiece } from './pieces.js'
import { scaled } from './things.js'

/** Where a piece stands. */
export interface Place {
  /** The part of the slide's width that it has there. */
  share: number
  /** The size of most of the slide's text. */
  textSize: number
}

/** The part of a slide's width that our themes give to content. */
const CONTENT_WIDTH = 0.87

export const isComment = (block: Block): boolean => textOfComment(block) !== undefined

export const isColumn = (block: Block | undefined): boolean => block?.roles?.includes('column') ?? false

export const withRole = <Node extends Block>(block: Node, role: string): Node => ({
  ...block,
  roles: [role, ...(block.roles ?? [])],
})

function readText(
  { thing: { shape, role, lines }, paragraphs, box }: TextPiece,
  { share, textSize }: Place,
  state: State,
): Block[] {
  const { width } = state.sheet.area
  const runs = paragraphs.flatMap((each) => each.runs)
  const isCentred = paragraphs.every(({ align, runs: own }) => align === 'center' || own.length === 0)
  const size = usualOf(runs, (run) => run.size) ?? textSize
  const roles = [
    ...(share === 1 &&
    (isCentred || (role === 'label' && lines.length === 1 && box.width < width / 2)) &&
    Math.abs(box.x + box.width / 2 - width / 2) < width * 0.08
      ? ['text-center']
      : []),
    ...(size < textSize * 0.7 && size < scaled(20, state) ? ['small'] : []),
  ]
  const blocks = blocksOf(paragraphs, state, {
    all: shape.text?.paragraphs,
    clickOf: ({ index }) => state.clicks.ofParagraph(shape, index),
    joinsLines: isCentred || role !== 'prose',
  })
  const admonition = !shape.placeholder && asAdmonition(blocks)
  if (admonition) return [admonition]
  return blocks.map((block) => {
    if (block.type === 'math') return { ...block, partSteps: shape.rows?.map(state.clicks.ofShape) }
    return block.type === 'paragraph' && roles.length > 0 ? { ...block, roles } : block
  })
}

function readFrame(shape: Shape, state: State): Block[] | Promise<Block[]> {
  const name = contentOfFrame(shape)?.name ?? ''
  if (shape.kind === 'picture') return readPicture(shape, state)
  if (name === 'a:tbl') return readTable(shape, state)
  if (name.endsWith(':chart')) return readChart(shape, state)
  return name.endsWith(':relIds') ? readSmartArt(shape, state) : readObject(shape, state)
}

/** A picture takes the space that there is, up to its own size. So it gets a width only if it was clearly smaller or larger. */
function sized(image: Image, { box }: Shape, { share }: Place, state: State): Image {
  const { area } = state.sheet
  const width = Math.max(Math.round(box.width / scaled(10, state)) * 10, 10)
  const isLarge =
    box.width > area.width * CONTENT_WIDTH * share * (share < 1 ? 0.6 : 0.75) || box.height > area.height * 0.55
  const isEnlarged = (sizeOf(image.source, state)?.width ?? width) < width * 0.75
  return isLarge && !isEnlarged ? image : { ...image, width: String(width) }
}

async function readVisual(
  piece: Exclude<Piece, { kind: 'text' | 'cards' }>,
  place: Place,
  state: State,
): Promise<Block[]> {
  if (piece.kind === 'drawing') {
    remark(state, 'drawings, which are SVG files now')
    return readDrawing(
      piece.things.map(({ shape }) => shape),
      state,
    )
  }
  const { shape } = piece.thing
  const click = state.clicks.ofShape(shape)
  const blocks = await (shape.kind === 'shape' ? readDrawing([shape], state) : readFrame(shape, state))
  return blocks.map((block) => {
    const comesInParts =
      'partSteps' in block ? block.partSteps?.includes(click) : 'items' in block && block.items[0]?.step
    const stepped = click > 0 && !comesInParts && !isComment(block) ? { ...block, step: { index: click } } : block
    if (stepped.type === 'table' && place.share === 1 && shape.box.width < state.sheet.area.width * 0.45)
      return { ...stepped, options: ['autowidth'], columns: stepped.columns.map(() => ({})) }
    return stepped.type === 'image' ? sized(stepped, shape, place, state) : stepped
  })
}

export async function readPiece(piece: Piece, place: Place, state: State): Promise<Block[]> {
  if (piece.kind === 'text') return readText(piece, place, state)
  if (piece.kind === 'cards') return readCards(piece.cards, state)
  const blocks = await readVisual(piece, place, state)
  const { caption } = piece
  const titled = blocks.findLast((block) => block.type === 'image' && !block.title)
  if (!caption || !titled) return [...blocks, ...(caption ? readText(caption, place, state) : [])]
  return blocks.map((block) => (block === titled ? { ...block, title: headingOf(caption.paragraphs, state) } : block))
}
