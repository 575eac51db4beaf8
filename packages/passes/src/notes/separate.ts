import type { Position } from '@crossdeck/ir'
import { defined, unlessEmpty } from '../drafts/fields.js'
import { draftSlide } from '../drafts/slide.js'
import type { DraftBlock, DraftInline, DraftNode, DraftSlide } from '../drafts/types.js'
import { isDraftInline, type Rule, rewrite, rewriteChildren, someNode } from '../drafts/walk.js'
import { isNote } from './is-note.js'
import { markRawNotes } from './raw-notes.js'

const isBlank = (inlines: DraftInline[]) =>
  inlines.every((node) => node.type === 'text' && /^[ \t\n]*$/.test(node.value))

/**
 * Takes every note out of a slide's content, however deep. It goes to the slide's `notes`, or to those of the page
 * break that it follows. `onUnclosed` is told of a note in raw HTML that is never closed.
 */
export function separateNotes<Written extends DraftSlide>(
  slide: Written,
  onUnclosed: (position?: Position) => void = () => {},
): Written {
  if (!mayHoldNotes(slide)) return slide
  const first: DraftBlock[] = []
  let notes = first
  let found = 0
  const take = (note: DraftNode) => {
    found += 1
    notes.push(...rewrite([asBlock(note)], unmark))
  }
  const withoutData = <Holder extends DraftNode>(node: Holder): Holder => {
    if (!('data' in node) || node.data?.notes === undefined) return node
    const { notes: value, ...data } = node.data
    if (value) notes.push({ type: 'paragraph', inlines: [{ type: 'text', value }] })
    return defined({ ...node, data: unlessEmpty(data) })
  }

  const rule: Rule = (node) => {
    if (node.type === 'text') return node
    if (node.type === 'pageBreak') {
      notes = []
      return { ...node, notes }
    }
    if (node.type === 'backdrop') return { ...node, visual: withoutData(node.visual) }
    if (isNote(node)) {
      take(node)
      return []
    }
    const before = found
    const rest = rewriteChildren(withoutData(node), rule)
    return found === before ? rest : tidied(rest)
  }

  const title: DraftInline[] | undefined =
    slide.title && slide.titleRoles?.includes('notes')
      ? [{ type: 'span', roles: ['notes'], inlines: slide.title }]
      : slide.title
  const written = withoutData({ ...slide, ...(title && { title }), notes: [] })
  const content = markRawNotes(written, onUnclosed)
  const rest = rewriteChildren(content, rule)
  return { ...(found > 0 ? withTidyTitle(rest, content) : rest), notes: [...slide.notes, ...first] }
}

/** Looking is much quicker than taking apart, and a deck that was lowered here has its notes apart already. */
function mayHoldNotes(slide: DraftSlide): boolean {
  if (slide.blocks.some(isNote) || slide.titleRoles?.includes('notes')) return true
  return someNode({ ...slide, notes: [] }, (node) => {
    if (node.type === 'text') return false
    const visual = node.type === 'backdrop' ? node.visual : node
    return isNote(node) || 'html' in node || ('data' in visual && visual.data?.notes !== undefined)
  })
}

/** A slide that is a note, as a block for the slide before it. */
export function slideAsNote({ id, title, position, data, blocks, notes }: DraftSlide): DraftBlock {
  const heading: DraftBlock[] = title ? [defined({ type: 'heading', id, level: 3, inlines: title, position })] : []
  const fromData: DraftBlock[] = data?.notes
    ? [{ type: 'paragraph', inlines: [{ type: 'text', value: data.notes }] }]
    : []
  const content = [...heading, ...fromData, ...blocks, ...notes]
  return defined({
    type: 'container',
    kind: 'open',
    roles: ['notes'],
    id: title ? undefined : id,
    position,
    blocks: content,
  })
}

/** A phrase as the audience gets it. */
export const withoutNotes = (title: DraftInline[]): DraftInline[] => separateNotes(draftSlide({ title })).title ?? []

/** What held nothing but a note goes with it, so that no empty bullet or footnote stays behind. */
function tidied(node: DraftNode): DraftNode | [] {
  if ('title' in node && node.title && isBlank(node.title)) return tidied(defined({ ...node, title: undefined }))
  if (('id' in node && node.id) || ('title' in node && node.title)) return node
  const isEmpty =
    node.type === 'list' || node.type === 'descriptionList'
      ? node.items.length === 0
      : node.type === 'listItem'
        ? isBlank(node.inlines) && node.blocks.length === 0
        : /^(?:paragraph|span|pendingFootnote|heading)$/.test(node.type) &&
          'inlines' in node &&
          isBlank(node.inlines ?? [])
  return isEmpty ? [] : node
}

function withTidyTitle<Written extends DraftSlide>(slide: Written, before: Written): Written {
  if (!slide.title || slide.title === before.title) return slide
  const last = slide.title.at(-1)
  const title = last?.type === 'text' ? slide.title.with(-1, { ...last, value: last.value.trimEnd() }) : slide.title
  return defined({ ...slide, title: isBlank(title) ? undefined : title })
}

function asBlock(note: DraftNode): DraftBlock {
  if (isDraftInline(note)) return { type: 'paragraph', inlines: [note] }
  switch (note.type) {
    case 'listItem':
      return { type: 'list', kind: 'unordered', items: [note] }
    case 'descriptionItem':
      return { type: 'descriptionList', kind: 'stacked', items: [note] }
    case 'tableRow':
      return { type: 'table', columns: [], head: [], body: [note], foot: [] }
    default:
      return note as DraftBlock
  }
}

/** The role and the frame around a note only said that it is one. */
const unmark: Rule = (node) => {
  if (node.type === 'backdrop') return rewrite([node.visual], unmark)
  if (!isNote(node)) return undefined
  const rest = rewriteChildren(defined({ ...node, roles: undefined }), unmark)
  if (rest.type !== 'admonition' && rest.type !== 'container') return rest
  const { id, title, position, blocks } = rest
  return defined({ type: 'container', kind: 'open', id, title, position, blocks })
}
