import type { Block, DescriptionList, List } from '@crossdeck/ir'
import { textOfComment } from '@crossdeck/ir/internal'
import { phrase } from '../inline/phrase.js'
import type { State } from '../state.js'
import { isList } from '../steps.js'
import { writeBlock } from './blocks.js'
import { delimited, type Handler, linesAbove, type Nesting, type Own } from './common.js'

/** What `.`, `..` and so on stand for. */
const NUMBERINGS = ['arabic', 'loweralpha', 'lowerroman', 'upperalpha', 'upperroman']
const TERM_MARKERS = ['::', ':::', '::::', ';;']

const freeTermMarker = (taken: readonly string[]) => TERM_MARKERS.find((marker) => !taken.includes(marker))

/** `%step` on a list is one for each item. */
function stepsOf({ step, items }: List | DescriptionList): Own {
  return step ? { stepAs: { role: 'fragment' } } : { step: items[0]?.step }
}

export const list: Handler<List> = (node, state, nesting) => {
  if (node.items.length === 0) return []
  const isOrdered = node.kind === 'ordered'
  const sign = isOrdered ? '.' : '*'
  const depth = nesting.markers.filter((marker) => marker.startsWith(sign)).length
  const marker = sign.repeat(depth + 1)
  const style = isOrdered ? (node.marker ?? 'arabic') : node.marker
  const above = linesAbove({ ...node, options: node.options?.filter((option) => option !== 'checklist') }, state, {
    ...stepsOf(node),
    style: isOrdered && style === (NUMBERINGS[depth] ?? 'arabic') ? undefined : style,
    named: { start: isOrdered && node.start !== 1 ? node.start : undefined },
  })
  const items = node.items.flatMap(({ checked, inlines, blocks }, index) => {
    const box = checked === undefined || isOrdered ? '' : checked ? '[x] ' : '[ ] '
    const text = phrase(inlines, 'item', state) || '{empty}'
    const start = node.kind === 'callout' ? `<${index + 1}>` : marker
    return [...`${start} ${box}${text}`.split('\n'), ...attached(blocks, marker, state, nesting)]
  })
  return [...above, ...items]
}

export const descriptionList: Handler<DescriptionList> = (node, state, nesting) => {
  if (node.items.length === 0) return []
  const marker = freeTermMarker(nesting.markers) ?? '::'
  const above = linesAbove(node, state, {
    ...stepsOf(node),
    style: node.kind === 'stacked' ? undefined : node.kind,
    named: { labelwidth: node.termWidth },
  })
  const items = node.items.flatMap(({ terms, inlines, blocks }) => {
    const names = terms.map((term) => phrase(term.inlines, 'term', state))
    const lines = (names.length > 0 ? names : ['']).map((name) => (name || '{empty}') + marker)
    const below = attached(blocks, marker, state, nesting)
    const where = names.at(-1)?.includes('``') ? 'itemAfterBackticks' : 'item'
    // A term with nothing after it would share the next one's description.
    const text = phrase(inlines, where, state) || (/^[*.]+ /.test(below[0] ?? '') ? '' : '{empty}')
    return [...`${lines.join('\n')} ${text}`.trimEnd().split('\n'), ...below]
  })
  return [...above, ...items]
}

/** The blocks of an item. */
function attached(blocks: readonly Block[], marker: string, state: State, nesting: Nesting): string[] {
  const markers = [...nesting.markers, marker]
  const isShown = (block: Block) => textOfComment(block) === undefined
  const last = blocks.findLast(isShown)
  const lines: string[] = []
  let hasBlocks = false
  for (const block of blocks) {
    // What follows a nested list would belong to that list's last item, unless an open block ends it.
    const isNested = isList(block) && block === last && (block.type === 'list' || freeTermMarker(markers) !== undefined)
    const own = writeBlock(block, state, { ...nesting, markers: isNested ? markers : [] })
    if (own.length > 0 && isShown(block)) {
      if (!isNested || hasBlocks || block.title) lines.push('+')
      hasBlocks = true
    }
    lines.push(...(isList(block) && !isNested && own.length > 0 ? delimited('--', own) : own))
  }
  return lines
}
