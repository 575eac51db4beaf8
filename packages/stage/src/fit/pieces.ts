/** A rectangle in a slide's own pixels. */
export interface Box {
  left: number
  top: number
  right: number
  bottom: number
}

/** A line of text, or a picture: what must be seen in one piece. */
export interface Piece extends Box {
  element: Element
  /** For text. */
  letters?: number
}

const NOT_CONTENT =
  '.notes, .reader-text, .slide-footer, .slide-more, .slide-ornaments, script, style, details:not([open]) > :not(summary)'
const WHOLE = 'img, svg, video, audio, iframe, object, canvas, .has-focus:not([data-unrolled]) pre'

/** Gives boxes as they are in `origin`, however the stage is scaled. */
export function boxesIn(origin: HTMLElement): (rectangle: DOMRect) => Box {
  const { x, y, width } = origin.getBoundingClientRect()
  const scale = width / origin.offsetWidth || 1
  return ({ left, top, right, bottom }) => ({
    left: (left - x) / scale,
    top: (top - y) / scale,
    right: (right - x) / scale,
    bottom: (bottom - y) / scale,
  })
}

/** What flows in an element, shown yet or not. What an author has placed by hand is the author's affair. */
export function piecesOf(root: HTMLElement, origin = root): Piece[] {
  const toBox = boxesIn(origin)
  const range = new Range()
  const pieces: Piece[] = []
  const add = (element: Element, rectangles: Iterable<DOMRect>, letters?: number) => {
    for (const each of rectangles)
      if (each.width > 0 && each.height > 0) pieces.push({ ...toBox(each), element, letters })
  }
  const walk = (element: Element) => {
    for (const child of element.childNodes) {
      range.selectNodeContents(child)
      if (child instanceof Text && child.data.trim()) add(element, range.getClientRects(), child.length)
      if (!(child instanceof Element) || child.matches(NOT_CONTENT)) continue
      if (child.matches(':is(pre, code) > .line')) add(child, [range.getBoundingClientRect()], child.textContent.length)
      else if (/absolute|fixed/.test(getComputedStyle(child).position) && child.parentElement !== root) continue
      else if (child.matches(WHOLE)) add(child, child.getClientRects())
      else walk(child)
    }
  }
  walk(root)
  return pieces
}

export const boxAround = (boxes: readonly Box[]): Box =>
  boxes.reduce(
    (a, b) => ({
      left: Math.min(a.left, b.left),
      top: Math.min(a.top, b.top),
      right: Math.max(a.right, b.right),
      bottom: Math.max(a.bottom, b.bottom),
    }),
    { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity },
  )

export const fontSizeOf = (element: Element): number => Number.parseFloat(getComputedStyle(element).fontSize)
