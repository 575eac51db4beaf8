// Blocks that hold others under a title or in a frame.
import { type Admonition, type Block, build, type Inline } from '@crossdeck/ir'
import { THEOREM_KINDS, THEOREM_TITLE } from '@crossdeck/ir/internal'
import { type Element, isElement, isNamed, seenIn } from '../tree.js'
import { blocksOf } from './blocks.js'
import { inlinesOf, showsSomething } from './inlines.js'
import { isShown, openBlock } from './rows.js'
import type { State } from './state.js'

/** The attributes that make an element one of these. Their value is the kind. A child named `#title` is the title. */
export const ADMONITION = 'data-admonition'
export const THEOREM = 'data-theorem'

const ADMONITION_KINDS: Admonition['kind'][] = ['note', 'tip', 'important', 'caution', 'warning']

function titleAndBlocks({ children }: Element, titleName: string, state: State): { title?: Inline[]; blocks: Block[] } {
  const titles = children.filter(isElement).filter(({ name }) => name === titleName)
  const title = titles.flatMap((each) => inlinesOf(each.children, state))
  return {
    title: showsSomething(title) ? title : undefined,
    blocks: blocksOf(
      children.filter((node) => !isNamed(node, titleName)),
      state,
    ),
  }
}

export function readAdmonition(element: Element, state: State): Block[] {
  const kind = ADMONITION_KINDS.find((each) => each === element.attributes[ADMONITION]) ?? 'note'
  const { title, blocks } = titleAndBlocks(element, '#title', state)
  const label = kind.replace(/^./, (letter) => letter.toUpperCase())
  // One that is all title would be an empty box.
  return [
    blocks.length === 0 && title
      ? { type: 'admonition', kind, label, blocks: [build.paragraph(title)] }
      : { type: 'admonition', kind, label, title, blocks },
  ]
}

export function readTheorem(element: Element, state: State): Block[] {
  const kind = THEOREM_KINDS.find((each) => each === element.attributes[THEOREM]) ?? 'theorem'
  const { title, blocks } = titleAndBlocks(element, '#title', state)
  return [
    {
      type: 'container',
      kind: 'example',
      theorem: { kind },
      title: title && [build.span(title, { roles: [THEOREM_TITLE] })],
      blocks,
    },
  ]
}

/** On GitHub, `> [!TIP]` starts an admonition. */
export function readQuote(element: Element, state: State): Block[] {
  const [first] = seenIn(element.children)
  const [opening, ...rest] = isElement(first) ? first.children : []
  const [mark, kind] =
    (typeof opening === 'string' && /^\[!(note|tip|important|caution|warning)\]/i.exec(opening)) || []
  if (!isElement(first) || !mark) return [{ type: 'quote', kind: 'quote', blocks: blocksOf(element.children, state) }]
  const children = element.children.map((node) =>
    node === first ? { ...first, children: [String(opening).slice(mark.length), ...rest] } : node,
  )
  return readAdmonition({ ...element, children, attributes: { [ADMONITION]: kind?.toLowerCase() } }, state)
}

export const readDetails = (element: Element, state: State): Block[] => [
  {
    type: 'container',
    kind: 'collapsible',
    options: 'open' in element.attributes ? ['open'] : [],
    ...titleAndBlocks(element, 'summary', state),
  },
]

export function readFigure(element: Element, state: State): Block[] {
  const { title, blocks } = titleAndBlocks(element, 'figcaption', state)
  const [only, other] = blocks.filter(isShown)
  if (!title) return blocks
  if (!only) return [...blocks, build.paragraph(title)]
  return other || only.title
    ? [openBlock(blocks, { title })]
    : blocks.map((block) => (block === only ? { ...block, title } : block))
}
