import type { Position } from '@crossdeck/ir'
import { MARK } from '../inline/markers.js'
import type { State } from '../state.js'
import { PLACEHOLDERS } from '../unpublished/substitutions.js'

const RESERVED = new RegExp(`[${PLACEHOLDERS}${MARK}]`, 'g')

/** Makes sure that text cannot pass for a marker, and that an accent is spelled one way. */
export function cleanSource(text: string): string {
  const safe = text.replace(RESERVED, '\ufffd')
  if (!/[\u0300-\uffff]/.test(safe)) return safe
  // Only these runs are composed, because full NFC also swaps some CJK ideographs for others.
  return safe.replace(/\P{M}\p{M}+|[\u1100-\u11ff]+/gu, (run) => run.normalize('NFC'))
}

/** Text from a web page or a French keyboard has these. They look like spaces, and turn markup into plain text. */
export function warnOfNoBreakSpace(line: string, position: Position, state: State): void {
  const [, marker] = /^(=+|\*+|:[\w-]+:)[\u00a0\u202f]/.exec(line) ?? []
  if (marker)
    state.warn(
      'no-break-space',
      `a no-break space follows "${marker}", so this line is plain text; type a normal space`,
      position,
    )
}
