import type { Block, Container } from '../schema/block.js'
import type { Deck } from '../schema/deck.js'
import type { Slide } from '../schema/slide.js'
import type { GridLayout, PartSizes } from './definition.js'
import { type Headings, headingsOf } from './headings.js'
import { GRID_LAYOUTS } from './index.js'
import { type GridHolder, type Part, partsOf } from './parts.js'
import { widthOf } from './width.js'

export interface Grid {
  layout: GridLayout
  parts: Part[]
  columns: number
  sizes: PartSizes
  headings: Headings
  /** The parts stand above and below one line by turns, each half a part further on. */
  alternates: boolean
  /** They lead downwards from one to the next, in one column. */
  isUpright: boolean
  /** The text in each part is centred. */
  isCentred: boolean
  /** A last row that is not full is centred, unless the parts lead from one to the next. */
  centresLastRow: boolean
}

/** The grid layout that one of these roles names. */
export const gridLayoutIn = ({ roles }: { roles?: readonly string[] }): GridLayout | undefined =>
  roles && GRID_LAYOUTS.find(({ role }) => roles.includes(role))

const isList = ({ type }: { type: string }) => type === 'list' || type === 'descriptionList'

interface Holder<Each> {
  roles?: readonly string[]
  blocks: readonly Each[]
}

/**
 * The list that a role around it is meant for: one that is alone there. A figure's list may also have blocks without
 * headings beside it, such as an introduction or a source.
 */
export function listMeantBy<Each extends { type: string; title?: unknown }>(holder: Holder<Each>): Each | undefined {
  const layout = gridLayoutIn(holder)
  if (!layout) return undefined
  const list = holder.blocks.find(isList)
  const isBeside = (block: Each) => layout.figure && !block.title && block.type !== 'heading' && !isList(block)
  return holder.blocks.every((block) => block === list || isBeside(block)) ? list : undefined
}

function holderAround(list: Block, outer: Slide | Container): Slide | Container | undefined {
  if (outer.blocks.includes(list)) return listMeantBy(outer) === list ? outer : undefined
  return outer.blocks.map((block) => block.type === 'container' && holderAround(list, block)).find(Boolean) || undefined
}

/** The node whose role decides whether this one is a grid. */
function askerOf(node: GridHolder, slide: Slide): GridHolder | undefined {
  if ('items' in node) return gridLayoutIn(node) ? node : holderAround(node, slide)
  return listMeantBy(node) ? undefined : node
}

function takesTurns(count: number, columns: number, from: number | undefined): boolean {
  if (from === undefined || columns === 1) return false
  return count > columns ? count <= 2 * columns : count >= from
}

/** The grid that a role makes of a slide, or of a container or list on it. */
export function gridOf(node: GridHolder, slide: Slide, deck: Deck): Grid | undefined {
  const asker = askerOf(node, slide)
  const layout = asker && gridLayoutIn(asker)
  const parts = layout ? partsOf(node, layout) : []
  if (!layout || parts.length === 0) return undefined
  const { figure } = layout
  const width = widthOf(node, slide, deck)
  const headings = headingsOf(parts, figure)
  const wanted = node.cols ?? asker.cols
  const isSequence = figure?.joint === 'arrow' || figure?.joint === 'line'
  const columns = wanted ?? layout.columns(parts.length, width, headings.ems)
  const alternates = !wanted && takesTurns(parts.length, columns, figure?.alternatesFrom)
  return {
    layout,
    parts,
    columns,
    sizes: layout.sizes(width / (alternates ? (parts.length + 1) / 2 : columns), Math.ceil(parts.length / columns)),
    headings,
    alternates,
    isUpright: isSequence && columns === 1 && parts.length > 1,
    isCentred:
      figure?.centres === 'always' || (figure?.centres === 'headings' && parts.every(({ body }) => body.length === 0)),
    centresLastRow: !isSequence,
  }
}

/** Whether a grid is all of a slide's content. */
export const isAllGrid = (slide: Slide): boolean =>
  Boolean(gridLayoutIn(slide) ?? (slide.blocks.length === 1 && slide.blocks.every(gridLayoutIn)))
