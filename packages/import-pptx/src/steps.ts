// Clicks, in the shapes that AsciiDoc has for steps.
import type { Block, Step } from '@crossdeck/ir'

/** A click's number is its step. The writer decides which steps need a number in the text. */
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
