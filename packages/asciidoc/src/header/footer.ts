import type { AbstractBlock, Document } from '@asciidoctor/core'
import type { DraftInline, FooterChange } from '@crossdeck/passes/internal'
import { defined, type Rule, rewrite, rewriteChildren } from '@crossdeck/passes/internal'
import { rawAttribute } from '../attributes.js'
import type { State } from '../state.js'
import { entriesAbove } from '../unpublished/attribute-entries.js'
import { headerInlines } from './meta.js'

const NAME = 'slides-footer'

/** The footer that holds where lowering has come to. */
export async function readFooter(document: Document, state: State): Promise<DraftInline[] | undefined> {
  const footer = rawAttribute(document, NAME)
  return footer ? rewrite(await headerInlines(document, footer, state), repeatable) : undefined
}

/** A footer is on many slides, so it cannot hold what belongs to one. */
const repeatable: Rule = (node) => {
  if (node.type === 'anchor' || node.type === 'pendingFootnote') return []
  const isUnique = 'id' in node || 'step' in node
  return isUnique ? rewriteChildren(defined({ ...node, id: undefined, step: undefined }), repeatable) : undefined
}

/** Whether the footer is set or unset right above a block. */
export const changesFooter = (node: AbstractBlock): boolean =>
  entriesAbove(node).some(({ name }) => name === NAME) && !node.document.isAttributeLocked(NAME)

/** Call it when that block has just been entered. */
export async function readFooterChange(
  node: AbstractBlock,
  isBetweenSlides: boolean,
  state: State,
): Promise<FooterChange> {
  const block = state.position
  state.position = state.positionOfEntry(NAME, block)
  const change: FooterChange = {
    type: 'footerChange',
    position: state.position,
    isBetweenSlides,
    footer: (await readFooter(node.document, state)) ?? [],
  }
  state.position = block
  return change
}
