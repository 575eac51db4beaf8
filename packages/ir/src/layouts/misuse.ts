import type { RenderContext } from '../backend.js'
import { positionOf } from '../queries.js'
import type { Deck } from '../schema/deck.js'
import type { Slide } from '../schema/slide.js'
import { type Node, visit } from '../traverse.js'
import { gridLayoutIn, gridOf } from './grid.js'
import type { GridHolder } from './parts.js'

const HOLDERS: Node['type'][] = ['slide', 'container', 'list', 'descriptionList']
const isHolder = (node: Node): node is GridHolder => HOLDERS.includes(node.type)

/** A role may be meant for the author's own CSS. */
const mayHaveOwnStyles = ({ stylesheets, insertions }: Deck) => stylesheets.length + insertions.length > 0

const underFramework = (word: string) =>
  `"${word}" has no effect under the framework's own theme; set :slides-theme: to use it`

function misuseOf(node: Node, slide: Slide, deck: Deck, { look }: RenderContext): string | undefined {
  const layout = 'roles' in node ? gridLayoutIn(node) : undefined
  if (layout && !mayHaveOwnStyles(deck)) {
    if (!isHolder(node)) return `".${layout.role}" has no effect here; it is for lists, slides and open blocks`
    if ('blocks' in node && node.blocks.length === 0)
      return `".${layout.role}" has no effect here, as nothing is below it`
    if (look === 'framework' && layout.figure) return underFramework(`.${layout.role}`)
  }
  if (!isHolder(node)) return undefined
  if (look === 'framework') return node.cols ? underFramework('cols') : undefined
  const grid = gridOf(node, slide, deck)
  return grid?.layout.figure?.headings === 'numbers' && grid.parts.some(({ heading }) => heading.length === 0)
    ? `".${grid.layout.role}" needs a figure for each item; write it as "42%:: its label"`
    : undefined
}

/** Warns of each grid role on a slide that cannot do what it was written for. */
export function warnOfMisusedGrids(slide: Slide, deck: Deck, context: RenderContext): void {
  const seen = slide.notes.length > 0 ? { ...slide, notes: [] } : slide
  visit(seen, (node, ancestors) => {
    const message = misuseOf(node, seen, deck, context)
    if (message) context.warn('ignored', message, positionOf(node, ancestors))
  })
}
