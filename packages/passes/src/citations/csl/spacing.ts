// A macro needs a space before it, and its author cannot know how a style ends a citation.
import type { Citation, DraftInline, DraftNode } from '../../drafts/types.js'
import { withChildren } from '../../drafts/walk.js'

/** The node at one end of some inlines, and the nodes that it is inside of. */
function endOf(inlines: DraftInline[], end: 0 | -1): DraftInline[] {
  const node = inlines.at(end)
  if (!node) return []
  return node.type === 'span' || node.type === 'xref' ? [node, ...endOf(node.inlines, end)] : [node]
}

/** Whether it starts with a footnote's mark or a raised number. */
export const isRaised = (inlines: DraftInline[]): boolean =>
  endOf(inlines, 0).some(
    (node) => node.type === 'pendingFootnote' || (node.type === 'span' && node.format === 'superscript'),
  )

/** Takes out the space before a raised number, and the full stop after a citation that ends in one. */
export function closeUp<Node extends DraftNode>(root: Node, citations: Map<Citation, DraftInline[]>): Node {
  const writtenAt = (node: DraftNode | undefined) => (node?.type === 'citation' && citations.get(node)) || []
  return withChildren(root, (children) =>
    children.map((node, index) => {
      // These are known by their identity.
      if (node.type === 'citation' || node.type === 'bibliographyRequest') return node
      if (node.type !== 'text') return closeUp(node, citations)
      const last = endOf(writtenAt(children[index - 1]), -1).at(-1)
      let { value } = node
      if (last?.type === 'text' && /\.[\u201d\u2019]?$/.test(last.value)) value = value.replace(/^\.(?!\.)/, '')
      // Two raised numbers would read as one.
      const isAfterMark =
        value.trim() === '' && ['citation', 'pendingFootnote'].includes(children[index - 1]?.type ?? '')
      if (!isAfterMark && isRaised(writtenAt(children[index + 1]))) value = value.trimEnd()
      return value === node.value ? node : { ...node, value }
    }),
  )
}
