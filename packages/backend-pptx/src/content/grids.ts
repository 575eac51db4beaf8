// Draws any grid layout.
import type { Inline } from '@crossdeck/ir'
import { type Grid, type GridHolder, gridOf, type Part } from '@crossdeck/ir/internal'
import type { Frame, Item } from '../model.js'
import { itemsOf } from './blocks.js'
import { styleOfRoles } from './roles.js'
import { cuesIn, directed, idsIn, type Setting, styled } from './setting.js'
import { flowOf, framed, plain } from './text.js'

function frameOf({ template: { theme }, scene: { colours }, accent, ink }: Setting): Frame {
  const corner = theme.corner * theme.text.size
  if (colours.panel.name !== ink) return { fill: colours.panel, corner }
  if (theme.cards === 'outlined') return { outline: { name: ink }, outlineWidth: 3, corner }
  if (theme.cards === 'ruled') return { fill: { name: ink, alpha: 0.04 }, topBar: { name: accent } }
  return { fill: { name: accent, alpha: 0.08 }, corner }
}

/** Text in a part stands closer to its heading than text on a slide. */
const tightened = (items: Item[]): Item[] =>
  items.map((item) =>
    item.kind === 'text'
      ? { ...item, paragraphs: item.paragraphs.map((each) => ({ ...each, gap: Math.min(each.gap ?? 0.3, 0.3) })) }
      : item,
  )

function itemOf({ nodes: [first], label = '', heading, body }: Part, { sizes }: Grid['layout'], outer: Setting): Item {
  const own = { lists: [], cues: cuesIn(first, outer.cues), ids: idsIn(first, outer) }
  const inBox = styled({ ...directed(outer, first.direction), ...own }, { size: sizes.text })
  const withRoles = styled(inBox, styleOfRoles(first.roles, inBox))
  const line = (inlines: Inline[], size: number) =>
    flowOf(inlines, styled(withRoles, { isBold: true, colour: { name: outer.accent } }), { size, gap: 0.3 })
  // A block is in the body with its roles, and an item is not.
  const isItem = first.type === 'listItem' || first.type === 'descriptionItem'
  const items = [
    ...line([plain(label)], sizes.label),
    ...heading.flatMap((inlines) => line(inlines, sizes.heading)),
    ...itemsOf(body, isItem ? withRoles : inBox),
  ]
  return framed(tightened(items), frameOf(outer), inBox)
}

/** The grid that a role makes of a node, if one does. */
export function gridIn(node: GridHolder, setting: Setting): Item[] | undefined {
  const grid = setting.isInNotes ? undefined : gridOf(node, setting.slide, setting.deck)
  if (!grid) return undefined
  const items = grid.parts.map((part) => itemOf(part, grid.layout, setting))
  return [{ kind: 'grid', items, columns: grid.columns, cues: [] }]
}
