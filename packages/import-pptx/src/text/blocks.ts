// Paragraphs as blocks: prose, lists, listings and formulas.
import { type Block, build } from '@crossdeck/ir'
import { latexOf } from '../math/index.js'
import type { State } from '../state.js'
import { inlinesOf, type Plain, plainIn } from './inlines.js'
import { type Entry, isUnder, listsOf, markerOf } from './lists.js'
import { isBlank, type Paragraph, wordsOf } from './read.js'

export interface Setting {
  /** All of the shape's paragraphs, where only some are read. */
  all?: readonly Paragraph[]
  clickOf?(paragraph: Paragraph): number
  plain?: Plain
  /** Short lines that follow one another are one paragraph, as in an address. */
  joinsLines?: boolean
}

const LONGEST_LINE = 45
const stepAt = (click: number) => (click > 0 ? { index: click } : undefined)

/** Code is known by its font alone. A comment in it is often in another. */
export function isCode({ runs, bullet }: Paragraph, { gathered }: State): boolean {
  const seen = runs.filter(({ text }) => text.trim())
  const [first] = seen
  if (bullet || gathered.isSetInMonospace || !first?.isMonospace || seen.some(({ link, math }) => link || math))
    return false
  return wordsOf({ runs: seen.filter((run) => run.isMonospace) }).length >= wordsOf({ runs: seen }).length * 0.8
}

function listingOf(paragraphs: Paragraph[], click: number): Block {
  const starts = paragraphs.map(({ margin, hang }) => margin - hang)
  const least = Math.min(...starts.filter((_, at) => !isBlank(paragraphs[at] as Paragraph)))
  const lines = paragraphs.flatMap((paragraph, at) => {
    // A level of the outline indents too.
    const indent = ' '.repeat(Math.max(Math.round(((starts[at] ?? 0) - least) / (paragraph.size * 0.6)), 0))
    return wordsOf(paragraph)
      .replace(/\u200b/g, '')
      .replace(/\u00a0/g, ' ')
      .split(/[\n\v]/)
      .map((line) => (indent + line).trimEnd())
  })
  const shared = Math.min(...lines.filter(Boolean).map((line) => line.search(/[^ ]/)))
  const text = lines.map((line) => line.slice(shared)).join('\n')
  return build.code(text.replace(/^\n+|\n+$/g, ''), { step: stepAt(click) })
}

/** The formula that is all of a paragraph, but for a number such as `(7)`, which goes into it. */
function formulaIn({ runs }: Paragraph): string | undefined {
  const [math, other] = runs.flatMap((run) => run.math ?? [])
  const rest = /^[\s,.;]*(?:\((?<tag>[\d.]+)\))?\s*$/.exec(wordsOf({ runs: runs.filter((run) => !run.math) }))
  return math && !other && rest ? latexOf(math) + (rest.groups?.tag ? ` \\tag{${rest.groups.tag}}` : '') : undefined
}

const isShortLine = (paragraph: Paragraph) => wordsOf(paragraph).trim().length <= LONGEST_LINE && !formulaIn(paragraph)

export function blocksOf(paragraphs: readonly Paragraph[], state: State, setting: Setting = {}): Block[] {
  const { all = paragraphs, clickOf = () => 0, plain = plainIn(all.flatMap(({ runs }) => runs)), joinsLines } = setting
  const entries = paragraphs.map((paragraph): Entry => {
    const marked = isCode(paragraph, state) ? { paragraph } : markerOf(paragraph, all)
    return { ...marked, click: clickOf(paragraph) }
  })
  const textOf = ({ paragraph }: Entry) => inlinesOf(paragraph.runs, state, plain)
  const blocks: Block[] = []
  let at = 0
  const takeWhile = (passes: (entry: Entry) => boolean) => {
    const start = at++
    while (at < entries.length && passes(entries[at] as Entry)) at++
    return entries.slice(start, at)
  }

  for (let first = entries[at]; first; first = entries[at]) {
    const { paragraph, marker, click } = first
    const lead = first
    const formula = !marker && formulaIn(paragraph)
    if (isBlank(paragraph)) at++
    else if (isCode(paragraph, state)) {
      const lines = takeWhile(
        (each) => isBlank(each.paragraph) || (isCode(each.paragraph, state) && each.click === click),
      )
      blocks.push(
        listingOf(
          lines.map((each) => each.paragraph),
          click,
        ),
      )
    } else if (formula) {
      at++
      blocks.push({ type: 'math', notation: 'latex', formula, step: stepAt(click) })
    } else if (marker) {
      const isItem = (each: Entry) =>
        each.marker !== undefined || (isUnder(each, lead) && !isCode(each.paragraph, state))
      const items = takeWhile((each) => isBlank(each.paragraph) || isItem(each))
      blocks.push(
        ...listsOf(
          items.filter((each) => !isBlank(each.paragraph)),
          0,
          textOf,
        ),
      )
    } else {
      const isLine = (each: Entry) =>
        !each.marker &&
        !isBlank(each.paragraph) &&
        !isCode(each.paragraph, state) &&
        each.click === click &&
        isShortLine(each.paragraph)
      const lines = takeWhile((each) => Boolean(joinsLines) && isShortLine(paragraph) && isLine(each))
      const inlines = lines.flatMap((each, line) => [
        ...(line > 0 ? [{ type: 'lineBreak' as const }] : []),
        ...textOf(each),
      ])
      blocks.push(build.paragraph(inlines, { step: stepAt(click) }))
    }
  }
  return blocks
}
