import type { DraftDeck, DraftInline } from '../drafts/types.js'
import { mapSlides } from '../drafts/walk.js'

type Halves = [before: DraftInline[], after: DraftInline[]]

/** Makes a subtitle of what follows the last separator in the document's title. */
export function splitOffSubtitle(draft: DraftDeck): DraftDeck {
  return mapSlides(draft, (slide) => {
    const separator = slide.origin?.separator
    const [title, subtitle] = (separator && splitAtLast(`${separator} `, slide.title ?? [])) || []
    return title ? { ...slide, title, subtitle } : slide
  })
}

function splitAtLast(separator: string, inlines: DraftInline[]): Halves | undefined {
  for (const [index, node] of [...inlines.entries()].reverse()) {
    const halves = splitNode(separator, node)
    if (halves)
      return [
        [...inlines.slice(0, index), ...halves[0]],
        [...halves[1], ...inlines.slice(index + 1)],
      ]
  }
  return undefined
}

function splitNode(separator: string, node: DraftInline): Halves | undefined {
  if (node.type === 'span') {
    const halves = splitAtLast(separator, node.inlines)
    return halves && [[{ ...node, inlines: halves[0] }], [{ ...node, inlines: halves[1] }]]
  }
  if (node.type !== 'text' || !node.value.includes(separator)) return undefined
  const at = node.value.lastIndexOf(separator)
  const text = (value: string): DraftInline[] => (value ? [{ type: 'text', value }] : [])
  return [text(node.value.slice(0, at)), text(node.value.slice(at + separator.length))]
}
