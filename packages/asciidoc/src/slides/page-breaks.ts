import { type Block, hasOption, mapAll, type Node } from '@crossdeck/ir'
import { isNote } from '../labels.js'
import type { State } from '../state.js'

/** The option that marks a thematic break as `<<<`, until the slide is split there. */
export const PAGE_BREAK = 'page-break'

const isPageBreak = (node: Node) => node.type === 'thematicBreak' && hasOption(node, PAGE_BREAK)
const ONLY_UNSEEN_HTML = /<!--[\s\S]*?-->|<(script|style)\b[\s\S]*?<\/\1\s*>|<(?:link|meta)\b[^>]*>/gi

/** Whether the audience sees anything of the block. */
export function isSeen(block: Block): boolean {
  if (isNote(block) || isPageBreak(block)) return false
  if (block.type === 'raw') return block.html.replace(ONLY_UNSEEN_HTML, '').trim() !== ''
  return block.type === 'container' && !block.title ? block.blocks.some(isSeen) : true
}

/** A group with a break inside becomes one group on each page. */
function split(blocks: Block[]): Block[][] {
  const pages: Block[][] = [[]]
  for (const block of blocks) {
    const inner = 'blocks' in block && !isNote(block) ? split(block.blocks) : []
    if (isPageBreak(block)) pages.push([])
    else if (inner.length < 2 || !('blocks' in block)) pages.at(-1)?.push(block)
    else {
      inner.forEach((part, index) => {
        if (index > 0) pages.push([])
        if (part.length > 0) pages.at(-1)?.push({ ...block, blocks: part })
      })
    }
  }
  return pages
}

/** The blocks of each page. There is at least one, and a break never makes a page with nothing to see. */
export function splitAtPageBreaks(blocks: Block[], state: State): Block[][] {
  if (!state.nodeTypes.has('thematicBreak')) return [blocks]
  const pages: Block[][] = []
  for (const page of split(blocks)) {
    const last = pages.at(-1)
    if (last && !(last.some(isSeen) && page.some(isSeen))) last.push(...page)
    else pages.push(page)
  }
  return pages.map((page) =>
    mapAll(page, (node) => {
      if (node.type !== 'thematicBreak' || !isPageBreak(node)) return undefined
      state.warn(
        'misplaced-page-break',
        'a page break in a list, table or note does nothing; move it out',
        node.position,
      )
      return []
    }),
  )
}
