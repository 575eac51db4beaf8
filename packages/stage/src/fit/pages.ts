import { all } from '../dom.js'
import { type Box, boxesIn, type Piece, piecesOf } from './pieces.js'
import { headAbove, hideRowsBehindHead } from './tables.js'

/** The part of some content that is seen at once. */
export interface Page {
  top: number
  bottom: number
  /** The height of a table's head that is repeated above it. */
  head?: number
}

/** The boxes of lines overlap a little where they are set tightly, though their letters do not. */
function inked(piece: Piece): Piece {
  const height = piece.bottom - piece.top
  const overlap = height - (Number.parseFloat(getComputedStyle(piece.element).lineHeight) || height)
  // A line of code that wraps is one piece.
  const slack = piece.letters && overlap > 0 && overlap < height / 2 - 1 ? overlap / 2 : 0
  return { ...piece, top: piece.top + slack, bottom: piece.bottom - slack }
}

/** Cuts content into pages of some height, between its lines. A line that no cut can spare is on both sides of it. */
export function breakIntoPages(content: HTMLElement, height: number, firstHeight = height): Page[] {
  const toBox = boxesIn(content)
  const rows = all(content, 'tr').map((row) => toBox(row.getBoundingClientRect()))
  const pieces = piecesOf(content).map(inked)
  const boxes: Box[] = [...pieces, ...rows.filter(({ top, bottom }) => bottom - top < height / 2)]
  const pages: Page[] = []
  for (let top = 0; ; ) {
    const repeated = pages.length > 0 ? headAbove(content, top) : 0
    const head = repeated > 0 && repeated < height / 3 ? repeated : undefined
    const limit = top + (pages.length === 0 ? firstHeight : height) - (head ?? 0)
    const below = boxes.filter(({ bottom }) => bottom > limit)
    if (!pieces.some(({ bottom }) => bottom > limit)) return [...pages, { top, bottom: limit, head }]
    const starts = below.map((box) => box.top).filter((start) => start > top + 4)
    const isCutAnyway = below.some((box) => box.top <= top + 4)
    const next = isCutAnyway ? limit : starts.reduce((a, b) => Math.min(a, b))
    const shown = pieces.filter((piece) => piece.top < next && piece.bottom <= limit)
    const shownEnd = shown.reduce((end, { bottom }) => Math.max(end, bottom), top)
    pages.push({ top, bottom: Math.min(Math.max(next - 1, shownEnd + 1), limit), head })
    top = next - 1
  }
}

/** The first page that shows all of a piece, or its end. */
export function pageOf(piece: Piece, pages: Page[]): number {
  const index = pages.findIndex(({ bottom }) => inked(piece).bottom <= bottom + 1)
  return index < 0 ? pages.length - 1 : index
}

/** Shows one page of content that has `data-paged`. */
export function showPage(content: HTMLElement, { top, bottom, head = 0 }: Page): void {
  content.style.setProperty('--page-end', `${bottom - top + head}px`)
  content.scrollTop = top - head
  hideRowsBehindHead(content, head)
}
