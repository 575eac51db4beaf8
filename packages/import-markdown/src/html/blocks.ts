// From a slide's tree to blocks.
import type { Block } from '@crossdeck/ir'
import { BLOCK_TAGS } from '../syntax/tags.js'
import { type Element, hasClass, isElement, isHeading, LABELLED, type Node, ROW, textOf } from '../tree.js'
import { readCode } from './code.js'
import { withRowsAround } from './columns.js'
import { isVideo } from './files.js'
import { ADMONITION, readAdmonition, readDetails, readFigure, readQuote, readTheorem, THEOREM } from './frames.js'
import { iconOf } from './icons.js'
import { inlinesOf, showsSomething } from './inlines.js'
import { readDescriptionList, readList } from './lists.js'
import { rolesOf, sizeRoleOf } from './looks.js'
import { readMedia } from './media.js'
import { MOVING_CODE, readMovingCode } from './moving-code.js'
import { paragraphsOf } from './paragraphs.js'
import { isShown, openBlock, withRoles } from './rows.js'
import { PLACED_FREELY, type State } from './state.js'
import { readTable } from './tables.js'
import { contentOf } from './wrappers.js'

type Handler = (element: Element, state: State) => Block[]

const readHeading: Handler = ({ name, children }, state) => {
  const inlines = inlinesOf(children, state)
  return showsSomething(inlines) ? [{ type: 'heading', level: Number(name.slice(1)), inlines }] : []
}

const readFormula: Handler = ({ children, attributes }) => {
  const text = textOf(children).trim()
  // Only a formula with a number can be referred to.
  const formula = attributes.id && !text.startsWith('\\begin{') ? `\\begin{equation}\n${text}\n\\end{equation}` : text
  return text ? [{ type: 'math', notation: 'latex', formula }] : []
}

// Some handlers read blocks in turn, so they are looked up when all their modules have loaded.
export function handlerOf(element: Element): Handler | undefined {
  const { name, attributes, block } = element
  if (block && name === '#block') return () => [block]
  if (ADMONITION in attributes) return readAdmonition
  if (THEOREM in attributes) return readTheorem
  if (isHeading(element)) return readHeading
  if (name === 'div' && hasClass(element, 'mermaid')) return readCode
  if (name === '#math') return attributes.display ? readFormula : undefined
  if (name === 'img') return isVideo(attributes.src ?? '') ? readMedia : undefined
  switch (name) {
    case 'ul':
    case 'ol':
      return readList
    case 'dl':
      return readDescriptionList
    case 'table':
      return readTable
    case '#code':
    case 'pre':
      return readCode
    case MOVING_CODE:
      return readMovingCode
    case 'blockquote':
      return readQuote
    case 'details':
      return readDetails
    case 'figure':
      return readFigure
    case 'hr':
      return () => [{ type: 'thematicBreak' }]
    case 'video':
    case 'audio':
    case 'iframe':
    case 'embed':
    case 'object':
    case 'canvas':
      return readMedia
  }
  return undefined
}

/** What these hold does not stand in the slide's flow. */
const CLOSED = ['#footnote', '#remark', 'svg', 'img']

export function isBlock(node: Node): boolean {
  if (!isElement(node)) return false
  const { name, children } = node
  if (children.length === 0 && iconOf(node)) return false
  return (
    BLOCK_TAGS.has(name) ||
    name === '#div' ||
    name === ROW ||
    handlerOf(node) !== undefined ||
    (!CLOSED.includes(name) && children.some(isBlock))
  )
}

function blocksOfElement(element: Element, state: State): Block[] {
  const { attributes, position } = element
  const step = state.steps?.of(element)
  const style = state.styles.of(element)
  const handler = handlerOf(element)
  const blocks =
    handler?.(element, state).map((block) =>
      withRoles(block, block.type === 'heading' ? [] : sizeRoleOf(style, state.pixel)),
    ) ?? contentOf(element, style, state)
  const [only, other] = blocks.filter(isShown)
  if (!only) return blocks
  if (style.position === 'absolute') state.findings.add(PLACED_FREELY)

  const roles = rolesOf(element)
  const id = LABELLED in attributes || element.name === 'figure' ? attributes.id : undefined
  const data = attributes['data-id'] ? { id: attributes['data-id'] } : undefined
  if (!step && roles.length === 0 && !id && !data) return blocks
  const own = Object.fromEntries(Object.entries({ step, id, data, position }).filter(([, value]) => value))
  if (other || (step && only.step) || (id && only.id) || roles.includes('r-stack'))
    return [openBlock(blocks, { ...own, roles })]
  return blocks.map((block) => (block === only ? withRoles({ ...block, ...own }, roles) : block))
}

/** `areStacked` keeps pictures from being put in a row. */
export function blocksOf(nodes: Node[], state: State, areStacked = false): Block[] {
  const blocks: Block[] = []
  const add = (found: Block[]) => blocks.push(...state.remarks.splice(0), ...found)
  const run: Node[] = []
  const endRun = () => add(paragraphsOf(inlinesOf(run.splice(0), state), areStacked))
  for (const node of withRowsAround(nodes, state)) {
    if (isElement(node) && isBlock(node)) {
      endRun()
      add(blocksOfElement(node, state))
    } else run.push(node)
  }
  endRun()
  return blocks
}
