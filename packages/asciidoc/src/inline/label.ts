import { type Inline, mapAll } from '@crossdeck/ir'
import { isNote } from '../labels.js'

/** A title as it reads in a link: its words and formats, without anything that may only be there once. */
export function asLabel(inlines: Inline[]): Inline[] {
  const label = mapAll(inlines, (node) => {
    if (isNote(node) || node.type === 'footnoteRef' || node.type === 'anchor') return []
    if (node.type === 'link' || node.type === 'xref') return node.inlines
    if (node.type === 'lineBreak') return { type: 'text', value: ' ' }
    if (node.type === 'inlineImage') return node.alt ? { type: 'text', value: node.alt } : []
    if (node.type !== 'span' && node.type !== 'icon') return undefined
    const { id: _id, step: _step, ...rest } = node
    return rest
  })
  const last = label.at(-1)
  return last?.type === 'text' ? label.with(-1, { type: 'text', value: last.value.trimEnd() }) : label
}
