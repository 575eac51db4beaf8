import { textWidth } from '@crossdeck/engines'
import type { Box, Paragraph, PictureShape, Run, SetParagraph } from '../model.js'
import { INDENT } from '../template/own.js'

/** How large text is set. */
export interface Type {
  /** The font size at each level. */
  sizes: number[]
  scale: number
  /** No text is smaller. */
  smallest: number
  /** How much wider than Arial the font may be. */
  fontWidth: number
  /** Between lines, as a factor. */
  spacing: number
}

export interface SetText {
  paragraphs: SetParagraph[]
  /** Where each paragraph starts and ends. */
  spans: { top: number; bottom: number }[]
  height: number
  widestLine: number
  widestWord: number
  /** The pictures that stand in its lines. */
  pictures: PictureShape[]
}

/** PowerPoint's single spacing, in ems. */
const LINE = 1.2
/** Programs break lines a little differently, so a line is never quite filled. */
const SAFETY = 1.015
const WORDS = /\n| +|[\u2e80-\u9fff\uff00-\uffef]|[^ \n\u2e80-\u9fff\uff00-\uffef]+/g

export const sizeOfRun = (run: Run, { fontSize }: SetParagraph): number => fontSize * (run.size ?? 1)

function measures(paragraph: Paragraph, isFirst: boolean, { sizes, scale, smallest, spacing }: Type): SetParagraph {
  const { level, bullet, isInItem, size = 1, gap, runs } = paragraph
  // Whole half points, as a person would choose.
  const rounded = (pixels: number) => Math.max(Math.floor(pixels * 1.5 + 1e-6) / 1.5, smallest)
  const fontSize = rounded((sizes[level] ?? 24) * scale * size)
  const isNumbered = typeof bullet === 'object' && 'numbering' in bullet
  const extra = isNumbered ? fontSize * 0.55 * (String(bullet.start).length - 0.5) : 0
  const margin = bullet || isInItem ? INDENT * scale * sizes.slice(0, level + 1).reduce((a, b) => a + b) + extra : 0
  const own = runs.map((run) => (run.size ? { ...run, size: rounded(fontSize * run.size) / fontSize } : run))
  return {
    ...paragraph,
    runs: own,
    fontSize,
    spacing,
    margin,
    hang: bullet ? INDENT * scale * (sizes[level] ?? 24) + extra : 0,
    before: isFirst ? 0 : gap * fontSize,
  }
}

interface Piece {
  run: Run
  width: number
  isSpace: boolean
}

/** What may not be broken: a word, though its letters be in several runs. An empty one is a line break. */
function wordsOf(paragraph: SetParagraph, fontWidth: number): Piece[][] {
  const words: Piece[][] = []
  let isOpen = false
  for (const run of paragraph.runs) {
    const size = sizeOfRun(run, paragraph) * (run.shift ? 0.67 : 1)
    for (const text of run.math || run.picture ? [run.text] : (run.text.match(WORDS) ?? [])) {
      const spelled =
        textWidth(text, { size, isBold: run.isBold, isMonospace: run.isMonospace, family: 'arial' }) *
        (run.isMonospace ? 1 : fontWidth)
      const piece = {
        run,
        width: Math.max(spelled, (run.math?.width ?? 0) * size * 1.1) * SAFETY,
        isSpace: text[0] === ' ',
      }
      const isLetters = text !== '\n' && !piece.isSpace && !/^[\u2e80-\uffef]/.test(text)
      if (isOpen && isLetters) words.at(-1)?.push(piece)
      else words.push(text === '\n' ? [] : [piece])
      isOpen = isLetters
    }
  }
  return words
}

const widthOf = (pieces: Piece[]) => pieces.reduce((sum, { width }) => sum + width, 0)

export function setText(given: Paragraph[], box: Omit<Box, 'height'>, type: Type): SetText {
  const text: SetText = { paragraphs: [], spans: [], height: 0, widestLine: 0, widestWord: 0, pictures: [] }
  for (const paragraph of given.map((each, index) => measures(each, index === 0, type))) {
    const room = Math.max(box.width - paragraph.margin, paragraph.fontSize)
    const top = text.height + paragraph.before
    text.height = top
    let line: Piece[] = []
    const endLine = () => {
      const size = Math.max(
        line.length > 0 ? 0 : paragraph.fontSize,
        ...line.map(({ run }) => sizeOfRun(run, paragraph)),
      )
      const tallest = Math.max(LINE * paragraph.spacing, ...line.map(({ run }) => (run.math?.height ?? 0) * 1.1 + 0.2))
      const used = widthOf(line.slice(0, line.findLastIndex(({ isSpace }) => !isSpace) + 1))
      let x =
        box.x +
        paragraph.margin +
        Math.max(room - used, 0) * ({ center: 0.5, right: 1 }[paragraph.align as string] ?? 0)
      for (const { run, width } of line) {
        if (run.picture) {
          const { file, alt, ems } = run.picture
          const height = Math.min(Math.min(ems, 1.2) * size, (width * file.height) / file.width)
          const own = {
            x,
            y: box.y + text.height + size * tallest * 0.55 - height / 2,
            width: (height * file.width) / file.height,
            height,
          }
          text.pictures.push({ kind: 'picture', file, alt, box: own, cues: paragraph.cues })
        }
        x += width / SAFETY
      }
      text.widestLine = Math.max(text.widestLine, used + paragraph.margin)
      // A word that is longer than the line is broken anywhere.
      text.height += size * tallest * Math.max(Math.ceil(used / (room - (used > room ? size * 0.6 : 0))), 1)
      line = []
    }
    for (const word of wordsOf(paragraph, type.fontWidth)) {
      const isSpace = word[0]?.isSpace
      if (!isSpace) text.widestWord = Math.max(text.widestWord, widthOf(word) + paragraph.margin)
      if (word.length === 0 || (line.length > 0 && !isSpace && widthOf(line) + widthOf(word) > room)) endLine()
      line.push(...word)
    }
    endLine()
    text.paragraphs.push(paragraph)
    text.spans.push({ top, bottom: text.height })
  }
  return text
}
