import type { AbstractBlock, AbstractNode, Document } from '@asciidoctor/core'

/** Asciidoctor does not export the types of its table's parts. */
export interface CellNode extends AbstractBlock {
  text: string | null
  colspan: number | null
  rowspan: number | null
  innerDocument: Document | null
  source(): string | null
  precomputeText(): Promise<void>
}

export interface TableNode extends AbstractBlock {
  columns: AbstractNode[]
  rows: Record<'head' | 'body' | 'foot', CellNode[][]>
}

/** The colour that `{set:cellbgcolor:…}` had given when the cell's text was converted. Asciidoctor keeps none for an `a|` cell. */
export function backgroundOf(cell: CellNode): string | undefined {
  if (!cell.innerDocument) return (cell as { _cellbgcolor?: string })._cellbgcolor ?? undefined
  const holder = cell.source()?.includes('{set:cellbgcolor') ? cell.innerDocument : cell.document
  return (holder.attributes.cellbgcolor as string | undefined) ?? undefined
}

/** Once loading is over, the document in a cell would log to the console. This gives it the logger of the whole. */
export function shareLogger({ innerDocument, document }: CellNode): void {
  if (innerDocument) Object.defineProperty(innerDocument, 'logger', { value: document.logger, configurable: true })
}
