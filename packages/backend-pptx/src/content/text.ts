import { type Inline, visit } from '@crossdeck/ir'
import type { Frame, Item, Paragraph, Run, TextItem } from '../model.js'
import { LARGEST_INLINE, PIXELS_PER_EM } from './inline-pictures.js'
import { runsOf } from './inlines.js'
import type { Setting } from './setting.js'

export const plain = (value: string): Inline => ({ type: 'text', value })

export const textItem = (paragraphs: Paragraph[]): TextItem => ({ kind: 'text', paragraphs, cues: [] })

export const paragraphOf = (
  runs: Run[],
  { lists, align, direction, cues, ids }: Setting,
  more: Partial<Paragraph> = {},
): Paragraph => ({ runs, lists, gap: lists.length > 0 ? 0.25 : undefined, align, direction, cues, ids, ...more })

/** A paragraph, and those of its pictures that are too large to stand in a line: below it, or if they are all of it, at its bullet. */
export function flowOf(inlines: readonly Inline[], setting: Setting, more: Partial<Paragraph> = {}): Item[] {
  const { cues, lists } = setting
  const all = runsOf(inlines, setting)
  const runs = all.filter(({ picture }) => !picture || picture.ems <= LARGEST_INLINE)
  const pictures = all.flatMap(({ picture }): Item[] => {
    if (!picture || picture.ems <= LARGEST_INLINE) return []
    const { file, alt, ems, link } = picture
    return [
      {
        kind: 'picture',
        file,
        alt,
        link,
        height: { amount: ems * PIXELS_PER_EM, unit: 'px' },
        zoom: 1,
        align: lists.length > 0 ? 'left' : undefined,
        cues,
      },
    ]
  })
  const hasText = runs.some(({ text, picture }) => picture || text.trim())
  const ids = [...(setting.ids ?? [])]
  visit(inlines, (node) => 'id' in node && node.id && ids.push(node.id))
  const text = textItem([
    paragraphOf(hasText ? runs : [{ text: '\u00a0' }], setting, { ...more, ids, fillsWidth: setting.fillsWidth }),
  ])
  if (pictures.length === 0) return hasText || more.bullet ? [text] : []
  const row: Item = { kind: 'row', columns: pictures.map((picture) => ({ items: [picture] })), lists, cues: [] }
  if (hasText) return [text, row]
  return more.bullet ? [{ kind: 'group', isPile: true, items: [text, row], cues: [] }] : [row]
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
    if (item.kind === 'picture' || item.kind === 'chart') return []
    if (item.kind === 'group' || item.kind === 'grid') return paragraphsIn(item.items)
    return (item.kind === 'row' ? item.columns : item.rows.flat()).flatMap((part) => paragraphsIn(part?.items ?? []))
  })

/** For what is in a frame or a cell, which is indented as a whole. */
export const outOfLists = (setting: Setting): Setting => ({ ...setting, lists: [] })
