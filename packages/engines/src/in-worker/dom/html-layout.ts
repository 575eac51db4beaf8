// The HTML of a label, laid out: words in lines, in the few styles that a label can have.
import { ASCENT, DESCENT, textWidth } from '@crossdeck/fonts/internal'
import { declaredStyle, pixels, type TextStyle, textStyleOf } from './styles.js'

/** A word, a space or an icon. */
export interface Piece {
  text: string
  style: TextStyle
  width: number
  /** The classes of a Font Awesome icon. */
  icon?: string
  link?: string
}

export interface Line {
  pieces: Piece[]
  width: number
  height: number
}

const BLOCK = /^(?:div|p|ul|ol|li|h[1-6]|pre|blockquote|table|tr|hr|center)$/
/** A line may break at a space, after a hyphen, and around a Chinese or Japanese character. */
export const WORDS =
  /[ \t\n\r]+|[\u2e80-\u9fff\uf900-\ufaff][\u3001\u3002\uff0c]?|[^ \t\n\r\u2e80-\u9fff\uf900-\ufaff-]+-*|-+/g

const widthOf = (pieces: Piece[]) => pieces.reduce((sum, { width }) => sum + width, 0)
const isSpace = (piece: Piece | undefined) => piece?.text === ' '

/** The content between one forced break and the next. */
function paragraphsIn(root: Element): Piece[][] {
  const paragraphs: Piece[][] = []
  let current: Piece[] = []
  const end = (isForced = false) => {
    if (current.length > 0 || isForced) paragraphs.push(current)
    current = []
  }
  const addText = (written: string, style: TextStyle, link?: string) => {
    for (const word of written.match(WORDS) ?? []) {
      const text = /^[ \t\n\r]/.test(word) ? ' ' : word
      if (text !== ' ' || (current.length > 0 && !isSpace(current.at(-1))))
        current.push({ text, style, link, width: textWidth(text, style) })
    }
  }
  const add = (element: Element, style: TextStyle, outerLink?: string) => {
    const name = element.localName
    const classes = element.getAttribute('class') ?? ''
    const link = element.getAttribute('href') ?? outerLink
    if (name === 'br') return end(true)
    if (name === 'i' && /\bfa-/.test(classes))
      current.push({ text: '', icon: classes, style, width: style.size * 1.25 })
    if (BLOCK.test(name)) end()
    if (name === 'li') addText('\u2022 ', style)
    for (const child of element.childNodes) {
      if (child.nodeType === child.TEXT_NODE) addText(child.textContent ?? '', style, link)
      else if (child.nodeType === child.ELEMENT_NODE) add(child as Element, textStyleOf(child as Element, style), link)
    }
    if (name === 'td' || name === 'th') addText(' ', style)
    if (BLOCK.test(name)) end()
  }
  add(root, textStyleOf(root))
  end()
  return paragraphs
}

function wrap(paragraph: Piece[], limit: number): Piece[][] {
  const lines: Piece[][] = [[]]
  for (const piece of paragraph) {
    const line = lines.at(-1) ?? []
    if (line.length > 0 && !isSpace(piece) && widthOf(line) + piece.width > limit + 0.01) lines.push([piece])
    else line.push(piece)
  }
  return lines.map((line) => (isSpace(line.at(-1)) ? line.slice(0, -1) : line))
}

/** The lines of an element's text, and the size that a browser gives it. It wraps at its own width, or else at `room`. */
export function layOutHtml(element: Element, room = Infinity): { lines: Line[]; width: number; height: number } {
  const declared = declaredStyle(element)
  const style = textStyleOf(element)
  const length = (property: string) => (declared.get(property)?.endsWith('px') ? pixels(declared.get(property), 0) : 0)
  const given = length('width')
  const largest = length('max-width') || Infinity
  const mayWrap = declared.get('white-space') !== 'nowrap'
  const lines = paragraphsIn(element)
    .flatMap((paragraph) => wrap(paragraph, mayWrap ? Math.min(given || room, largest) : Infinity))
    .map((pieces) => ({
      pieces,
      width: widthOf(pieces),
      height:
        (Number(declared.get('line-height')) || ASCENT + DESCENT) *
        Math.max(...(pieces.length > 0 ? pieces : [{ style }]).map((piece) => piece.style.size)),
    }))
  const widest = Math.max(given, ...lines.map(({ width }) => width))
  return {
    lines,
    width: mayWrap ? widest : Math.min(widest, largest),
    height: lines.reduce((sum, { height }) => sum + height, 0),
  }
}
