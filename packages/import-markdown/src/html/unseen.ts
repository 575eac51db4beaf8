// What the audience does not see: notes, comments, scripts and hidden elements.
import { type Block, build, mapAll } from '@crossdeck/ir'
import { comment } from '@crossdeck/ir/internal'
import { dedented } from '../syntax/source.js'
import { type Element, isNote, textOf } from '../tree.js'
import { blocksOf } from './blocks.js'
import { isShown } from './rows.js'
import type { State } from './state.js'

/** Deals with an element that the audience does not see, and tells whether it is one. */
export function isSetAside(element: Element, state: State): boolean {
  const { name, position, children, block } = element
  const { remarks, project } = state
  const spoken = element.attributes['data-notes']
  if (spoken) state.notes.push(build.paragraph(spoken))
  if (isNote(element)) state.notes.push(...blocksOf(children, { ...state, steps: undefined, remarks: [] }))
  else if (name === '#remark' && block) remarks.push(block)
  else if (name === '#comment') remarks.push(comment(dedented(textOf(children))))
  else if (name === 'script')
    remarks.push(project.leftOut('an import runs nothing, so this script is left out', position, element.source).block)
  else if (state.styles.of(element).display === 'none')
    remarks.push(comment(`This was hidden:\n${textOf(element).trim()}`))
  else return ['style', 'link', 'meta', 'head', 'title', 'source'].includes(name)
  return true
}

/** Where a comment cannot stand, it waits for the next place. */
export const shownIn = (blocks: Block[], { remarks }: State): Block[] =>
  mapAll(blocks, (node) => (node.type === 'raw' && !isShown(node) && remarks.push(node) ? [] : undefined))
