import { textWidth } from '@crossdeck/fonts/internal'
import { datesIn } from '@crossdeck/ir/internal'
import type { Box } from '@crossdeck/office/internal'
import type { Level, Paragraph, Run } from '../model.js'
import type { PictureShape, SetParagraph } from '../placed.js'

/** How large text is set. */
export interface Type {
  levels: readonly Level[]
  scale: number
  /** No text is made smaller. */
  smallest: number
  keepsDatesWhole?: boolean
}

export interface SetText {
  paragraphs: SetParagraph[]
  /** Where each paragraph starts and ends. */
  spans: { top: number; bottom: number }[]
  height: number
  lines: number
  widestLine: number
  widestWord: number
  /** Of the words that are dates, where those are kept whole. */
  widestDate: number
  /** The pictures that stand in its lines. */
  pictures: PictureShape[]
}

/** PowerPoint's single spacing, in ems. */
const LINE = 1.2
/** Programs break lines a little differently, so a line is never quite filled. */
const SAFETY = 1.015
/** The bold of a font that we do not know may be wider still. */
const UNKNOWN_BOLD = 1.09
const WORDS = /\n| +|[\u2e80-\u9fff\uff00-\uffef]|[^ \n\u2e80-\u9fff\uff00-\uffef]+/g

export const sizeOfRun = (run: Run, { fontSize }: SetParagraph): number => fontSize * (run.size ?? 1)

/** How far a bullet hangs where the template has none, in ems. */
const INDENT = 1.15
/** The space between paragraphs where the template has next to none, in ems. */
const USUAL_GAP = 0.65

const levelAt = ({ levels }: Type, index: number) => levels[Math.min(Math.max(index, 0), levels.length - 1)] as Level

/** Where the text of an item starts, and how far its bullet hangs. A long number moves all that is in its item. */
export function indentOf(lists: readonly number[], type: Type): { margin: number; hang: number } {
  let margin = 0
  let hang = 0
  let moved = 0
  for (const [index, digits] of lists.entries()) {
    const own = levelAt(type, index)
    const hasBullet = own.bullet !== undefined && own.hang > 0 && own.margin >= own.hang - 1
    const start = hasBullet ? Math.max((own.margin - own.hang) * type.scale + moved, margin - hang) : margin
    const usual = (hasBullet ? own.hang : INDENT * own.size) * type.scale
    hang = Math.max(usual, digits > 0 ? Math.max(own.size * type.scale, type.smallest) * (0.62 * digits + 0.85) : 0)
    moved += hang - usual
    margin = start + hang
  }
  return { margin, hang }
}

function measures(paragraph: Paragraph, isFirst: boolean, type: Type): SetParagraph {
  const { lists, bullet, size = 1, gap, runs } = paragraph
  const { scale } = type
  const level = Math.min(Math.max(lists.length - 1, 0), 8)
  const style = levelAt(type, level)
  // Whole half points, as a person would choose.
  const rounded = (pixels: number) =>
    pixels === style.size
      ? pixels
      : Math.max(Math.floor(pixels * 1.5 + 1e-6) / 1.5, Math.min(type.smallest, style.size))
  const fontSize = rounded(style.size * scale * size)
  // A template's hanging indent is for bullets, even where it has none.
  const ofText = { margin: style.bullet ? 0 : Math.max(style.margin - Math.max(style.hang, 0), 0) * scale, hang: 0 }
  const { margin, hang } = lists.length > 0 ? indentOf(lists, type) : ofText
  const isSpaced = bullet !== undefined || style.before + style.after >= style.size * 0.3
  const follows = gap === undefined && isSpaced
  const marker =
    typeof bullet === 'object' && 'text' in bullet
      ? [{ ...runs[0], text: `${bullet.text}\t`, link: undefined, math: undefined, picture: undefined }]
      : []
  return {
    ...paragraph,
    runs: [...marker, ...runs].map((run) =>
      run.size ? { ...run, size: rounded(fontSize * run.size) / fontSize } : run,
    ),
    level,
    style,
    fontSize,
    margin,
    hang: bullet ? hang : 0,
    // Above the first, no program leaves the space.
    before: follows || isFirst ? style.before * scale : (gap ?? USUAL_GAP) * fontSize,
    after: follows || gap === undefined ? style.after * scale : 0,
  }
}

interface Piece {
  run: Run
  text: string
  /** Where it starts in its run. */
  index: number
  width: number
  isSpace: boolean
}

