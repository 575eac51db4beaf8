// Draws any grid layout. Its parts keep the markup that they have elsewhere, and say in attributes what they are.
import type { DescriptionList, List, Node } from '@crossdeck/ir'
import { type Grid, type GridHolder, gridOf, type Part } from '@crossdeck/ir/internal'
import { type Attributes, type Content, declarations, h } from '../html.js'
import type { RenderState } from '../renderer.js'

export const gridIn = (node: GridHolder, state: RenderState): Grid | undefined =>
  state.arrangedSlide && !state.isInNotes ? gridOf(node, state.arrangedSlide, state.deck) : undefined

/** How many parts the last row has, if it is not full. */
const inShortRow = ({ parts, columns }: Grid): number => parts.length % columns

/** For the element whose children are the parts. */
function gridAttributes(grid: Grid, state: RenderState): Attributes {
  const { layout, columns } = grid
  state.needs.add('grids')
  return {
    'data-grid': state.tools.theme.cards,
    style: declarations({
      '--across': String(columns),
      '--last-row-start': inShortRow(grid) ? String(columns - inShortRow(grid) + 1) : undefined,
      '--part-text': `${layout.sizes.text}em`,
      '--part-heading': `${layout.sizes.heading}em`,
      '--part-label': `${layout.sizes.label}em`,
    }),
  }
}

const dataOf = (part: Part, grid: Grid) => ({
  ...(part.label && { label: part.label }),
  ...(part.heading.length > 0 && { titled: '' }),
  ...(part === grid.parts[grid.parts.length - inShortRow(grid)] && { indented: '' }),
})

/** The items of a list, and the attributes for the element around them, if that is a grid. */
export function itemsOf(list: List | DescriptionList, state: RenderState): { items: Node[]; grid?: Attributes } {
  const grid = gridIn(list, state)
  if (!grid) return { items: list.items }
  const items = grid.parts.flatMap((part) =>
    part.nodes.map((item) => ({ ...item, data: { ...item.data, ...dataOf(part, grid) } })),
  )
  return { items, grid: gridAttributes(grid, state) }
}

/** Each part is an element of its own, which takes over the step of its first block. */
export function blocksInGrid(grid: Grid, state: RenderState): Content {
  const parts = grid.parts.map((part) => {
    const [{ step, ...first }, ...others] = part.nodes
    const attributes = state.attributes({ type: 'span', step, data: dataOf(part, grid), inlines: [] })
    return h('div', attributes, state.render([first, ...others]))
  })
  return h('div', gridAttributes(grid, state), parts)
}
