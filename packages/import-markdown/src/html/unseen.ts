// What the audience does not see is taken out before anything is read, so that no list or table can show it by mistake.
import { dedented } from '../syntax/source.js'
import { type Element, hasClass, isNote, type Node, remark, rewrite, textOf } from '../tree.js'
import type { State } from './state.js'

const NO_CONTENT = ['style', 'link', 'meta', 'head', 'title']

/** Comments, scripts and hidden elements become remarks. It gives the content of each note. */
export function takeOutUnseen(root: Element, { project, styles }: State): Node[][] {
  const notes: Node[][] = []
  const takeAttribute = ({ attributes }: Element) => attributes['data-notes'] && notes.push([attributes['data-notes']])
  takeAttribute(root)
  rewrite(root, (element) => {
    const { name, position, children, source } = element
    takeAttribute(element)
    if (isNote(element)) notes.push(children)
    if (isNote(element) || NO_CONTENT.includes(name)) return []
    if (name === '#comment') return remark(dedented(textOf(children)), position)
    if (name === 'script')
      return project.leftOut('an import runs nothing, so this script is left out', position, source)
    // A stylesheet may hide fragments until their turn.
    const isHidden = styles.of(element).display === 'none' && !hasClass(element, 'fragment')
    return isHidden ? remark(`This was hidden:\n${textOf(element).trim() || source}`, position) : undefined
  })
  return notes
}