/** What may not be broken: a word, though its letters be in several runs. An empty one is a line break. */
function wordsOf(paragraph: SetParagraph): Piece[][] {
  const { fontWidth, isBold, isCapitals } = paragraph.style
  const words: Piece[][] = []
  let isOpen = false
  for (const run of paragraph.runs) {
    const size = sizeOfRun(run, paragraph) * (run.shift ? 0.67 : 1)
    for (const { 0: text, index } of run.math || run.picture ? [{ 0: run.text, index: 0 }] : run.text.matchAll(WORDS)) {
      const spelled =
        textWidth(isCapitals ? text.toUpperCase() : text, {
          size,
          isBold: run.isBold || isBold,
          isMonospace: run.isMonospace,
          family: 'arial',
        }) * (run.isMonospace ? 1 : fontWidth * (fontWidth > 1 && (run.isBold || isBold) ? UNKNOWN_BOLD : 1))
      const piece = {
        run,
        text,
        index,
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

const hasDate = (pieces: Piece[]) => datesIn(pieces.map(({ text }) => text).join('')).length > 0

/**
 * PowerPoint fills a line up to any hyphen, and only another character would stop it. So a line with a date is begun
 * by a line break, and the date stays where it was measured.
 */
function withBreaksBefore(starts: Piece[], paragraph: SetParagraph): SetParagraph {
  const runs = paragraph.runs.map((run) => {
    const cuts = starts.flatMap((piece) => (piece.run === run ? piece.index : []))
    if (cuts.length === 0 || run.math || run.picture) return run
    return { ...run, text: [0, ...cuts].map((start, index) => run.text.slice(start, cuts[index])).join('\n') }
  })
  return { ...paragraph, runs }
}

export function setText(given: Paragraph[], box: Omit<Box, 'height'>, type: Type): SetText {
  const text: SetText = {
    paragraphs: [],
    spans: [],
    height: 0,
    lines: 0,
    widestLine: 0,
    widestWord: 0,
    widestDate: 0,
    pictures: [],
  }
  for (const paragraph of given.map((each, index) => measures(each, index === 0, type))) {
    const room = Math.max(box.width - paragraph.margin, paragraph.fontSize)
    const previous = text.paragraphs.at(-1)
    const top = text.height + (previous ? previous.after + paragraph.before : 0)
    text.height = top
    let line: Piece[] = []
    let isWrapped = false
    const fixedStarts: Piece[] = []
    const endLine = () => {
      if (type.keepsDatesWhole && isWrapped && line[0] && hasDate(line)) fixedStarts.push(line[0])
      const size = Math.max(
        line.length > 0 ? 0 : paragraph.fontSize,
        ...line.map(({ run }) => sizeOfRun(run, paragraph)),
      )
      const tallest = Math.max(
        LINE * paragraph.style.spacing,
        ...line.map(({ run }) => (run.math?.height ?? 0) * 1.1 + 0.2),
      )
      const used = widthOf(line.slice(0, line.findLastIndex(({ isSpace }) => !isSpace) + 1))
      let x =
        box.x +
        paragraph.margin +
        Math.max(room - used, 0) *
          ({ center: 0.5, right: 1 }[(paragraph.align ?? paragraph.style.align) as string] ?? 0)
      for (const { run, width } of line) {
        if (run.picture) {
          const { file, alt, ems, link } = run.picture
          const ownSize = sizeOfRun(run, paragraph)
          const height = Math.min(Math.min(ems, 1.2) * ownSize, (width * file.height) / file.width)
          const own = {
            x,
            y: box.y + text.height + size * tallest * 0.55 + (size - ownSize) * 0.3 - height / 2,
            width: (height * file.width) / file.height,
            height,
          }
          text.pictures.push({ kind: 'picture', file, alt, link, box: own, cues: paragraph.cues })
        }
        x += width / SAFETY
      }
      text.widestLine = Math.max(text.widestLine, used + paragraph.margin)
      // A word that is longer than the line is broken anywhere.
      const count = Math.max(Math.ceil(used / (room - (used > room ? size * 0.6 : 0))), 1)
      text.height += size * tallest * count
      text.lines += count
      line = []
    }
    for (const word of wordsOf(paragraph)) {
      const isSpace = word[0]?.isSpace
      if (!isSpace) text.widestWord = Math.max(text.widestWord, widthOf(word) + paragraph.margin)
      if (type.keepsDatesWhole && hasDate(word))
        text.widestDate = Math.max(text.widestDate, widthOf(word) + paragraph.margin)
      if (word.length === 0 || (line.length > 0 && !isSpace && widthOf(line) + widthOf(word) > room)) {
        endLine()
        isWrapped = word.length > 0
      }
      line.push(...word)
    }
    endLine()
    text.paragraphs.push(withBreaksBefore(fixedStarts, paragraph))
    text.spans.push({ top, bottom: text.height })
  }
  return text
}
