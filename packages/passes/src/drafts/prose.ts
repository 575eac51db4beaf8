import type { Position } from '@crossdeck/ir'
import { below } from '../position.js'
import type { DraftNode } from './types.js'
import { visit } from './walk.js'

/** `positionAt` takes an index into the node's own text. */
type ProseVisitor = (node: DraftNode, positionAt: (index: number) => Position | undefined) => void

/** Walks through all but code, and keeps track of the line. */
export function visitProse(nodes: DraftNode[], first: Position | undefined, visitor: ProseVisitor): void {
  let start = first
  let before = ''
  visit(nodes, (node) => {
    if (node.type === 'code' || (node.type === 'span' && node.format === 'code')) return 'skip'
    if ('position' in node && node.position) {
      start = node.position
      before = ''
    }
    const text = node.type === 'text' ? node.value : node.type === 'lineBreak' ? '\n' : ''
    visitor(node, (index) => start && below(start, (before + text.slice(0, index)).split('\n').length - 1))
    before += text
    return undefined
  })
}
