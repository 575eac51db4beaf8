// Code, which is known by its font alone.
import { build, type Code } from '@crossdeck/ir'
import type { State } from '../state.js'
import { isBlank, type Paragraph, type Run, wordsOf } from './read.js'

/** A prompt or a Greek letter may be in another font, so only these count. */
const lettersOf = (runs: Run[]) => wordsOf({ runs }).replace(/[^\p{L}\p{N}]|\p{sc=Greek}/gu, '').length

export function isCode({ runs, bullet }: Paragraph, { gathered }: State): boolean {
  const own = runs.filter((run) => run.isMonospace && run.text.trim())
  if (bullet || gathered.isSetInMonospace || own.length === 0 || runs.some(({ link, math }) => link || math))
    return false
  return (runs.find((run) => lettersOf([run]) > 0)?.isMonospace ?? true) && lettersOf(own) >= lettersOf(runs) * 0.8
}

export function listingOf(paragraphs: Paragraph[]): Code {
  const startOf = ({ margin, hang }: Paragraph) => margin - hang
  const least = Math.min(...paragraphs.filter((each) => !isBlank(each)).map(startOf))
  const lines = paragraphs.flatMap((paragraph) => {
    // A level of the outline indents too.
    const indent = ' '.repeat(Math.max(Math.round((startOf(paragraph) - least) / (paragraph.size * 0.6)), 0))
    const text = wordsOf(paragraph).replaceAll('\u200b', '').replaceAll('\u00a0', ' ')
    return text.split(/[\n\v]/).map((line) => (indent + line).trimEnd())
  })
  const shared = Math.min(...lines.filter(Boolean).map((line) => line.search(/[^ ]/)))
  return build.code(
    lines
      .map((line) => line.slice(shared))
      .join('\n')
      .replace(/^\n+|\n+$/g, ''),
  )
}
