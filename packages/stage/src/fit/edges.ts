import { all } from '../dom.js'
import { boxAround, boxesIn, type Piece, piecesOf } from './pieces.js'

/** The room that a slide has. */
export interface Space {
  width: number
  height: number
  /** How much more can be seen on each side, where a framework leaves a margin. */
  spare: { x: number; y: number }
  portable: boolean
  /** False where no key press could bring the rest. Text then shrinks as far as it must. */
  mayPage: boolean
}

/** Says how a slide stands against the edges of its room. */
export interface Edges {
  /** By how many pixels it is too tall. */
  excess(): number
  /** By how many it is too wide. */
  excessWidth(): number
  /** The height that its content can have. */
  contentHeight(): number
}

/** Centred content stays this far from the foot. */
const FOOT = 40

/** A portable theme gives the slide and its content boxes of their own. */
export function portableEdges(slide: HTMLElement, content: HTMLElement | null, { height }: Space): Edges {
  const isCentred = slide.dataset.layout !== 'content'
  const holders = content ? [content, ...all(content, '[data-grid] > * > *')] : []
  const bottom = () =>
    Math.max(
      0,
      ...all(slide, ':scope > :is(h1, h2, .byline, .revision, .slide-content)').map(
        (each) => each.offsetTop + each.offsetHeight,
      ),
    )
  const excess = () =>
    Math.max(
      0,
      slide.scrollHeight - height - 1,
      content ? content.scrollHeight - content.clientHeight - 1 : 0,
      isCentred ? bottom() - height + FOOT : 0,
    )
  return {
    excess,
    excessWidth: () => Math.max(0, ...holders.map((each) => each.scrollWidth - each.clientWidth - 1)),
    contentHeight: () => (content?.scrollHeight ?? 0) - excess() - 1,
  }
}

/** A font has empty room above its letters, by which a large title's box may stand over the slide's edge. */
const withoutHeadroom = (piece: Piece): Piece =>
  piece.letters ? { ...piece, top: piece.top + (piece.bottom - piece.top) * 0.15 } : piece

/** A framework's theme can put anything anywhere, so the text and pictures themselves are measured. */
export function frameworkEdges(slide: HTMLElement, content: HTMLElement | null, space: Space, inset: number): Edges {
  const { width, height, spare } = space
  const limit = height + spare.y - Math.max(inset, slide.querySelector<HTMLElement>('.slide-footer')?.offsetHeight ?? 0)
  // reveal.js sets `top` to centre a slide, and sets it again after each change.
  const offset = () => (slide.style.top ? 0 : slide.offsetTop)
  const extent = () => boxAround(piecesOf(slide).map(withoutHeadroom))
  const excessOf = (top: number, bottom: number) =>
    Math.max(bottom + offset() - limit, 0) + Math.max(-spare.y - top - offset() - 4, 0)
  return {
    excess() {
      const { top, bottom } = extent()
      return excessOf(top, bottom)
    },
    excessWidth() {
      const { left, right } = extent()
      const start = Math.max((width - slide.offsetWidth) / 2, 0)
      return Math.max(Math.max(-left - start, right + start - width) - (spare.x - inset + 2), 0)
    },
    contentHeight() {
      if (!content) return 0
      const box = boxesIn(slide)(content.getBoundingClientRect())
      const { top, bottom } = boxAround([extent(), box])
      return box.bottom - box.top - excessOf(top, bottom)
    },
  }
}
