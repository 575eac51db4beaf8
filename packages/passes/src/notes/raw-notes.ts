// One passthrough may open `<aside class="notes">` and a later one close it, with AsciiDoc between them. So all the raw
// HTML of a slide is read as one text, and each node has an offset in it: the length of the raw HTML that precedes it.
// A node is in a note when its offset is.
import type { Position } from '@crossdeck/ir'
import type { DraftBlock, DraftNode } from '../drafts/types.js'
import { isDraftInline, visit, withChildren } from '../drafts/walk.js'
import {
  attributeNotesIn,
  findNotePlaces,
  type NoteElement,
  type NotePlaces,
  piecesIn,
} from '../raw-html/note-places.js'
import { isNote } from './is-note.js'

type RawNode = Extract<DraftNode, { html: string }>

/** A node, with the note that it stands in. */
interface Part {
  node: DraftNode
  note?: NoteElement
}

/** These lists hold one type of node, so a note cannot stand among them. */
const UNIFORM_FIELDS = ['items', 'terms', 'head', 'body', 'foot', 'cells', 'footnotes']

const isRaw = (node: DraftNode): node is RawNode => node.type === 'raw' || node.type === 'rawInline'

/** Gives the role `notes` to whatever raw HTML makes a note. */
export function markRawNotes<Root extends DraftNode>(root: Root, onUnclosed: (position?: Position) => void): Root {
  const html = rawHtmlOf(root)
  if (html === '') return root
  const places = findNotePlaces(html)
  if (places.marks.length === 0) return root
  for (const { start, isClosed } of places.elements) if (!isClosed) onUnclosed(positionAt(start, root))
  return markChildren(root, 0, places)
}

/** The raw HTML in and below a node, in reading order. What is a note by its role does not count. */
function rawHtmlOf(root: DraftNode): string {
  let html = ''
  visit(root, (node) => {
    if (node.type === 'text' || isNote(node)) return 'skip'
    if (isRaw(node)) html += node.html
    return undefined
  })
  return html
}

/** Where the author wrote the raw HTML at an offset. */
function positionAt(offset: number, root: DraftNode): Position | undefined {
  let passed = 0
  let position: Position | undefined
  visit(root, (node) => {
    if (passed > offset || isNote(node)) return 'skip'
    if ('position' in node) position = node.position ?? position
    if (isRaw(node)) passed += node.html.length
    return undefined
  })
  return position
}

/** `start` is the offset of the first child. */
function markChildren<Parent extends DraftNode>(parent: Parent, start: number, places: NotePlaces): Parent {
  let offset = start
  return withChildren(parent, (children, field) => {
    const parts: Part[] = []
    for (const child of children) {
      if (UNIFORM_FIELDS.includes(field) && !isNote(child)) parts.push({ node: markChildren(child, offset, places) })
      else parts.push(...partsOf(child, offset, places))
      offset += rawHtmlOf(child).length
    }
    return wrapNotes(parts)
  })
}

/** Raw HTML is cut up. Any other node is wholly inside a note, or else may have some below it. */
function partsOf(node: DraftNode, start: number, places: NotePlaces): Part[] {
  if (isNote(node)) return [{ node }]
  if (isRaw(node)) return partsOfRaw(node, start, places)
  const end = start + rawHtmlOf(node).length
  const note = places.elements.find((element) => element.start < start && end <= element.contentEnd)
  return [note ? { node, note } : { node: markChildren(node, start, places) }]
}

function partsOfRaw(node: RawNode, start: number, places: NotePlaces): Part[] {
  const range = { start, end: start + node.html.length }
  const pieces = piecesIn(places, range)
  // Only one piece can have the block's id and title.
  const main = pieces.find((piece) => !piece.note) ?? pieces[0]
  const titled = markChildren(node, range.end, places)
  const bare = node.type === 'raw' ? { ...node, id: undefined, title: undefined } : node
  return [
    ...pieces.map((piece) => ({ node: { ...(piece === main ? titled : bare), html: piece.html }, note: piece.note })),
    ...attributeNotesIn(places, range).map((text) => ({ node: noteOfText(text, node) })),
  ]
}

function noteOfText(value: string, beside: DraftNode): DraftNode {
  return { type: isDraftInline(beside) ? 'span' : 'paragraph', roles: ['notes'], inlines: [{ type: 'text', value }] }
}

/** Neighbours that stand in one element become one node with the role `notes`. */
function wrapNotes(parts: Part[]): DraftNode[] {
  const runs: { note?: NoteElement; nodes: DraftNode[] }[] = []
  for (const { node, note } of parts) {
    const last = runs.at(-1)
    if (last && last.note === note) last.nodes.push(node)
    else runs.push({ note, nodes: [node] })
  }
  return runs.flatMap(({ note, nodes }) => (note ? noteOf(nodes) : nodes))
}

const noteOf = (nodes: DraftNode[]): DraftNode =>
  nodes.every(isDraftInline)
    ? { type: 'span', roles: ['notes'], inlines: nodes }
    : { type: 'container', kind: 'open', roles: ['notes'], blocks: nodes as DraftBlock[] }
