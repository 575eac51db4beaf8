// A label's words, set in lines.
import { textWidth } from '@crossdeck/fonts/internal'
import { groupBy } from '../runs.js'
import { fontOf, lengthOf, type Styled } from './cascade.js'
import { type Laid, type Mark, moved, paintOf, shareBefore, sum, svgElement } from './marks.js'

/** A word, a space, a line's end as `\n`, or a box that stands among words. */
export interface Piece {
  text: string
  box?: Laid
  width: number
  node: Styled
  /** The inline elements that it is in, which may raise it or paint behind it. */
  within: Styled[]
}

/** White space, a Chinese or Japanese character, or a word up to a hyphen. */
const WORDS =
  /[ \t\n\r]+|[\u2e80-\u9fff\uf900-\ufaff][\u3001\u3002\uff0c]?|[^ \t\n\r\u2e80-\u9fff\uf900-\ufaff-]+-*|-+/g
const RISES: Record<string, number> = { super: 0.4, sub: -0.25 }
/** A line may break after or before these. */
const ENDS_WORD = /[ \u200b\u2e80-\u9fff\uf900-\ufaff\uff0c-]$/
const STARTS_WORD = /^[\u2e80-\u9fff\uf900-\ufaff]/

const whiteSpaceOf = ({ style }: Styled) => style.get('white-space') ?? 'normal'
const collapses = (node: Styled) => /^(?:normal|nowrap|pre-line)$/.test(whiteSpaceOf(node))
const isSpare = (piece: Piece | undefined) => piece?.text === ' ' && collapses(piece.node)
const widthOf = (pieces: Piece[]) => sum(pieces.map(({ width }) => width))
const riseOf = ({ within }: Piece) =>
  sum(within.map(({ style, fontSize }) => (RISES[style.get('vertical-align') ?? ''] ?? 0) * fontSize))

export function piecesOf(written: string, node: Styled, within: Styled[]): Piece[] {
  const transform = node.style.get('text-transform')
  const cased =
    transform === 'uppercase' ? written.toUpperCase() : transform === 'lowercase' ? written.toLowerCase() : written
  const keepsLines = !/^(?:normal|nowrap)$/.test(whiteSpaceOf(node))
  const breaksWords = node.style.get('word-break') === 'break-all'
  return (cased.match(WORDS) ?? [])
    .flatMap((word) => {
      if (!/^[ \t\n\r]/.test(word)) return breaksWords ? [...word] : word
      return keepsLines ? [...word.replaceAll('\r', '').replaceAll('\t', '    ')] : ' '
    })
    .map((text) => ({ text, node, within, width: textWidth(text, fontOf(node)) }))
}

/** Runs of pieces that no line may end in. */
function unbreakables(pieces: Piece[]): Piece[][] {
  const runs: Piece[][] = []
  let last: Piece | undefined
  for (const piece of pieces) {
    if (isSpare(piece) && (!last || last.text === '\n' || isSpare(last))) continue
    const wraps = last && !/^(?:nowrap|pre)$/.test(whiteSpaceOf(last.node))
    const isBetweenWords = ENDS_WORD.test(last?.text ?? '') || STARTS_WORD.test(piece.text) || last?.box || piece.box
    const mayBreak = isBetweenWords || piece.node.style.get('word-break') === 'break-all'
    if (!last || last.text === '\n' || (wraps && mayBreak && !/^[ \n]$/.test(piece.text))) runs.push([])
    runs.at(-1)?.push(piece)
    last = piece
  }
  return runs
}

const trimmed = (pieces: Piece[]) =>
  pieces.slice(0, pieces.findLastIndex(({ text }) => text !== ' ' && text !== '\n') + 1)

function wrap(pieces: Piece[], room: number): Piece[][] {
  const lines: Piece[][] = []
  for (const run of unbreakables(pieces)) {
    const line = lines.at(-1)
    if (line && line.at(-1)?.text !== '\n' && widthOf(line) + widthOf(trimmed(run)) <= room + 0.01) line.push(...run)
    else lines.push(run)
  }
  return lines
}

