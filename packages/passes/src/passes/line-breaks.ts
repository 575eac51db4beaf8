import type { DraftDeck, DraftNode } from '../drafts/types.js'
import { isDraftInline, mapSlides, visit, withChildren } from '../drafts/walk.js'

/** Scripts that are written without spaces. Korean is not among them. */
const UNSPACED = '[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\u3000-\\u303f\\u30fb\\u30fc\\uff01-\\uff60]'
const BREAK = new RegExp(`(?<=${UNSPACED})\\n(?=${UNSPACED})`, 'gu')

/** A line break in the source is a space, but not in the middle of Chinese or Japanese text. */
export function joinUnspacedLines(draft: DraftDeck): DraftDeck {
  const join = <Item extends DraftNode>(node: Item): Item => {
    if (node.type === 'code' || (node.type === 'quote' && node.kind === 'verse')) return node
    return withChildren(node, (children) => {
      const joined = children[0] && isDraftInline(children[0]) ? joinInlines(children) : children.map(join)
      return joined.some((child, index) => child !== children[index]) ? joined : children
    })
  }
  return mapSlides(draft, join)
}

/** The letters around a break may be in other nodes, as after `*強調*`. */
function joinInlines(inlines: DraftNode[]): DraftNode[] {
  let whole = ''
  visit(inlines, (node) => {
    whole += node.type === 'text' ? node.value : 'inlines' in node ? '' : ' '
  })
  if (!whole.includes('\n')) return inlines
  const breaks = new Set([...whole.matchAll(BREAK)].map(({ index }) => index))
  let offset = 0
  const without = (node: DraftNode): DraftNode => {
    if (node.type !== 'text') {
      if (!('inlines' in node)) offset += 1
      return withChildren(node, (children) => children.map(without))
    }
    const start = offset
    offset += node.value.length
    return { ...node, value: node.value.replace(/\n/g, (found, at: number) => (breaks.has(start + at) ? '' : found)) }
  }
  return breaks.size > 0 ? inlines.map(without) : inlines
}
