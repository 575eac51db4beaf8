// Draws any grid layout. Its parts keep the markup that they have elsewhere, and say in attributes what they are.
import type { DescriptionList, List, Node } from '@crossdeck/ir'
import { type Grid, type GridHolder, gridOf, type Part } from '@crossdeck/ir/internal'
import { type Attributes, type Content, declarations, h } from '../html.js'
import type { RenderState } from '../renderer.js'

export const gridIn = (node: GridHolder, state: RenderState): Grid | undefined =>
  state.arrangedSlide && !state.isInNotes ? gridOf(node, state.arrangedSlide, state.deck) : undefined

/** How many parts the last row has, if it is not full and is centred. */
const inShortRow = ({ parts, columns, centresLastRow }: Grid): number => (centresLastRow ? parts.length % columns : 0)

/** For the element whose children are the parts. */
function gridAttributes(grid: Grid, state: RenderState): Attributes {
  const { layout, parts, columns, sizes, headings, alternates } = grid
  const { figure } = layout
  state.needs.add('grids')
  if (figure) state.needs.add('joints')
  return {
    'data-grid': layout.isBoxed ? state.tools.theme.cards : 'bare',
    'data-joint': figure?.joint,
    'data-alternates': alternates,
    'data-upright': grid.isUpright,
    'data-centred': grid.isCentred,
    'data-one-line': headings.isOneLine,
    style: declarations({
      '--across': String(columns),
      '--halves': alternates ? String(parts.length + 1) : undefined,
      '--last-row-start': inShortRow(grid) ? String(columns - inShortRow(grid) + 1) : undefined,
      '--part-text': `${sizes.text}em`,
      '--part-heading': `${sizes.heading}em`,
      '--part-label': `${sizes.label}em`,
      '--heading-ems': figure && headings.ems.toFixed(2),
    }),
  }
}

const dataOf = (part: Part, index: number, grid: Grid) => ({
  ...(part.label && { label: part.label }),
  ...(part.heading.length > 0 && { titled: '' }),
  ...(index === grid.parts.length - inShortRow(grid) && { indented: '' }),
  ...(grid.layout.figure && index % grid.columns === 0 && { 'row-start': '' }),
})

/** The items of a list, and the attributes for the element around them, if that is a grid. */
export function itemsOf(list: List | DescriptionList, state: RenderState): { items: Node[]; grid?: Attributes } {
  const grid = gridIn(list, state)
  if (!grid) return { items: list.items }
  const items = grid.parts.flatMap((part, index) =>
    part.nodes.map((item) => ({ ...item, data: { ...item.data, ...dataOf(part, index, grid) } })),
  )
  return { items, grid: gridAttributes(grid, state) }
}

/** Each part is an element of its own, which takes over the step of its first block. */
export function blocksInGrid(grid: Grid, state: RenderState): Content {
  const parts = grid.parts.map((part, index) => {
    const [{ step, ...first }, ...others] = part.nodes
    const attributes = state.attributes({ type: 'span', step, data: dataOf(part, index, grid), inlines: [] })
    return h('div', attributes, state.render([first, ...others]))
  })
  return h('div', gridAttributes(grid, state), parts)
}
