// AsciiDoc shows the numbered steps first, and then the others in the order in which they are written.
import {
  type Block,
  type Container,
  type DescriptionList,
  hasRole,
  type List,
  map,
  type Node,
  type Slide,
  type Step,
  visit,
} from '@crossdeck/ir'
import { gridLayoutIn } from '@crossdeck/ir/internal'
import { tidy } from './inline/tidy.js'
import type { State } from './state.js'

type Listing = List | DescriptionList

export const isList = (node: Node): node is Listing => node.type === 'list' || node.type === 'descriptionList'

export const isNumbered = (index: number, { slide }: State): boolean => index <= slide.lastNumberedStep

export const partStepsOf = (node: Node): readonly number[] => ('partSteps' in node && node.partSteps) || []

/** The steps that one `%step`, or an option like it, stands for. */
function seriesOf(node: Node): number[] {
  const parts = isList(node) ? node.items : node.type === 'table' ? [...node.body, ...node.foot] : []
  return [...parts.flatMap(({ step }) => step?.index ?? []), ...partStepsOf(node)]
}

function eachNode(root: Node | readonly Node[], use: (node: Node) => void): void {
  visit(root, (node) => {
    if (node.type !== 'span' || !node.step) return use(node)
    // A span may have to be written in several parts.
    visit(tidy([node]), use)
    return 'skip'
  })
}

/** Finds the fewest steps that need a number. A list that no attribute can put in order is cut into several. */
export function planSteps(written: Slide): { slide: Slide; lastNumberedStep: number } {
  const indexes: number[] = []
  const series: number[][] = []
  const starts = new Set<number>()
  eachNode({ ...written, notes: [] }, (node) => {
    const own = 'step' in node && node.step ? [node.step.index] : []
    const parts = seriesOf(node)
    indexes.push(...own, ...partStepsOf(node))
    series.push([...(partStepsOf(node).length > 0 ? own : []), ...parts])
    if (!/Item$|Row$/.test(node.type)) for (const index of own) starts.add(index)
    for (const [at, index] of parts.entries()) if (parts[at - 1] !== index - 1) starts.add(index)
  })

  // Of two steps that are not written in their order, the earlier one needs a number, and so do all before it.
  let last = 0
  let latest = 0
  for (const index of indexes) {
    if (index <= latest) last = Math.max(last, index)
    latest = Math.max(latest, index)
  }
  const straddles = (steps: number[]) => Math.min(...steps) <= last && last < Math.max(...steps)
  for (let steps = series.find(straddles); steps; steps = series.find(straddles)) last = Math.max(...steps)

  const startsAnew = (step: Step | undefined, previous: Step | undefined) =>
    step && previous
      ? step.effect !== previous.effect ||
        (step.index <= last && (starts.has(step.index) || step.index !== previous.index + 1))
      : step !== previous
  const slide = map(written, (node) => ('blocks' in node ? withListsCut(node, startsAnew) : undefined))
  return { slide: withListsCut(slide, startsAnew), lastNumberedStep: last }
}

type StartsAnew = (step?: Step, previous?: Step) => boolean

const isGrid = (node: Node) => 'roles' in node && gridLayoutIn(node) !== undefined

/** Cards and their like stay whole, as two lists would be two grids. */
function withListsCut<Holder extends Extract<Node, { blocks: Block[] }>>(
  holder: Holder,
  startsAnew: StartsAnew,
): Holder {
  const blocks = holder.blocks.flatMap((block) => {
    if (!isList(block)) return block
    const parts = cut(block, isGrid(holder) || isGrid(block) ? () => false : startsAnew)
    return parts.length > 1 && hasRole(holder, 'r-stack') ? openBlock(parts) : parts
  })
  return { ...holder, blocks }
}

const openBlock = (blocks: Block[]): Container => ({ type: 'container', kind: 'open', blocks })

function cut(list: Listing, startsAnew: StartsAnew): Block[] {
  const { items } = list
  const cuts = items.flatMap(({ step }, at) => (at === 0 || startsAnew(step, items[at - 1]?.step) ? at : []))
  const hasTwoKindsOfStep = list.step && items.some(({ step }) => step)
  if (cuts.length <= 1 && !hasTwoKindsOfStep) return [list]
  const { step, ...rest } = list
  const blocks = cuts.map(
    (from, at) =>
      ({
        ...rest,
        ...(from > 0 && { id: undefined, title: undefined }),
        ...(from > 0 && list.kind === 'ordered' && { start: (list.start ?? 1) + from }),
        items: items.slice(from, cuts[at + 1]),
      }) as Listing,
  )
  // The parts of a column are still one column.
  const frame = list.roles?.filter((role) => role === 'column' || role.startsWith('is-')) ?? []
  if (!step && frame.length === 0) return blocks
  const parts = blocks.map((block) => ({ ...block, roles: block.roles?.filter((role) => !frame.includes(role)) }))
  return [{ ...openBlock(parts), step, roles: frame }]
}
