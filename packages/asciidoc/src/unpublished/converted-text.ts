import type { AbstractBlock, Document } from '@asciidoctor/core'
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
}

/** Leaves list items and cells for lowering to convert, so that their counters and footnotes are in reading order. */
export function convertOnlyTitlesWhileLoading(document: Document): void {
  const converting = document as unknown as Converting
  const convert = converting._resolveAllTexts.bind(document)
  converting._resolveAllTexts = async (root, withItemsAndCells) =>
    withItemsAndCells ? undefined : convert(root, false)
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
