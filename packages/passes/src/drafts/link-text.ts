import type { Inline } from '@crossdeck/ir'
import { defined } from '../drafts/fields.js'
import type { DraftInline } from './types.js'
import { type Rule, rewrite, rewriteChildren } from './walk.js'

const ONLY_IN_PLACE = new Set(['pendingFootnote', 'footnoteRef', 'citation', 'anchor'])

const simplify: Rule = (node) => {
  if (ONLY_IN_PLACE.has(node.type)) return []
  if (node.type === 'link' || node.type === 'xref' || node.type === 'reference') return rewrite(node.inlines, simplify)
  if (node.type === 'lineBreak') return { type: 'text', value: ' ' }
  if (node.type === 'inlineImage') return node.alt ? { type: 'text', value: node.alt } : []
  if (node.type !== 'span' && node.type !== 'icon') return undefined
  return rewriteChildren(defined({ ...node, id: undefined, step: undefined }), simplify)
}

/** A title as it reads in a link: its words and formats, without anything that may only be there once. */
export function asLinkText(title: DraftInline[]): Inline[] {
  const inlines = rewrite(title, simplify) as Inline[]
  const last = inlines.at(-1)
  return last?.type === 'text' ? inlines.with(-1, { type: 'text', value: last.value.trimEnd() }) : inlines
}
