import { type Block, isInline, map, mapAll, type Slide, visit } from '@crossdeck/ir'
import { isNote } from '../labels.js'

/** Moves every note, however deep, from the slide's content to its `notes`. */
export function liftNotes(slide: Slide): Slide {
  const notes: Block[] = []
  const fromData = slide.data?.notes
  if (fromData) notes.push({ type: 'paragraph', inlines: [{ type: 'text', value: fromData }] })
  visit(slide, (node) => {
    if (node === slide || !isNote(node)) return undefined
    notes.push(isInline(node) ? { type: 'paragraph', inlines: [node] } : (node as Block))
    return 'skip'
  })
  if (notes.length === 0) return slide
  const rest = { ...map(slide, (node) => (isNote(node) ? [] : undefined)) }
  rest.notes = mapAll(notes, (node) => (isNote(node) ? unmark(node as Block) : undefined))
  if (fromData) rest.data = Object.fromEntries(Object.entries(slide.data ?? {}).filter(([name]) => name !== 'notes'))
  return rest
}

/** The frame around a note only said that it is one. */
function unmark(note: Block): Block {
  const { roles: _roles, ...rest } = note
  if (rest.type !== 'admonition' && rest.type !== 'container') return rest
  const { id, title, position, blocks } = rest
  return {
    type: 'container',
    kind: 'open',
    ...(id && { id }),
    ...(title && { title }),
    ...(position && { position }),
    blocks,
  }
}
