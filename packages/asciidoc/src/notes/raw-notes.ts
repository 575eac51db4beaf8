import type { Position } from '@crossdeck/ir'
import type { DraftBlock, DraftInline, DraftNode } from '../drafts/types.js'
import { isDraftInline, walk, withChildren } from '../drafts/walk.js'
import { findNotePlaces, type NotePlaces } from '../raw-html/note-places.js'
import { isNote } from './roles.js'

type RawNode = Extract<DraftNode, { html: string }>
type NoteElement = NotePlaces['elements'][number]

/** A node, with the note that it stands in. */
interface Part {
  node: DraftNode
  note?: NoteElement
}

const isRaw = (node: DraftNode): node is RawNode => node.type === 'raw' || node.type === 'rawInline'
/** The lists of children in which a note of its own can stand. */
const holdsNotes = (field: string) => !/^(?:items|terms|head|body|foot|cells|footnotes)$/.test(field)

/**
 * Gives the role `notes` to whatever raw HTML makes a note. One passthrough may open the element and a later one close
 * it, with AsciiDoc between them, so all the raw HTML below `root` is read as one text.
 */
export function markRawNotes<Root extends DraftNode>(root: Root, onUnclosed: (position?: Position) => void): Root {
  let html = ''
  walk([root], (node) => {
    if (isNote(node)) return 'skip'
    if (isRaw(node)) html += node.html
    return undefined
  })
  if (html === '') return root
  const { elements, marks } = findNotePlaces(html)
  if (marks.length === 0) return root

  const edges = [...elements, ...marks].flatMap(({ start, end }) => [start, end]).sort((a, b) => a - b)
  /** How much of `html` stands before the node at hand. */
  let at = 0
  let position: Position | undefined

  function cutRaw(node: RawNode): Part[] {
    const [from, to] = [at, at + node.html.length]
    const stops = [...new Set([from, ...edges.filter((edge) => from < edge && edge < to), to])]
    const pieces: { html: string; note?: NoteElement }[] = []
    const fromAttributes: Part[] = []
    at = to
    stops.slice(0, -1).forEach((start, index) => {
      const note = elements.find((element) => element.start <= start && start < element.end)
      const mark = marks.find((each) => each.start <= start && start < each.end)
      if (note?.start === start && !note.isClosed) onUnclosed(position)
      if (mark?.note && mark.start === start) fromAttributes.push({ node: textNote(mark.note, node) })
      const text = mark ? '' : html.slice(start, stops[index + 1])
      const last = pieces.at(-1)
      if (last && last.note === note) last.html += text
      else pieces.push({ html: text, note })
    })
    // Only one piece can have the block's id and title.
    const filled = pieces.filter((piece) => piece.html.trim())
    const main = filled.find((piece) => !piece.note) ?? filled[0]
    const titled = markChildren(node)
    const bare = node.type === 'raw' ? { ...node, id: undefined, title: undefined } : node
    const parts = filled.map((piece) => ({
      node: { ...(piece === main ? titled : bare), html: piece.html },
      note: piece.note,
    }))
    return [...parts, ...fromAttributes]
  }

  function partsOf(node: DraftNode): Part[] {
    if (isNote(node)) return [{ node }]
    if ('position' in node) position = node.position ?? position
    if (isRaw(node)) return cutRaw(node)
    const from = at
    const marked = markChildren(node)
    const note = elements.find(({ start, contentEnd }) => start < from && at <= contentEnd)
    return [note ? { node, note } : { node: marked }]
  }

  const markChildren = <Parent extends DraftNode>(parent: Parent): Parent =>
    withChildren(parent, (children, field) =>
      holdsNotes(field) ? grouped(children.flatMap(partsOf)) : children.map(markChildren),
    )
  return markChildren(root)
}

function textNote(value: string, beside: DraftNode): DraftNode {
  const inlines = [{ type: 'text' as const, value }]
  return { type: isDraftInline(beside) ? 'span' : 'paragraph', roles: ['notes'], inlines }
}

/** Neighbours that stand in one element become one note. */
function grouped(parts: Part[]): DraftNode[] {
  const nodes: DraftNode[] = []
  let content: DraftNode[] = []
  for (const [index, { node, note }] of parts.entries()) {
    if (note && note !== parts[index - 1]?.note) {
      content = []
      nodes.push(
        isDraftInline(node)
          ? { type: 'span', roles: ['notes'], inlines: content as DraftInline[] }
          : { type: 'container', kind: 'open', roles: ['notes'], blocks: content as DraftBlock[] },
      )
    }
    ;(note ? content : nodes).push(node)
  }
  return nodes
}

/** Markup without its notes. */
export function withoutRawNotes(html: string): string {
  const { elements, marks } = findNotePlaces(html)
  let result = ''
  let copiedTo = 0
  for (const { start, end } of [...elements, ...marks].sort((a, b) => a.start - b.start)) {
    result += html.slice(copiedTo, Math.max(start, copiedTo))
    copiedTo = Math.max(end, copiedTo)
  }
  return result + html.slice(copiedTo)
}
