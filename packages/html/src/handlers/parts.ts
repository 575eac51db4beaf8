import { wrapParts, type XmlElement } from '@crossdeck/engines/internal/svg'
import type { Shape } from '@crossdeck/icons/internal'
import {
  type Block,
  type Chart,
  type Code,
  type Container,
  columnsOf,
  type Diagram,
  type Image,
  type MathBlock,
  type Slide,
  stepOfDrawnPart,
} from '@crossdeck/ir'
import { SHARES } from '@crossdeck/ir/internal'
import { type Attributes, type Html, h, trusted } from '../html.js'
import type { RenderState } from '../renderer.js'
import { blocksInGrid, gridIn } from './grids.js'

export const blockTitle = (node: Block, state: RenderState, tag = 'div') =>
  node.title && h(tag, { class: 'title', dir: state.dir(node.titleDirection) }, node.caption, state.render(node.title))

export const iconShape = ({ viewBox, paths }: Shape): Html =>
  h('svg', { class: 'icon-shape', viewBox, 'aria-hidden': 'true' }, trusted(paths))

/** Notes are copied into other windows, and slides without a page into another page. Neither has our outlines. */
const canShareOutlines = (state: RenderState) => state.context.standalone && !state.isInNotes

export function shareOutlines(svg: XmlElement, state: RenderState): void {
  if (canShareOutlines(state)) state.tools.glyphs.share(svg)
}

/** For an icon that many slides repeat. */
export const sharedIconShape = (shape: Shape, state: RenderState): Html =>
  canShareOutlines(state) ? state.tools.glyphs.sharedIcon(iconShape(shape)) : iconShape(shape)

/** The element that holds the blocks of a slide or container. Columns are its children, as authors' rules expect. */
export function contentOf(node: Slide | Container, state: RenderState, ...classes: (string | false)[]): Html {
  const grid = gridIn(node, state)
  if (grid) return h('div', { class: classes }, blocksInGrid(grid, state))
  const columns = columnsOf(node)
  const arrangement = columns && [columns.verticalAlign, columns.wraps && 'wrap']
  const hasOwnColumns = columns && !state.markup.isClassic
  const content = hasOwnColumns ? node.blocks.map((block) => amongColumns(block, state)) : state.render(node.blocks)
  return h('div', { class: classes, 'data-columns': arrangement }, content)
}

const isForColumn = (role: string) => role === 'column' || SHARES.has(role)

/** A table is never narrower than its words. As a column it would squeeze the others, so it stands in one. */
function amongColumns(block: Block, state: RenderState): Html {
  if (block.type !== 'table' || !block.roles?.includes('column')) return state.render(block)
  const column = state.attributes({ type: 'span', roles: block.roles.filter(isForColumn), inlines: [] })
  return h('div', column, state.render({ ...block, roles: block.roles.filter((role) => !isForColumn(role)) }))
}

/** The attributes for a further element of a node, which comes with its step but has neither its id nor its roles. */
export const stepAttributes = ({ step }: Pick<Block, 'step'>, state: RenderState, name?: string): Attributes =>
  state.attributes({ type: 'span', step, inlines: [] }, name)

/** The attributes that make a fragment of a drawing's part, if that has a step. */
export function fragmentOfPart(node: Diagram | MathBlock | Chart | Image | Code, part: number) {
  const step = node.type === 'code' ? undefined : stepOfDrawnPart(node, part)
  return step ? { class: 'fragment', 'data-fragment-index': String(step - 1) } : undefined
}

/** Makes fragments of the parts of a drawing that have steps. */
export const stepThroughParts = (svg: XmlElement, node: Diagram | MathBlock | Chart | Image | Code): void =>
  wrapParts(svg, (part) => fragmentOfPart(node, part))

export const menuClass = (index: number, path: string[]): string =>
  index === 0 ? 'menu' : index === path.length - 1 ? 'menuitem' : 'submenu'
