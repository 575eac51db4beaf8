import type { AbstractBlock, ListItem } from '@asciidoctor/core'

/** The `blocks` of a description list are no blocks, but pairs of terms and a description. */
export const entriesOf = (list: AbstractBlock) => list.blocks as unknown as [ListItem[], ListItem | null][]
