// Where the lines of a shape's text are. The fonts are not at hand, so their widths are estimated.
import { textWidth } from '@crossdeck/fonts/internal'
import { type Box, between, bottomOf, rightOf } from '@crossdeck/office/internal'
import type { Paragraph, Run, Text } from './read.js'

export interface Line {
  paragraph: Paragraph
  /** It is the one with the bullet. */
  isFirst: boolean
  runs: Run[]
  /** As wide as its words. */
  box: Box
}

/** The distance of lines, in ems. */
const LEADING = 1.2
const TAB = 96
/** Against Arial. */
const WIDTHS: [RegExp, number][] = [
  [/narrow|condensed/i, 0.82],
  [/^(?:calibri|carlito|times|garamond|gill sans|tw cen|corbel|candara)/i, 0.9],
  [/^(?:verdana|montserrat|dejavu|century gothic|lucida)/i, 1.12],
]
/** After a space or a hyphen, and around each letter of a script that has no spaces. */
const PIECE =
  /[\n\t]|[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}][，。、；：！？）]?|[^\s\p{sc=Han}\p{sc=Hira}\p{sc=Kana}-]*(?:-|[^\S\n\t]+)?/gu

export function widthOf({ text, size, font, isBold, isMonospace, isCapitals, shift, tracking }: Run): number {
  const factor = isMonospace ? 1 : (WIDTHS.find(([name]) => name.test(font))?.[1] ?? 1)
  const letters = { size: size * factor * (shift ? 0.67 : 1), isBold, isMonospace, family: 'arial' } as const
  return textWidth(isCapitals ? text.toUpperCase() : text, letters) + tracking * text.length
}

interface Broken {
  runs: Run[]
  width: number
}

/** A word may be spread over several runs, and a line breaks only between words. */
function wordsIn({ runs }: Paragraph): Run[][] {
  const words: Run[][] = []
  let isOpen = false
  for (const run of runs)
    for (const text of run.math ? [run.text] : (run.text.match(PIECE)?.filter(Boolean) ?? [])) {
      if (!isOpen || /^[\n\t\u3000-\u9fff]/.test(text)) words.push([])
      words.at(-1)?.push({ ...run, text })
      isOpen = !/[\s\u3000-\u9fff\uff00-\uffef-]$/.test(text)
    }
  return words
}

function broken(paragraph: Paragraph, room: number): Broken[] {
  let line: Broken = { runs: [], width: 0 }
  const lines = [line]
  let used = 0
  for (const word of wordsIn(paragraph)) {
    const first = word[0]?.text
    const whole = first === '\t' ? TAB - (used % TAB) : word.reduce((sum, run) => sum + widthOf(run), 0)
    const inked = word.reduce((sum, run) => sum + widthOf({ ...run, text: run.text.trimEnd() }), 0)
    if (first === '\n' || (used > 0 && inked > 0 && used + inked > room)) {
      line = { runs: [], width: 0 }
      lines.push(line)
      used = 0
    }
    if (first === '\n') continue
    line.runs.push(...word)
    if (inked > 0) line.width = used + inked
    used += whole
  }
  return lines
}

/** The lines of a text in a frame that is not turned. They may run over its edges, as they do in PowerPoint. */
export function setText({ paragraphs, insets, anchor, wraps, columns }: Text, frame: Box): Line[] {
  const [left = 0, top = 0, right = 0, bottom = 0] = insets
  const inner = between(frame.x + left, frame.y + top, rightOf(frame) - right, bottomOf(frame) - bottom)
  const lines: Line[] = []
  let y = 0
  for (const paragraph of paragraphs) {
    const { margin, hang, bullet, align, size, spacing } = paragraph
    const room = inner.width / columns - margin
    y += lines.length > 0 ? paragraph.before : 0
    for (const [index, { runs, width }] of broken(paragraph, wraps ? room : Infinity).entries()) {
      const start = inner.x + margin - (index === 0 && !bullet ? hang : 0)
      const x = start + (room - width) * (align === 'center' ? 0.5 : align === 'right' ? 1 : 0)
      const height = (Math.max(0, ...runs.map((run) => run.size)) || size) * LEADING * spacing
      lines.push({ paragraph, isFirst: index === 0, runs, box: { x, y, width, height } })
      y += height
    }
    y += paragraph.after
  }
  const isInColumns = columns > 1 && y > inner.height
  const start = inner.y + (isInColumns ? 0 : (inner.height - y) * (anchor === 'ctr' ? 0.5 : anchor === 'b' ? 1 : 0))
  let [column, columnTop] = [0, 0]
  for (const { box } of lines) {
    if (isInColumns && column < columns - 1 && bottomOf(box) - columnTop > inner.height)
      [column, columnTop] = [column + 1, box.y]
    box.x += (column * inner.width) / columns
    box.y += start - columnTop
  }
  return lines
}
