import type { AbstractBlock } from '@asciidoctor/core'
import type { CellNode, TableNode } from './tables.js'

interface Written {
  rawTitle: string | null
  /** That of a list item or a cell. */
  _text?: string | null
  /** A cell's substitutions. */
  _subs?: string[] | null
  lines?: unknown
}

/** All that stands directly in a node, in reading order: blocks, items, terms, cells, and the blocks of a cell. */
export function childrenOf(node: AbstractBlock): AbstractBlock[] {
  if (node.context === 'table_cell') return (node as CellNode).innerDocument?.blocks ?? []
  // Each of its items is a list of terms and a description, which may be missing.
  if (node.context === 'dlist') return node.blocks.flat(2).filter(Boolean)
  if (node.context !== 'table') return node.blocks ?? []
  const { head, body, foot } = (node as TableNode).rows
  return [head, body, foot].flat(2)
}

/** A title as the author typed it. */
export const writtenTitleOf = (node: AbstractBlock): string | undefined =>
  (node as AbstractBlock & Written).rawTitle ?? undefined

/** A node's own text as the author typed it, if passthroughs and macros are looked for in it. */
export function writtenTextOf(node: AbstractBlock): string | undefined {
  const { _text, _subs, lines } = node as AbstractBlock & Written
  if (!(_subs ?? node.subs).includes('macros')) return undefined
  return _text ?? (Array.isArray(lines) ? lines.join('\n') : undefined)
}

/** A section or a titled block, whose number may be changed. */
export interface Numbered {
  numeral?: string | number | null
  /** Such as `Figure 1. ` or `Appendix A: `. */
  caption?: string | null
  numbered?: boolean | 'chapter'
}
