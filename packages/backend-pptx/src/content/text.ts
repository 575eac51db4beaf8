import type { Inline } from '@crossdeck/ir'
import type { Frame, Item, Paragraph, Run, TextItem } from '../model.js'
import { LARGEST_INLINE, runsOf } from './inlines.js'
import type { Setting } from './setting.js'

export const plain = (value: string): Inline => ({ type: 'text', value })

export const textItem = (paragraphs: Paragraph[]): TextItem => ({ kind: 'text', paragraphs, cues: [] })

export const paragraphOf = (
  runs: Run[],
  { depth, align, direction, cues }: Setting,
  more: Partial<Paragraph> = {},
): Paragraph => ({
  runs,
  level: Math.min(Math.max(depth - 1, 0), 8),
  isInItem: depth > 0,
  gap: depth > 0 ? 0.25 : 0.65,
  align,
  direction,
  cues,
  ...more,
})

/** A paragraph, and below it those of its pictures that are too large to stand in a line. */
export function flowOf(inlines: readonly Inline[], setting: Setting, more: Partial<Paragraph> = {}): Item[] {
  const all = runsOf(inlines, setting)
  const isLarge = ({ picture }: Run) => picture !== undefined && picture.ems > LARGEST_INLINE
  const runs = all.filter((run) => !isLarge(run))
  const columns = all.flatMap(({ picture }) =>
    picture && picture.ems > LARGEST_INLINE
      ? {
          items: [
            {
              kind: 'picture',
              file: picture.file,
              alt: picture.alt,
              height: String(picture.ems * 32),
              zoom: 1,
              cues: setting.cues,
            } satisfies Item,
          ],
        }
      : [],
  )
  const hasText = more.bullet || runs.some(({ text, picture }) => picture || text.trim())
  return [
    ...(hasText ? [textItem([paragraphOf(runs, setting, more)])] : []),
    ...(columns.length > 0 ? [{ kind: 'row', columns, cues: [] } satisfies Item] : []),
  ]
}

/** Running text and lists that follow one another are one body of text. */
export function joined(items: Item[]): Item[] {
  const result: Item[] = []
  for (const item of items) {
    const last = result.at(-1)
    if (isPlainText(item) && last && isPlainText(last) && !item.morphId && !last.morphId)
      last.paragraphs.push(...item.paragraphs)
    else result.push(isPlainText(item) ? { ...textItem([...item.paragraphs]), morphId: item.morphId } : item)
  }
  return result
}

export const isPlainText = (item: Item): item is TextItem & { frame: undefined } => item.kind === 'text' && !item.frame

/** One shape with its text, or else a panel behind several. */
export function framed(inner: Item[], frame: Frame, { cues }: Setting): Item {
  const items = joined(inner)
  const [only] = items
  return items.length === 1 && only && isPlainText(only)
    ? { ...only, frame, cues }
    : { kind: 'group', items, frame, cues }
}

/** All the text in some items, for a place that can hold nothing else. */
export const paragraphsIn = (items: Item[]): Paragraph[] =>
  items.flatMap((item): Paragraph[] => {
    if (item.kind === 'text') return item.paragraphs
    if (item.kind === 'picture') return []
    if (item.kind === 'group' || item.kind === 'cards') return paragraphsIn(item.items)
    return (item.kind === 'row' ? item.columns : item.rows.flat()).flatMap((part) => paragraphsIn(part?.items ?? []))
  })

/** A shade of the text's colour, or on a background of the slide's own, the theme's paper. */
export const tint = ({ isToned }: Setting) => (isToned ? { name: 'bg1' } : { name: 'tx1', alpha: 0.06 })

/** What stands in a filled frame is on the theme's paper again. */
export const onPaper = (setting: Setting): Setting => ({
  ...setting,
  ink: 'tx1',
  accent: 'accent1',
  depth: 0,
  style: { ...setting.style, colour: setting.isToned ? undefined : setting.style.colour },
})
