import type { XmlElement } from '../svg/tree.js'
import { lineageOf, type Styled, treeOf } from './css/cascade.js'
import { transformed } from './dom/boxes.js'
import { inPage } from './dom/page.js'
import { fromTree } from './dom/trees.js'

/** Graphviz scales all of a graph that has a `size`. */
function sizeInDrawing(node: Styled): number {
  const em = { x: 0, y: 0, width: node.fontSize, height: node.fontSize }
  return lineageOf(node).reduce((box, { attributes }) => transformed(box, attributes.transform), em).height
}

/** The size that three quarters of a drawing's letters do not exceed, so that neither a title nor small print decides. */
export function textSizeOf(root: XmlElement): number | undefined {
  const sizes = treeOf(inPage(fromTree(root)))
    .filter(({ name }) => name === 'text' || name === 'tspan')
    .flatMap((node) => {
      const letters = node.children.filter((child) => typeof child === 'string').join('')
      return new Array<number>(letters.trim().length).fill(sizeInDrawing(node))
    })
    .sort((a, b) => a - b)
  return Number(sizes[Math.floor(sizes.length * 0.75)]?.toFixed(2)) || undefined
}
