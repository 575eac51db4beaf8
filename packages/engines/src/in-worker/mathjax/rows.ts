import type { MmlNode } from '@mathjax/src/js/core/MmlTree/MmlNode.js'
import { PART } from '../../svg/parts.js'

/** The outermost table with several rows. Of equals, a derivation counts before a matrix beside it. */
function derivationIn(root: MmlNode): MmlNode | undefined {
  for (let level = [root]; level.length > 0; level = level.flatMap(({ childNodes }) => childNodes.filter(Boolean))) {
    const tables = level.filter((node) => node.isKind('mtable') && node.childNodes.length > 1)
    if (tables.length > 0)
      return tables.find(({ attributes }) => String(attributes.get('columnalign')).startsWith('right')) ?? tables[0]
  }
  return undefined
}

const hasContent = (node: MmlNode): boolean =>
  node.isKind('text') || node.childNodes.some((child) => child && hasContent(child))

/** Makes a part of each row, with its equation number. MathJax hands the mark on to what it draws. */
export function markRows(root: MmlNode): void {
  for (const [index, row] of (derivationIn(root)?.childNodes ?? []).filter(hasContent).entries())
    for (const cell of row.childNodes) cell.attributes.set(PART, index + 1)
}
