// Where the lines of a shape's text are. The fonts are not at hand, so their widths are estimated.
import { textWidth } from '@crossdeck/fonts/internal'
import { type Box, bottomOf } from '@crossdeck/office/internal'
import type { Paragraph, Run, Text } from './read.js'

export interface Line {
  paragraph: Paragraph
  /** It is the one with the bullet. */
  isFirst: boolean
  runs: Run[]
  /** As wide as its words. */
  box: Box
  /** The edge of its column, from which tabs count. */
  left: number
}

/** The distance of lines, in ems. */
const LEADING = 1.2
const TAB = 96
/** The size of sub- and superscripts. */
export const SHIFTED = 0.67
/** Against Arial. */
const WIDTHS: [RegExp, number][] = [
  [/^consolas|^inconsolata|^ubuntu mono/i, 0.92],
  [/narrow|condensed|^oswald|^bebas/i, 0.82],
  [/^(?:calibri|carlito|times|garamond|gill sans|tw cen|corbel|candara|source sans|pt sans)/i, 0.9],
  [/^(?:cambria|aptos|franklin|dengxian|等线)/i, 0.96],
  [/^(?:open sans|noto sans|microsoft yahei|微软雅黑|meiryo|raleway|comic sans)/i, 1.06],
  [/^(?:verdana|montserrat|poppins|dejavu|century gothic|lucida|bookman)/i, 1.12],
  [/^arial black/i, 1.22],
]
/** Letters that are as wide in one font as in another. */
const SQUARE = /[\u2e80-\u9fff\uac00-\ud7af\uff00-\uff60]/g
/** The estimate may be too wide by one of these, and is taken to be so if the lines then fit their frame. */
const TOLERANCES = [1.03, 1.06]
/** After a space or a hyphen, and around each letter of a script that has no spaces. */
const PIECE =
  /[\n\t]|[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}][，。、；：！？）]?|[^\s\p{sc=Han}\p{sc=Hira}\p{sc=Kana}-]*(?:-|[^\S\n\t]+)?/gu

/** In Arial or Courier, which stand in on a machine that lacks the run's font. */
export function standInWidthOf({ text, size, isBold, isMonospace, isCapitals, shift, tracking }: Run): number {
  const letters = { size: size * (shift ? SHIFTED : 1), isBold, isMonospace, family: 'arial' } as const
  return textWidth(isCapitals ? text.toUpperCase() : text, letters) + tracking * text.length
}

export function widthOf(run: Run): number {
  const known = WIDTHS.find(([name]) => name.test(run.font))?.[1] ?? 1
  const factor = run.isMonospace ? Math.min(known, 1) : known
  if (factor === 1) return standInWidthOf(run)
  return (
    standInWidthOf(run) + (factor - 1) * standInWidthOf({ ...run, text: run.text.replace(SQUARE, ''), tracking: 0 })
  )
}

/** The first stop after some distance from the column's edge. A hanging paragraph has one at its margin. */
export const nextTab = (x: number, { margin }: Paragraph): number =>
  x < margin - 0.01 ? margin : (Math.floor(x / TAB + 0.001) + 1) * TAB

/** Where a paragraph's lines are in their room: 0 at the left, 0.5 in the middle, 1 at the right. */
export const sideOf = ({ align, isRightToLeft }: Paragraph): number =>
  align === 'center' ? 0.5 : align === 'right' || (align === 'justify' && isRightToLeft) ? 1 : 0

interface Broken {
  runs: Run[]
  width: number
  indent: number
}

