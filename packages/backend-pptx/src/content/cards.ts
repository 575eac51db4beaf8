import type { Block, Cards, DescriptionList, Inline, List, Node } from '@crossdeck/ir'
import type { Frame, Item } from '../model.js'
import { contentOf, itemsOf } from './blocks.js'
import { cuesIn, type Setting, styled } from './setting.js'
import { flowOf, framed, plain } from './text.js'

const TEXT_SIZE = 0.88
const HEADING_SIZE = 1.2
const NUMBER_SIZE = 1.8

function frameOf({ template: { theme }, scene: { colours }, accent, ink }: Setting): Frame {
  const corner = theme.corner * theme.text.size
  if (colours.panel.name !== ink) return { fill: colours.panel, corner }
  if (theme.cards === 'outlined') return { outline: { name: ink }, outlineWidth: 3, corner }
  if (theme.cards === 'ruled') return { fill: { name: ink, alpha: 0.04 }, topBar: { name: accent } }
  return { fill: { name: accent, alpha: 0.08 }, corner }
}

const headingOf = (inlines: Inline[], setting: Setting, size = HEADING_SIZE) =>
  flowOf(inlines, styled(setting, { isBold: true, colour: { name: setting.accent } }), { size, gap: 0.3 })

/** Text on a card stands closer to its heading than text on a slide. */
const tightened = (items: Item[]): Item[] =>
  items.map((item) =>
    item.kind === 'text'
      ? { ...item, paragraphs: item.paragraphs.map((each) => ({ ...each, gap: Math.min(each.gap ?? 0.3, 0.3) })) }
      : item,
  )

/** A card for each part. It comes with the step of the node that `leadOf` gives. */
function cardsFor<Part>(
  parts: readonly Part[],
  { columns }: Cards,
  outer: Setting,
  leadOf: (part: Part) => Node | undefined,
  fill: (part: Part, setting: Setting, index: number) => Item[],
): Item {
  const items = parts.map((part, index) => {
    const lead = leadOf(part)
    const cues = lead ? cuesIn(lead, outer.cues) : outer.cues
    const setting = styled({ ...outer, lists: [], cues, leadsCard: lead }, { size: TEXT_SIZE })
    return framed(tightened(fill(part, setting, index)), frameOf(outer), setting)
  })
  return { kind: 'cards', items, columns, cues: [] }
}

/** A block's title or a heading heads the card, and a sidebar or example gives up its own box. */
function onCard([first, ...others]: Block[], setting: Setting): Item[] {
  const rest = itemsOf(others, setting)
  if (first?.type === 'heading') return [...headingOf(first.inlines, setting), ...rest]
  if (first?.type !== 'container' && first?.type !== 'paragraph' && first?.type !== 'list')
    return itemsOf(first ? [first] : [], setting)
  const untitled = { ...first, title: undefined }
  const body =
    first.type === 'container' ? contentOf(first, setting) : itemsOf([untitled], { ...setting, leadsCard: untitled })
  return [...headingOf(first.title ?? [], setting), ...body]
}

export const blockCards = (cards: Cards, setting: Setting): Item =>
  cardsFor(cards.groups, cards, setting, ([first]) => first, onCard)

export const listCards = (node: List, cards: Cards, outer: Setting): Item =>
  cardsFor(
    node.items,
    cards,
    outer,
    (item) => item,
    ({ inlines, blocks, checked }, setting, index) => {
      const number = node.kind === 'unordered' ? [] : [plain(String((node.start ?? 1) + index))]
      const text = checked === undefined ? inlines : [plain(checked ? '\u2713 ' : '\u25a1 '), ...inlines]
      return [
        ...headingOf(number, setting, NUMBER_SIZE),
        ...(blocks.length > 0 ? headingOf(text, setting) : flowOf(text, setting)),
        ...itemsOf(blocks, setting),
      ]
    },
  )

export const descriptionCards = (node: DescriptionList, cards: Cards, outer: Setting): Item =>
  cardsFor(
    node.items,
    cards,
    outer,
    (item) => item,
    ({ terms, inlines, blocks }, setting) => [
      ...terms.flatMap((term) => headingOf(term.inlines, setting)),
      ...flowOf(inlines, setting),
      ...itemsOf(blocks, setting),
    ],
  )
