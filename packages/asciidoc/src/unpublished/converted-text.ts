import type { AbstractBlock, AbstractNode, Document } from '@asciidoctor/core'
import { entriesAbove } from './attribute-entries.js'
import type { TableNode } from './tables.js'

/** While it loads, Asciidoctor converts all titles, and then the text of all list items and cells, and keeps them. */
interface Converting {
  _resolveAllTexts(root: AbstractBlock, withItemsAndCells: boolean): Promise<void>
  _counters: Record<string, unknown>
}
interface Converted extends AbstractBlock {
  rawTitle: string | null
  _text?: string | null
  text?: string | null
  precomputeText(): Promise<void>
}

/** Leaves list items and cells for lowering to convert, so that their counters and footnotes are in reading order. */
export function convertOnlyTitlesWhileLoading(document: Document): void {
  const converting = document as unknown as Converting
  const convert = converting._resolveAllTexts.bind(document)
  converting._resolveAllTexts = (root, withItemsAndCells) =>
    withItemsAndCells || isPassedOver(root) ? Promise.resolve() : convert(root, false)
}

/** A block with no title in it, and no attribute entry on which a later title could depend. */
const isPassedOver = (block: AbstractBlock): boolean =>
  block.context !== 'document' &&
  block.context !== 'dlist' &&
  !(block as Converted).rawTitle &&
  block.attributes.reftext === undefined &&
  entriesAbove(block).length === 0 &&
  block.blocks.every(isPassedOver)

/** The items and cells in a block, at any depth. A description list holds pairs of terms and a description. */
function textsIn(block: AbstractBlock): Converted[] {
  const cells = block.context === 'table' ? Object.values((block as TableNode).rows).flat(2) : []
  const children = [...[block.blocks ?? []].flat(3), ...cells].filter(Boolean)
  return [...('_text' in block ? [block as Converted] : []), ...children.flatMap(textsIn)]
}

/** Converts the text of a node's items and cells for as long as `use` takes. Lowering converts them again. */
export async function whileTextsAreConverted(node: AbstractNode, use: () => Promise<string>): Promise<string> {
  const texts = textsIn(node as AbstractBlock)
  for (const each of texts) await each.precomputeText()
  try {
    return node.context === 'list_item'
      ? `<p>${texts[0]?.text ?? ''}</p>${await (node as AbstractBlock).content()}`
      : await use()
  } finally {
    for (const each of texts) each.text = each._text
  }
}

/** Gives a loaded document another converter, and drops all that its first converter made. */
export async function convertAgainWith(converter: object, document: Document): Promise<void> {
  const documents = [document]
  const forget = (block: AbstractBlock) => {
    const node = block as Converted
    node.title = node.rawTitle
    if (node._text !== undefined) node.text = node._text
    const cells = node.context === 'table' ? Object.values((block as TableNode).rows).flat(2) : []
    documents.push(...cells.flatMap((cell) => cell.innerDocument ?? []))
    // A description list holds pairs of terms and a description.
    for (const child of [...[node.blocks ?? []].flat(3), ...cells]) if (child) forget(child)
  }
  for (const each of documents) for (const block of [each.getHeader() ?? [], each.blocks].flat()) forget(block)

  for (const each of documents) {
    const converting = each as unknown as Converting
    each.setConverter(converter)
    each.catalog.footnotes.length = 0
    converting._counters = {}
  }
  for (const each of documents) await (each as unknown as Converting)._resolveAllTexts(each, false)
  document.restoreAttributes()
}
