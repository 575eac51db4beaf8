// Paragraphs as blocks: prose, lists, listings and formulas.
import { type Block, build, type Inline } from '@crossdeck/ir'
import { latexOf } from '../math/index.js'
import type { State } from '../state.js'
import { stepAt } from '../steps.js'
import { usualOf } from './accents.js'
import { inLines, inlinesOf, plainIn } from './inlines.js'
import { isCode, listingOf } from './listings.js'
import { type Entry, isUnder, listsOf, markerOf } from './lists.js'
import { isBlank, type Paragraph, wordsOf } from './read.js'

export interface Setting {
  /** All of the shape's paragraphs, where only some are read. */
  all?: readonly Paragraph[]
  clickOf?(paragraph: Paragraph): number
  /** Short lines that follow one another are one paragraph, as in an address. */
  joinsLines?: boolean
}

interface Line extends Entry {
  kind: 'blank' | 'code' | 'formula' | 'item' | 'short' | 'prose'
}

/** In letters. */
const LONGEST_LINE = 45

/** The formula that is all of a paragraph, but for a number such as `(7)`, which goes into it. */
function formulaIn({ runs }: Paragraph): string | undefined {
  const [math, other] = runs.flatMap((run) => run.math ?? [])
  const rest = /^[\s,.;]*(?:\((?<tag>[\d.]+)\))?\s*$/.exec(wordsOf({ runs: runs.filter((run) => !run.math) }))
  return math && !other && rest ? latexOf(math) + (rest.groups?.tag ? ` \\tag{${rest.groups.tag}}` : '') : undefined
}

function linesOf(paragraphs: readonly Paragraph[], state: State, { all = paragraphs, clickOf }: Setting): Line[] {
  let lead: Entry | undefined
  return paragraphs.map((paragraph): Line => {
    const click = clickOf?.(paragraph) ?? 0
    if (isBlank(paragraph)) return { kind: 'blank', paragraph, click }
    if (isCode(paragraph, state)) return { kind: 'code', paragraph, click }
    const entry = { ...markerOf(paragraph, all), click }
    if (!entry.marker && formulaIn(paragraph)) return { ...entry, kind: 'formula' }
    // What is indented under a line is an item, though it has no bullet.
    const isIndented = lead !== undefined && isUnder(entry, lead) && !paragraph.align?.match(/center|right/)
    if (!isIndented) lead = entry
    if (entry.marker || isIndented) return { ...entry, kind: 'item' }
    return { ...entry, kind: wordsOf(paragraph).trim().length <= LONGEST_LINE ? 'short' : 'prose' }
  })
}

/** People break a long item by hand, and line its rest up under it. */
function withItemsWhole(lines: Line[]): Line[] {
  const whole: Line[] = []
  for (const line of lines) {
    const item = whole.at(-1)
    const goesOn =
      item?.marker &&
      !line.marker &&
      line.kind === 'item' &&
      line.paragraph.level === item.paragraph.level &&
      /^\s*\p{Ll}/u.test(wordsOf(line.paragraph))
    if (goesOn && !/[.:!?]\s*$/.test(wordsOf(item.paragraph)))
      item.paragraph = { ...item.paragraph, runs: [...item.paragraph.runs, ...line.paragraph.runs] }
    else whole.push({ ...line })
  }
  return whole
}

/** The lines that make one block, or some lists, together. */
function stretchesOf(lines: Line[], joinsLines: boolean): [Line, ...Line[]][] {
  const stretches: [Line, ...Line[]][] = []
  let open: [Line, ...Line[]] | undefined
  for (const line of lines) {
    const kind = open?.[0].kind
    const isNextLine = joinsLines && kind === 'short' && line.kind === kind && line.click === open?.[0].click
    if (isNextLine || ((kind === 'code' || kind === 'item') && (line.kind === kind || line.kind === 'blank')))
      open?.push(line)
    else {
      open = line.kind === 'blank' ? undefined : [line]
      if (open) stretches.push(open)
    }
  }
  return stretches
}

export function blocksOf(paragraphs: readonly Paragraph[], state: State, setting: Setting = {}): Block[] {
  const runs = (setting.all ?? paragraphs).flatMap((each) => each.runs)
  const plain = plainIn(runs)
  const textOf = ({ paragraph }: Entry) => inlinesOf(paragraph.runs, state, plain)
  const usualSize = usualOf(runs, ({ size }) => size) ?? 0
  // A line in larger type heads what follows it.
  const isHeading = ({ kind, paragraph }: Line) =>
    kind === 'short' && paragraph.runs.every((run) => !run.text.trim() || (run.size >= usualSize * 1.25 && !run.isBold))
  const lineOf = (line: Line): Inline[] =>
    isHeading(line) ? [build.span(textOf(line), { format: 'strong' })] : textOf(line)

  return stretchesOf(withItemsWhole(linesOf(paragraphs, state, setting)), setting.joinsLines ?? false).flatMap(
    (lines): Block[] => {
      const [{ kind, paragraph }] = lines
      const seen = lines.filter((line) => line.kind !== 'blank')
      const step = stepAt(Math.min(...seen.map(({ click }) => click)))
      if (kind === 'item') return listsOf(seen, 0, textOf)
      if (kind === 'code') return [{ ...listingOf(lines.map((line) => line.paragraph)), step }]
      if (kind === 'formula') return [{ type: 'math', notation: 'latex', formula: formulaIn(paragraph) ?? '', step }]
      return [build.paragraph(inLines(lines.map(lineOf)), { step })]
    },
  )
}
