// Clicks, in the shapes that AsciiDoc has for steps.
import { type Block, type List, map, type Slide, type Step, visit } from '@crossdeck/ir'
import { lastStepIn } from '@crossdeck/ir/internal'

/** A click counts as its step until the slide's steps are numbered. */
export const stepAt = (click: number): Step | undefined => (click > 0 ? { index: click } : undefined)

const isFree = (block: Block) => !block.roles?.includes('column')

/** Puts the blocks that come on one click into one block. A list that comes whole needs one too. */
export function groupedBySteps(blocks: Block[]): Block[] {
  const runs: Block[][] = []
  for (const block of blocks) {
    const last = runs.at(-1)?.at(-1)
    if (block.step && last?.step?.index === block.step.index && isFree(block) && isFree(last)) runs.at(-1)?.push(block)
    else runs.push([block])
  }
  return runs.flatMap((run): Block[] => {
    const [first, second] = run
    if (!first?.step || (!second && !('items' in first))) return run
    return [
      {
        type: 'container',
        kind: 'open',
        step: first.step,
        blocks: run.map((block) => ({ ...block, step: undefined })),
      },
    ]
  })
}

/** A list's items come in a row. So it is cut where something else comes between two of them, or with a later one. */
function cutAtOtherSteps(list: List, clicks: number[]): List[] {
  const parts: List[] = []
  list.items.forEach((item, at) => {
    const before = list.items[at - 1]
    const isCut = !before || clicks.some((click) => click > lastStepIn(before) && click <= (item.step?.index ?? 0))
    const start = list.kind === 'ordered' && at > 0 ? (list.start ?? 1) + at : list.start
    if (isCut) parts.push({ ...list, start, items: [] })
    parts.at(-1)?.items.push(item)
  })
  return parts
}

function stepsIn(root: Block | Slide): Step[] {
  const steps: Step[] = []
  visit(root, (node) => 'step' in node && node.step && steps.push(node.step))
  return steps
}

export function withListsInStep(slide: Slide): Slide {
  const cutIn = (blocks: Block[]) =>
    blocks.flatMap((block): Block[] => {
      if (block.type !== 'list' || !block.items[0]?.step) return [block]
      const own = new Set(stepsIn(block))
      const clicks = stepsIn(slide).flatMap((step) => (own.has(step) ? [] : step.index))
      const parts = cutAtOtherSteps(block, clicks)
      if (parts.length === 1 || !block.roles) return parts
      // A grid cannot be cut, and a column stays one.
      if (isFree(block)) return [block]
      return [
        {
          type: 'container',
          kind: 'open',
          roles: block.roles,
          blocks: parts.map((part) => ({ ...part, roles: undefined })),
        },
      ]
    })
  const inner = map(slide, (node) => (node.type === 'container' ? { ...node, blocks: cutIn(node.blocks) } : undefined))
  return { ...inner, blocks: cutIn(inner.blocks) }
}
