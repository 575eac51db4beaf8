// Draws any grid layout.
import type { Inline } from '@crossdeck/ir'
import { type Grid, type GridHolder, gridOf, type Part } from '@crossdeck/ir/internal'
import type { Frame, Item, Joints } from '../model.js'
import { itemsOf } from './blocks.js'
import { styleOfRoles } from './roles.js'
import { cuesIn, directed, idsIn, isMirrored, type Setting, styled, styleOfLang } from './setting.js'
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

const holdsNames = ({ layout, isCentred }: Grid) => layout.isBoxed && isCentred

/** In ems of the slide's text. */
function paddingOf(grid: Grid): [across: number, down: number] {
  const { layout, alternates, isUpright, sizes } = grid
  const em = sizes.text
  switch (layout.figure?.joint) {
    case 'arrow':
      if (isUpright) return [0.65 * em, 0.5 * em]
      return holdsNames(grid) ? [0.4 * em, 1.3] : [0.65 * em, 0.9 * em]
    case 'line':
      return [isUpright ? em : alternates ? 0.6 * em : 0, 0]
    case 'divider':
      return [0.9 * em, 0.6 * em]
    default:
      return [Math.min(0.86 * em, 0.75), 0.5]
  }
}

/** A figure keeps to its joints, even on a slide whose text is centred. */
function alignOf({ layout, isCentred }: Grid, { align }: Setting): Setting['align'] {
  if (!layout.figure) return align
  return isCentred ? (align ?? 'center') : undefined
}

function itemOf({ nodes: [first], label = '', heading, body }: Part, grid: Grid, outer: Setting): Item {
  const { layout, sizes } = grid
  const own = { lists: [], cues: cuesIn(first, outer.cues), ids: idsIn(first, outer), align: alignOf(grid, outer) }
  const inBox = styled({ ...directed(outer, first.direction), ...own }, { size: sizes.text })
  const withRoles = styled(inBox, { ...styleOfRoles(first.roles, inBox), ...styleOfLang(first) })
  const line = (inlines: Inline[], size: number, leads?: boolean) =>
    flowOf(inlines, styled(withRoles, { isBold: true, colour: { name: outer.accent } }), { size, gap: 0.3, leads })
  // A block is in the body with its roles, and an item is not.
  const isItem = first.type === 'listItem' || first.type === 'descriptionItem'
  const items = [
    ...line([plain(label)], sizes.label),
    ...heading.flatMap((inlines) => line(inlines, sizes.heading, true)),
    ...itemsOf(body, isItem ? withRoles : inBox),
  ]
  return framed(tightened(items), { ...(layout.isBoxed && frameOf(outer)), padding: paddingOf(grid) }, inBox)
}

function jointsOf(grid: Grid, { accent, ink, template, style, scene }: Setting): Joints | undefined {
  const { layout, sizes, headings, alternates, isUpright } = grid
  return (
    layout.figure && {
      joint: layout.figure.joint,
      accent: scene.colours.legible({ name: accent }),
      hairline: { name: ink, alpha: template.theme.shades.rule },
      size: sizes.text * (style.size ?? 1),
      padding: paddingOf(grid)[0],
      isInMiddle: holdsNames(grid),
      isOneLine: headings.isOneLine,
      alternates,
      isUpright,
    }
  )
}

/** The grid that a role makes of a node, if one does. */
export function gridIn(node: GridHolder, setting: Setting): Item[] | undefined {
  const grid = setting.isInNotes ? undefined : gridOf(node, setting.slide, setting.deck)
  if (!grid) return undefined
  const { parts, columns, layout, centresLastRow } = grid
  const items = parts.map((part) => itemOf(part, grid, setting))
  const isTurned = setting.direction !== undefined && (setting.direction === 'rtl') !== isMirrored(setting)
  const joints = jointsOf(grid, setting)
  return [{ kind: 'grid', items, columns, isBoxed: layout.isBoxed, centresLastRow, isTurned, joints, cues: [] }]
}
