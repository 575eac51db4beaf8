// Code, which is known by its font alone.
import { build, type Code, type Focus } from '@crossdeck/ir'
import type { State } from '../state.js'
import { isBlank, type Paragraph, type Run, wordsOf } from './read.js'

const DEEPEST_INDENT = 80

/** A prompt or a Greek letter may be in another font, so only these count. */
const lettersOf = (runs: Run[]) => wordsOf({ runs }).replace(/[^\p{L}\p{N}]|\p{sc=Greek}/gu, '').length

export function isCode({ runs, bullet }: Paragraph, { gathered }: State): boolean {
  const own = runs.filter((run) => run.isMonospace && run.text.trim())
  if (bullet || gathered.isSetInMonospace || own.length === 0 || runs.some(({ link, math }) => link || math))
    return false
  return (runs.find((run) => lettersOf([run]) > 0)?.isMonospace ?? true) && lettersOf(own) >= lettersOf(runs) * 0.8
}

interface Line {
  text: string
  litOn: number[]
}

function linesOf(paragraphs: Paragraph[]): Line[] {
  const startOf = ({ margin, hang }: Paragraph) => margin - hang
  const least = Math.min(...paragraphs.filter((each) => !isBlank(each)).map(startOf))
  const lines = paragraphs.flatMap((paragraph) => {
    // A level of the outline indents too.
    const letters = Math.round((startOf(paragraph) - least) / (paragraph.size * 0.6))
    const indent = ' '.repeat(Math.min(Math.max(letters, 0), DEEPEST_INDENT))
    const words = wordsOf(paragraph).replaceAll('\u200b', '').replaceAll('\u00a0', ' ')
    return words.split(/[\n\v]/).map((line) => ({ text: (indent + line).trimEnd(), litOn: paragraph.litOn ?? [] }))
  })
  return lines.slice(
    lines.findIndex(({ text }) => text),
    lines.findLastIndex(({ text }) => text) + 1,
  )
}

/** The first line's number, if all lines were typed with theirs. */
function firstNumberIn(lines: Line[]): number | undefined {
  const numbers = lines.map(({ text }) => Number(/^ *(\d{1,4})(?: |$)/.exec(text)?.[1]))
  const [first = 0] = numbers
  return lines.length > 2 && first > 0 && numbers.every((number, at) => number === first + at) ? first : undefined
}

function focusOf(lines: Line[]): Focus[] | undefined {
  const clicks = [...new Set(lines.flatMap(({ litOn }) => litOn))].sort((a, b) => a - b)
  const groups = clicks.map((click): Focus => {
    const isLit = (at: number) => lines[at]?.litOn.includes(click) ?? false
    const starts = [...lines.keys()].filter((at) => isLit(at) && !isLit(at - 1))
    const ends = [...lines.keys()].filter((at) => isLit(at) && !isLit(at + 1))
    return {
      lines: starts.map((start, at) => ({ from: start + 1, to: (ends[at] ?? start) + 1 })),
      step: click || undefined,
    }
  })
  if (clicks.length === 0) return undefined
  return clicks[0] === 0 ? groups : [{ lines: [{ from: 1, to: lines.length }] }, ...groups]
}

export function listingOf(paragraphs: Paragraph[]): Code {
  const lines = linesOf(paragraphs)
  const firstLine = firstNumberIn(lines)
  const texts = lines.map(({ text }) =>
    firstLine ? text.replace(/^ *\d+/, (number) => ' '.repeat(number.length)).trimEnd() : text,
  )
  const shared = Math.min(...texts.filter(Boolean).map((text) => text.search(/[^ ]/)))
  return build.code(texts.map((text) => text.slice(shared)).join('\n'), { firstLine, focus: focusOf(lines) })
}
