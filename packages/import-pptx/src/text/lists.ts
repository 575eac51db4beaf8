// Paragraphs with bullets, or with signs that were typed for them, as nested lists.
import { type Block, build, type List, type ListItem } from '@crossdeck/ir'
import type { Numbering } from '@crossdeck/ir/internal'
import { type Paragraph, withoutStart, wordsOf } from './read.js'

export interface Marker {
  kind: 'unordered' | 'ordered'
  numbering?: string
  start?: number
}

/** A paragraph as it stands in a list. */
export interface Entry {
  paragraph: Paragraph
  /** Absent for one that is only indented. */
  marker?: Marker
  click: number
}

/** By how a scheme's name starts, as in `alphaLcParenR`. */
const SCHEMES: Record<string, Numbering> = {
  alphaLc: 'loweralpha',
  alphaUc: 'upperalpha',
  romanLc: 'lowerroman',
  romanUc: 'upperroman',
}

export const numberingOf = (scheme: string): Numbering => SCHEMES[scheme.slice(0, 'alphaLc'.length)] ?? 'arabic'

const TYPED = /^\s*(?:[•◦▪■●○➢➤►·✓✔❖]\s*|[-–—*]\s+|(?<number>\d{1,2})(?:[.)]\s+|、))(?=\S)/
/** In pixels. Margins that differ by less are one level. */
const LEAST_INDENT = 12

/** A typed sign counts only if another paragraph of the text has one too. */
export function markerOf(paragraph: Paragraph, all: readonly Paragraph[]): Pick<Entry, 'paragraph' | 'marker'> {
  const mark = paragraph.bullet?.at(-1)
  if (mark?.name === 'a:buAutoNum') {
    const { type = '', startAt } = mark.attributes
    const numbering = numberingOf(type)
    return { paragraph, marker: { kind: 'ordered', numbering, start: Number(startAt) || 1 } }
  }
  if (mark) return { paragraph, marker: { kind: 'unordered' } }
  const typed = paragraph.runs[0]?.math ? null : TYPED.exec(wordsOf(paragraph))
  if (!typed || !all.some((other) => other !== paragraph && TYPED.test(wordsOf(other)))) return { paragraph }
  const start = Number(typed.groups?.number)
  return {
    paragraph: { ...paragraph, runs: withoutStart(paragraph.runs, typed[0].length) },
    marker: start >= 0 ? { kind: 'ordered', numbering: 'arabic', start } : { kind: 'unordered' },
  }
}

/** Where the line's first sign stands. */
const indentOf = ({ paragraph: { margin, hang } }: Entry): number => margin - hang

/** Whether it belongs under an item. People indent with levels, with margins, and under a bullet with blanks. */
export function isUnder(entry: Entry, item: Entry): boolean {
  const [inner, outer] = [entry.paragraph, item.paragraph]
  if (inner.level !== outer.level && entry.marker) return inner.level > outer.level
  const hasBlanks = !entry.marker && item.marker !== undefined && /^(?:\t| {2})/.test(wordsOf(inner))
  return inner.level > outer.level || hasBlanks || indentOf(entry) > indentOf(item) + LEAST_INDENT
}

/** Several items on one click come one after the other, as AsciiDoc gives each item of a list its own. */
function withSteps(list: List, clicks: number[], from: number): List {
  if (clicks.every((click) => click <= from)) return list
  if (clicks.length > 1 && clicks.every((click) => click === clicks[0]) && !list.items.some(hasSteps))
    return { ...list, step: { index: clicks[0] ?? 0 } }
  let last = from
  const items = list.items.map((item, at) => {
    last = Math.max(clicks[at] ?? 0, last + 1 / 1024)
    return { ...item, step: { index: last } }
  })
  return { ...list, items }
}

const hasSteps = ({ blocks }: ListItem) =>
  blocks.some((block) => block.type === 'list' && (block.step || block.items[0]?.step))

interface Branch {
  entry: Entry
  under: Entry[]
}

const isSameKind = (a: Marker | undefined, b: Marker | undefined) =>
  !b || (a?.kind === b.kind && a.numbering === b.numbering)

/**
 * `from` is the click on which what holds them comes. A new list starts where the kind of marker changes, and where
 * items that are there from the start give way to those that come on a click.
 */
export function listsOf(
  entries: Entry[],
  from: number,
  itemOf: (entry: Entry) => ListItem['inlines'],
  isNested = false,
): Block[] {
  const groups: Branch[][] = []
  for (const entry of entries) {
    const group = groups.at(-1)
    const last = group?.at(-1)
    const startsClicks = !isNested && last && last.entry.click <= from && entry.click > from
    if (last && isUnder(entry, last.entry)) last.under.push(entry)
    else if (group && isSameKind(group[0]?.entry.marker, entry.marker) && !startsClicks)
      group.push({ entry, under: [] })
    else groups.push([{ entry, under: [] }])
  }
  return groups.map((group) => {
    const { kind = 'unordered', numbering, start = 1 } = group[0]?.entry.marker ?? {}
    const items = group.map(({ entry, under }) =>
      build.item(itemOf(entry), { blocks: listsOf(under, Math.max(from, entry.click), itemOf, true) }),
    )
    const list = build.list(items, { kind, marker: numbering, start: start === 1 ? undefined : start })
    return withSteps(
      list,
      group.map(({ entry }) => entry.click),
      from,
    )
  })
}
