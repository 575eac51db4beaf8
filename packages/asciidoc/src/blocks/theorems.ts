import type { Theorem } from '@crossdeck/ir/internal'
import { defined, unlessEmpty } from '@crossdeck/passes/internal'
import { wholeTitleOf } from '../theorems/titles.js'
import { type LowerBlock, lowerContent } from './blocks.js'

/** Their content is the theorem's. Any other block stands in it whole. */
const FRAMES = ['paragraph', 'example', 'open']

/** Reads a block as a theorem or its like. `lowerOwn` is the reader that the block has without that style. */
export const asTheorem =
  (theorem: Theorem, lowerOwn: LowerBlock): LowerBlock =>
  async (node, { caption: _caption, ...common }, state) => {
    const isCollapsible = node.hasOption('collapsible')
    const isFrame = FRAMES.includes(node.context)
    const { position, step } = common
    const options = unlessEmpty(common.options?.filter((option) => option !== 'unnumbered') ?? [])
    const blocks = isFrame
      ? await lowerContent(node, state)
      : [await lowerOwn(node, { position, step, options }, state)].flat().map(defined)
    // `%step` above a list or a table is for its parts, which then follow the frame.
    const ownStep = isFrame ? step : step?.order === undefined ? undefined : { order: step.order }
    return {
      type: 'container',
      ...common,
      kind: isCollapsible ? 'collapsible' : 'example',
      theorem,
      title: await wholeTitleOf(node, theorem, common.title),
      options: isFrame ? options : undefined,
      step: ownStep ?? (theorem.kind === 'solution' && !isCollapsible ? {} : undefined),
      blocks,
    }
  }
