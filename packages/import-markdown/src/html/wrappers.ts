// An element that only styles gives way to its content.
import type { Block } from '@crossdeck/ir'
import { type Element, hasClass, isElement, isHeading, isUnseen, type Node } from '../tree.js'
import { blocksOf, handlerOf, isBlock } from './blocks.js'
import { readRows } from './columns.js'
import { alignmentRoleOf, sizeRoleOf, styled } from './looks.js'
import { isShown, withRoles } from './rows.js'
import type { State } from './state.js'
import type { Style } from './style.js'

/** A link or a format around blocks is put around the text in each. */
function aroundText(wrapper: Element, node: Node): Node {
  if (isUnseen(node) || (isElement(node) && handlerOf(node) && !isHeading(node))) return node
  if (isElement(node) && isBlock(node))
    return { ...node, children: node.children.map((each) => aroundText(wrapper, each)) }
  return { ...wrapper, attributes: { href: wrapper.attributes.href }, children: [node] }
}

/** The children of a wrapper, whose style goes to their text. */
export function contentOf(element: Element, style: Style, state: State): Block[] {
  const { name, children } = element
  const rows = readRows(element, style, state)
  if (rows) return rows
  if (['a', 'b', 'strong', 'i', 'em'].includes(name))
    return blocksOf(
      children.map((node) => aroundText(element, node)),
      state,
    )
  const blocks = blocksOf(children, state, hasClass(element, 'r-stack'))
  const [only, other] = blocks.filter(isShown)
  const size = name === 'small' ? ['small'] : sizeRoleOf(style, state.pixel)
  const alignment = name === 'center' ? ['text-center'] : alignmentRoleOf(style)
  return blocks.map((block) => {
    const own =
      block === only && !other && block.type === 'paragraph'
        ? { ...block, inlines: styled(block.inlines, style) }
        : block
    const isSized =
      ['paragraph', 'list', 'table', 'code', 'quote'].includes(block.type) &&
      !block.roles?.some((role) => role === 'small' || role === 'big')
    const isAligned =
      ['paragraph', 'heading'].includes(block.type) && !block.roles?.some((role) => role.startsWith('text-'))
    return withRoles(own, [...(isSized ? size : []), ...(isAligned ? alignment : [])])
  })
}
