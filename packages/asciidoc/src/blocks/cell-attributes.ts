// What goes wrong with `{set:…}` in a cell.
import type { Position } from '@crossdeck/ir'
import { readColour } from '@crossdeck/ir/internal'
import { below, type DraftBlock, visit } from '@crossdeck/passes/internal'
import { attribute } from '../attributes.js'
import type { State } from '../state.js'
import type { CellNode } from '../unpublished/tables.js'

const SETTING = /(?<!\\)\{set:[^{}]+\}/g
const isUnsetting = (reference: string) => /^\{set:(?:!|[^:]+![:}])/.test(reference)
/** Authors end a run of coloured cells with these. */
const NO_COLOUR = ['none', 'inherit', 'initial', 'unset']

/** Whether a reference came out as it was written, as it does in a passthrough or a listing. */
function isShownIn(blocks: DraftBlock[], reference: string): boolean {
  let text = ''
  visit(blocks, (node) => {
    if (node.type === 'text') text += node.value
  })
  return text.includes(reference)
}

/** Asciidoctor drops a whole line that unsets an attribute. */
export function warnOfDroppedLines(cell: CellNode, blocks: DraftBlock[], position: Position, state: State): void {
  const source = cell.source() ?? ''
  if (!source.includes('{set:') || attribute(cell.document, 'attribute-undefined') !== 'drop-line') return
  for (const [index, line] of source.split('\n').entries()) {
    const reference = line.match(SETTING)?.find(isUnsetting)
    const lost = line.replace(SETTING, '').trim()
    if (!reference || !lost || isShownIn(blocks, reference)) continue
    const otherwise = reference.includes('cellbgcolor') ? ', or write {set:cellbgcolor:transparent}' : ''
    state.warn(
      'left-out',
      `${reference} makes AsciiDoc drop its whole line, so the cell loses "${lost.slice(0, 40)}"; put it on a line of its own${otherwise}`,
      below(position, index),
    )
  }
}

export function warnOfUnknownColour(colour: string, position: Position, state: State): void {
  if (readColour(colour) || NO_COLOUR.includes(colour.trim().toLowerCase())) return
  state.warn(
    'invalid-value',
    `cannot read the cellbgcolor "${colour}", so the cell may lack it, or its text be hard to read; give a colour's name, #rrggbb, rgb() or hsl()`,
    position,
  )
}