/** These have words, but no spaces between them. */
const UNSPACED = /[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u

function piecesOf({ text, math }: Run): string[] {
  const pieces = math ? [text] : (text.match(PIECE)?.filter(Boolean) ?? [])
  if (!UNSPACED.test(text)) return pieces
  const segmenter = new Intl.Segmenter('th', { granularity: 'word' })
  return pieces.flatMap((piece) =>
    UNSPACED.test(piece) ? Array.from(segmenter.segment(piece), ({ segment }) => segment) : piece,
  )
}

/** A word may be spread over several runs, and a line breaks only between words. */
function wordsIn({ runs }: Paragraph): Run[][] {
  const words: Run[][] = []
  let isOpen = false
  for (const run of runs)
    for (const [index, text] of piecesOf(run).entries()) {
      if (!isOpen || /^[\n\t\u3040-\u9fff]/.test(text) || (index > 0 && UNSPACED.test(text))) words.push([])
      words.at(-1)?.push({ ...run, text })
      isOpen = !/[\s\u3000-\u9fff\uff00-\uffef-]$/.test(text)
    }
  return words
}

/** From the side at which its lines start. A bullet takes the room by which the first one hangs out. */
const indentOf = ({ margin, hang, bullet }: Paragraph, isFirst: boolean) =>
  Math.max(margin - (isFirst && !(bullet && hang > 0) ? hang : 0), 0)

/** Without the spaces at its end. */
function trimmed(runs: Run[]): Run[] {
  const last = runs.findLastIndex(({ text }) => text.trim())
  return runs.slice(0, last + 1).map((run, index) => (index === last ? { ...run, text: run.text.trimEnd() } : run))
}

const widthOfAll = (runs: Run[]) => runs.reduce((sum, run) => sum + widthOf(run), 0)

function broken(paragraph: Paragraph, room: number): Broken[] {
  let line: Broken = { runs: [], width: 0, indent: indentOf(paragraph, true) }
  const lines = [line]
  let used = 0
  for (const word of wordsIn(paragraph)) {
    const first = word[0]?.text
    const inked = widthOfAll(trimmed(word))
    if (first === '\n' || (used > 0 && inked > 0 && line.indent + used + inked > room)) {
      line = { runs: [], width: 0, indent: indentOf(paragraph, false) }
      lines.push(line)
      used = 0
    }
    if (first === '\n') continue
    line.runs.push(...word)
    if (inked > 0) line.width = used + inked
    used = first === '\t' ? nextTab(line.indent + used, paragraph) - line.indent : used + widthOfAll(word)
  }
  return lines
}

/** One below the other from 0 on, in a column that is `width` wide. They break at `room`. */
function stacked(paragraphs: Paragraph[], left: number, width: number, room: number): Line[] {
  const lines: Line[] = []
  let y = 0
  for (const paragraph of paragraphs) {
    const { size, spacing, isRightToLeft } = paragraph
    y += lines.length > 0 ? paragraph.before : 0
    for (const [index, line] of broken(paragraph, room).entries()) {
      const runs = trimmed(line.runs)
      const x = left + (isRightToLeft ? 0 : line.indent) + (width - line.indent - line.width) * sideOf(paragraph)
      const height = (Math.max(0, ...runs.map((run) => run.size)) || size) * LEADING * spacing
      lines.push({ paragraph, isFirst: index === 0, runs, box: { x, y, width: line.width, height }, left })
      y += height
    }
    y += paragraph.after
  }
  return lines
}

const heightOf = (lines: Line[]) => lines.reduce((_, { box }) => bottomOf(box), 0)

/** The lines of a text in a frame that is not turned. They may run over its edges, as they do in PowerPoint. */
export function setText({ paragraphs, insets, anchor, wraps, columns }: Text, frame: Box): Line[] {
  const [left = 0, top = 0, right = 0, bottom = 0] = insets
  // In a frame that is smaller than its insets these are negative, which keeps centred text in the middle.
  const [width, height] = [(frame.width - left - right) / columns, frame.height - top - bottom]
  const withRoom = (room: number) => stacked(paragraphs, frame.x + left, width, room)
  let lines = withRoom(wraps ? width : Infinity)
  const fits = (tried: Line[]) => heightOf(tried) <= frame.height * columns
  if (wraps && !fits(lines)) lines = TOLERANCES.map((more) => withRoom(width * more)).find(fits) ?? lines
  const isInColumns = columns > 1 && heightOf(lines) > height
  const free = isInColumns ? 0 : height - heightOf(lines)
  const start = frame.y + top + free * (anchor === 'ctr' ? 0.5 : anchor === 'b' ? 1 : 0)
  let [column, columnTop] = [0, 0]
  for (const line of lines) {
    const { box } = line
    if (isInColumns && column < columns - 1 && box.y > columnTop && bottomOf(box) - columnTop > height)
      [column, columnTop] = [column + 1, box.y]
    line.left += column * width
    box.x += column * width
    box.y += start - columnTop
  }
  return lines
}
