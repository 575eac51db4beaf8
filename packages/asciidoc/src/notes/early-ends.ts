// A block cannot hold one with the same delimiter. What was to open the inner one ends the outer one, the inner one's
// text is shown, and the two delimiters that are left make a block of their own. The parser has no complaint.
import type { AbstractBlock } from '@asciidoctor/core'
import { isMarked, isMarkedHidden } from '../labels.js'
import type { State } from '../state.js'
import type { SourceLine } from '../unpublished/line-trail.js'
import type { Loss } from './marks.js'

const DELIMITER = /^(?:--|([-.=*_+~])\1{3,}|[|!,:]={3,})$/
/** Attributes, a title or a list's `+`, which all announce a block. */
const ANNOUNCES_BLOCK = /^(?:\[.*\]|\.[^\s.].*|\+)$/

/** The blocks after one. A delimiter without a `+` ends any list, so those after its list count too. */
function blocksAfter(node: AbstractBlock): AbstractBlock[] {
  const parent = node.parent as AbstractBlock
  const after = parent.blocks.slice(parent.blocks.indexOf(node) + 1)
  return parent.context === 'list_item' ? [...after, ...blocksAfter(parent.parent as AbstractBlock)] : after
}

const isAnnounced = (lines: readonly SourceLine[], at: number): boolean =>
  ANNOUNCES_BLOCK.test(lines[at - 1]?.text ?? '')

/** How many signs there are that a delimiter is meant to open a block. */
function signsOfOpening(lines: readonly SourceLine[], at: number): number {
  if (isAnnounced(lines, at)) return 3
  const [above, own, below] = [lines[at - 1]?.text, lines[at]?.text, lines[at + 1]?.text]
  return Number(!above || above === own) + Number(Boolean(below) && below !== own)
}

/** Finds the delimiter that ends a note or hidden block, if it looks as much like a start as the next one does. */
export function findEarlyEnd(node: AbstractBlock, { trail, theorems }: State): Loss | undefined {
  const { lines } = trail
  const start = trail.indexOf(node.sourceLocation)
  const delimiter = lines[start]?.text ?? ''
  if (!DELIMITER.test(delimiter)) return undefined

  // What comes after the next such note is that note's affair.
  const leftOver = blocksAfter(node).find((block) => {
    const at = trail.indexOf(block.sourceLocation)
    return lines[at]?.text === delimiter && (!isAnnounced(lines, at) || isMarked(block))
  })
  if (!leftOver || isMarked(leftOver)) return undefined
  const next = trail.indexOf(leftOver.sourceLocation)
  const end = start + 1 + lines.slice(start + 1, next).findIndex(({ text }) => text === delimiter)
  const showsText = lines.slice(end + 1, next).some(({ text }) => text !== '')
  if (!showsText || signsOfOpening(lines, end) < signsOfOpening(lines, next)) return undefined

  const what = theorems.get(node)?.kind === 'solution' ? 'solution' : isMarkedHidden(node) ? 'hidden block' : 'note'
  const other = delimiter === '--' ? '****' : delimiter + delimiter.slice(-2)
  const remedy = `to put a block inside it, give the ${what} another delimiter, such as ${other}`
  const orElse = `if it is meant to end here, write [${leftOver.context}] above line ${lines[next]?.position.line}`
  return {
    code: 'lost-mark',
    message: `this "${delimiter}" opens no block but ends the ${what}, so the audience sees what follows; ${remedy}; ${orElse}`,
    position: lines[isAnnounced(lines, end) ? end - 1 : end]?.position,
  }
}
