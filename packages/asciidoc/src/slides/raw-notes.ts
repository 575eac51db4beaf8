import { type Block, type Inline, map, type Node, type Raw, type RawInline, type Slide } from '@crossdeck/ir'
import type { State } from '../state.js'

const OPENS = /<aside\b[^>]*\sclass\s*=\s*(?:["'][^"']*(?<=["'\s])notes(?=["'\s])|notes\b)[^>]*>/i
const CLOSES = /<\/aside\s*>/i

/**
 * Gives the role `notes` to what stands in `<aside class="notes">`, which is how reveal.js spells a note.
 * One passthrough may open the element and a later one close it, with AsciiDoc between them.
 */
export function markRawNotes(slide: Slide, { nodeTypes }: State): Slide {
  if (!nodeTypes.has('raw') && !nodeTypes.has('rawInline')) return slide
  const mark = <Parent extends Node>(node: Parent): Parent => {
    let result = node
    if ('blocks' in node && node.blocks.some(opensNote)) {
      result = {
        ...result,
        blocks: group<Block>(node.blocks, (blocks) => ({ type: 'container', kind: 'open', roles: ['notes'], blocks })),
      }
    }
    if ('inlines' in node && node.inlines.some(opensNote)) {
      result = {
        ...result,
        inlines: group<Inline>(node.inlines, (inlines) => ({ type: 'span', roles: ['notes'], inlines })),
      }
    }
    return result
  }
  return mark(map(slide, mark))
}

const isRaw = (node: Node): node is Raw | RawInline => node.type === 'raw' || node.type === 'rawInline'
const opensNote = (node: Node) => isRaw(node) && OPENS.test(node.html)

function group<Item extends Block | Inline>(siblings: Item[], asNote: (content: Item[]) => Item): Item[] {
  const result: Item[] = []
  let note: Item[] | undefined
  for (const node of siblings) {
    let rest = isRaw(node) ? node.html : undefined
    if (rest === undefined) (note ?? result).push(node)
    while (rest) {
      const edge: RegExpExecArray | null = (note ? CLOSES : OPENS).exec(rest)
      const html = rest.slice(0, edge?.index)
      if (html.trim()) (note ?? result).push({ ...node, html })
      rest = edge ? rest.slice(edge.index + edge[0].length) : undefined
      if (edge && note) result.push(asNote(note))
      if (edge) note = note ? undefined : []
    }
  }
  return note ? [...result, asNote(note)] : result
}
