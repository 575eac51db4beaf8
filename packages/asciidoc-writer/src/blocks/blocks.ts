import type { Block, NodeOf } from '@crossdeck/ir'
import type { State } from '../state.js'
import { isList } from '../steps.js'
import { chart } from './chart.js'
import { code, diagram } from './code.js'
import { delimited, type Handler, type Nesting } from './common.js'
import { admonition, container, quote } from './containers.js'
import { descriptionList, list } from './lists.js'
import { image, media } from './media.js'
import { table } from './table.js'
import { agenda, heading, math, paragraph, raw, thematicBreak } from './text.js'

// Some handlers write blocks in turn, so the map is made when all their modules have loaded.
const handlers = (): { [Type in Block['type']]: Handler<NodeOf<Type>> } => ({
  paragraph,
  heading,
  list,
  descriptionList,
  code,
  table,
  admonition,
  container,
  quote,
  image,
  media,
  math,
  chart,
  thematicBreak,
  raw,
  diagram,
  agenda,
})

export const writeBlock: Handler<Block> = (node, state, nesting) =>
  (handlers()[node.type] as Handler<Block>)(node, state, nesting)

/** Blocks with an empty line between them. */
export function writeBlocks(blocks: readonly Block[], state: State, { isInTable }: Partial<Nesting> = {}): string[] {
  const lines: string[] = []
  let previous: Block | undefined
  for (const block of blocks) {
    const own = writeBlock(block, state, { markers: [], isInTable })
    if (own.length === 0) continue
    if (previous) lines.push('')
    // A list would become part of the one before it. Attributes end a list, unless that is one of terms.
    const mayJoin =
      previous && isList(previous) && isList(block) && !(previous.type === 'list' && own[0]?.startsWith('['))
    // A table drops its comments.
    for (const line of !mayJoin ? own : isInTable ? delimited('--', own) : ['//', '', ...own]) lines.push(line)
    previous = block
  }
  return lines
}