/** How far an element's text reaches above and below the baseline, with its leading. */
function extentOf(node: Styled, rise = 0): { above: number; below: number } {
  const { ascent, descent, normalLine } = node.page.typeface
  const factor = Number(node.style.get('line-height'))
  const height = factor * node.fontSize || (lengthOf(node, 'line-height') ?? normalLine * node.fontSize)
  const above = (height + (ascent - descent) * node.fontSize) / 2 + rise
  return { above, below: height - above }
}

function extentOfPiece(piece: Piece, block: Styled): { above: number; below: number } {
  if (!piece.box) return extentOf(piece.node, riseOf(piece))
  const { height, baseline = height } = piece.box
  const inner = piece.within.at(-1) ?? block
  const alignment = inner.style.get('vertical-align')
  const onBaseline = baseline + (lengthOf(inner, 'vertical-align') ?? 0)
  const above =
    alignment === 'top' ? extentOf(block).above : alignment === 'middle' ? height / 2 + block.fontSize / 4 : onBaseline
  return { above, below: height - above }
}

function fontAttributes(node: Styled): Record<string, string | number | undefined> {
  const { size, isBold, isMonospace } = fontOf(node)
  const families = node.style.get('font-family')?.replace(/(?:^|,)\s*(?:sans-serif|monospace)$/, '')
  const others = node.page.typeface.fallbacks[isMonospace ? 'code' : 'text']
  return {
    ...(paintOf(node, 'color') ?? { fill: 'none' }),
    'font-family': families ? `${families}, ${others}` : others,
    'font-size': size,
    'font-weight': isBold ? 'bold' : 'normal',
    'font-style': /italic|oblique/.test(node.style.get('font-style') ?? '') ? 'italic' : undefined,
    'text-decoration': /underline|line-through/.exec(
      node.style.get('text-decoration-line') ?? node.style.get('text-decoration') ?? '',
    )?.[0],
  }
}

/** With the baseline at 0. A text is anchored as it is aligned, so that it stays so in a font of another width. */
function marksOf(pieces: Piece[], block: Styled, share: number): Mark[] {
  const { ascent, descent } = block.page.typeface
  const grounds: Mark[] = []
  let x = 0
  const texts = groupBy(pieces, (a, b) => !a.box && !b.box && riseOf(a) === riseOf(b)).flatMap((group): Mark[] => {
    const [first] = group
    const start = x
    if (first.box) {
      x += first.width
      return moved(first.box.marks, start, -extentOfPiece(first, block).above)
    }
    const y = -riseOf(first)
    const runs = groupBy(group, (a, b) => a.node === b.node).map((run) => {
      const [{ node, within }] = run
      const ground = within.map((each) => paintOf(each, 'background-color')).findLast(Boolean)
      const box = { width: widthOf(run), height: (ascent + descent) * node.fontSize }
      if (ground) grounds.push({ x, y: y - ascent * node.fontSize, element: svgElement('rect', { ...box, ...ground }) })
      x += box.width
      const span = svgElement('tspan', fontAttributes(node), [run.map(({ text }) => text).join('')])
      const href = node.page.isWeb && node.element.closest('a')?.getAttribute('href')
      return href ? svgElement('a', { href }, [span]) : span
    })
    const only = runs.length === 1 && runs[0]?.name === 'tspan' ? runs[0] : undefined
    const own = { 'text-anchor': ['start', 'middle', 'end'][2 * share], 'xml:space': 'preserve', ...only?.attributes }
    return [{ x: start + share * (x - start), y, element: svgElement('text', own, only?.children ?? runs) }]
  })
  return [...grounds, ...texts]
}

/** Its width is that of the longest line. */
export function layOutLines(pieces: Piece[], block: Styled, room: number): Laid {
  const share = shareBefore(block.style.get('text-align') ?? (block.style.get('direction') === 'rtl' ? 'right' : ''))
  const laid: Laid = { width: 0, height: 0, marks: [] }
  for (const line of wrap(pieces, room)) {
    const shown = trimmed(line)
    const width = widthOf(shown)
    const extents = [extentOf(block), ...line.map((piece) => extentOfPiece(piece, block))]
    laid.baseline = laid.height + Math.max(...extents.map(({ above }) => above))
    laid.marks.push(...moved(marksOf(shown, block, share), share * (room - width), laid.baseline))
    laid.height = laid.baseline + Math.max(...extents.map(({ below }) => below))
    laid.width = Math.max(laid.width, width)
  }
  return laid
}
