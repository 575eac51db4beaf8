// Boxes that stand side by side, by flex, grid or float.
import { type Block, build, type Inline, plainText } from '@crossdeck/ir'
import { lengthOf, MOST_GRID_COLUMNS } from '@crossdeck/ir/internal'
import valueParser from 'postcss-value-parser'
import { classesOf, type Element, element, isElement, isUnseen, type Node, ROW, seenIn } from '../tree.js'
import { blocksOf, isBlock } from './blocks.js'
import { isIcon } from './paragraphs.js'
import { asOne, type Cell, evenRowOf, inRows, isShown, openBlock } from './rows.js'
import type { State } from './state.js'
import type { Style } from './style.js'

/** How many of an element's children stand in a row. */
export const PER_ROW = 'data-per-row'

const SLIDE_WIDTH = 1280
/** A sign, a number or one letter, which is a bullet for its neighbour. */
const LABEL = /^\p{L}?\P{L}{0,3}$/u

const isColumn = (node: Node) =>
  isElement(node) &&
  [node.name, ...classesOf(node)].some((name) => /(?:^|-)col(?:umn)?(?:$|[-\d])/.test(name) && name !== 'flex-col')
const holdsColumns = (each: Element) =>
  each.name === ROW || [each.name, ...classesOf(each)].some((name) => /^(?:\w+-)?col(?:umn)?s\d?$|^row$/.test(name))

const sumOf = (numbers: (number | undefined)[]) => numbers.reduce<number>((sum, each = 0) => sum + each, 0)

function shareOf(size: string | undefined, pixel: number): number | undefined {
  const length = lengthOf(size, { settings: {} })
  if (length?.unit === '%') return length.amount / 100
  // Less is a weight, as in `flex: 2`.
  return length?.unit === 'px' && length.amount > 12 ? (length.amount * pixel) / SLIDE_WIDTH : undefined
}

/** The share of each of a grid's columns, where it can be told. */
function tracksOf(template: string, count: number, pixel: number): (number | undefined)[] {
  const sizes = valueParser(template).nodes.flatMap((node) => {
    if (node.type !== 'function') return node.type === 'word' ? node.value : []
    const times = node.value === 'repeat' ? Number(node.nodes[0]?.value) || evenRowOf(count) : 1
    return Array<string>(Math.min(times, MOST_GRID_COLUMNS)).fill('1fr')
  })
  const parts = sizes.map((size) => (size.endsWith('fr') ? Number.parseFloat(size) : 0))
  return sizes.map((size, at) => (parts.every(Boolean) ? (parts[at] ?? 0) / sumOf(parts) : shareOf(size, pixel)))
}

const widthOf = (style: Style) => style.width ?? style['flex-basis'] ?? style.flex?.split(' ').at(-1)

/** The shares of the columns that an element makes of its children. There are none if it makes no row. */
function columnsIn(parent: Element, style: Style, { styles, pixel }: State): (number | undefined)[] {
  const children = seenIn(parent.children)
  const template = style['grid-template-columns']
  if (template) return tracksOf(template, children.length, pixel)
  const count = Number.parseInt(parent.attributes[PER_ROW] ?? style['column-count'] ?? style.columns ?? '', 10)
  if (count > 0) return Array(Math.min(count, MOST_GRID_COLUMNS)).fill(undefined)
  const isFlex = style.display?.includes('flex') && !style['flex-direction']?.startsWith('column')
  // Words and icons in a flex box are one line.
  const isRow =
    (isFlex || holdsColumns(parent)) &&
    children.some((each) => isElement(each) && (isBlock(each) || each.name === 'img'))
  if (!isRow || children.length < 2) return []
  const shares = children.map((each) =>
    isElement(each) && each.name !== 'img' ? shareOf(widthOf(styles.of(each)), pixel) : undefined,
  )
  const fitting = shares.findIndex((_share, at) => sumOf(shares.slice(0, at + 1)) > 1.15)
  const perRow = fitting > 1 ? fitting : children.length
  return shares.slice(0, evenRowOf(perRow))
}

/** An icon or a number, which belongs before the text beside it. */
function labelIn({ blocks: [only, other] }: Cell): Inline[] | undefined {
  if (!only || other || only.step) return undefined
  if (only.type === 'image') return isIcon(only) ? [{ ...only, type: 'inlineImage' }] : undefined
  if (only.type !== 'paragraph' || only.inlines.some(({ type }) => type === 'inlineMath')) return undefined
  return LABEL.test(plainText(only.inlines).trim()) ? only.inlines : undefined
}

function withLabel(row: Cell[]): Cell[] {
  const [first, second, third] = row
  const label = first && !third && labelIn(first)
  const [text, ...rest] = second?.blocks ?? []
  if (!label || (text?.type !== 'paragraph' && text?.type !== 'heading')) return row
  return [{ blocks: [{ ...text, inlines: [...label, build.text(' '), ...text.inlines] }, ...rest] }, { blocks: [] }]
}

const isBox = (node: Node, { styles }: State) =>
  isElement(node) &&
  node.name === 'div' &&
  Object.keys(styles.of(node)).some((name) => /^(?:border|background)(?:-color|-left)?$/.test(name))

/** The element's content as columns or cards, if it lays that out in rows. */
export function readRows(parent: Element, style: Style, state: State): Block[] | undefined {
  const shares = columnsIn(parent, style, state)
  const children = seenIn(parent.children)
  if (shares.length < 2 || children.length < 2) return undefined
  const cells = children.map(
    (child, at): Cell => ({ blocks: blocksOf([child], state), share: shares[at % shares.length] }),
  )
  const unseen = blocksOf(parent.children.filter(isUnseen), state)
  if (children.every((child) => isBox(child, state)) && cells.every(({ blocks }) => blocks.some(isShown)))
    return [
      ...unseen,
      openBlock(
        cells.map(({ blocks }) => asOne(blocks)),
        { roles: ['cards'], cols: Math.min(shares.length, cells.length) },
      ),
    ]
  const rows = cells.flatMap((_cell, at) =>
    at % shares.length === 0 ? withLabel(cells.slice(at, at + shares.length)) : [],
  )
  return [...unseen, ...inRows(rows, shares.length)]
}

/** Puts a row around neighbours that float, or that call themselves columns. */
export function withRowsAround(nodes: Node[], { styles }: State): Node[] {
  const isBeside = (node: Node) => {
    const style = isElement(node) && isBlock(node) ? styles.of(node) : {}
    return /left|right/.test(style.float ?? '') || style.display === 'inline-block' || (isBlock(node) && isColumn(node))
  }
  const runs: Node[][] = []
  for (const node of nodes) {
    const run = runs.at(-1)
    if (run?.[0] && isBeside(run[0]) && (isBeside(node) || isUnseen(node))) run.push(node)
    else runs.push([node])
  }
  return runs.flatMap((run) => {
    const [first, second] = seenIn(run)
    return isElement(first) && second ? element(ROW, first.position, run) : run
  })
}
