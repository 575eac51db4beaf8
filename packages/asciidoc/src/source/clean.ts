import { MARK } from '../inline/markers.js'

// Asciidoctor's own placeholders, and our marker.
const RESERVED = new RegExp(`[\0\x01\x18\x7f\x96\x97${MARK}]`, 'g')

/** Makes sure that text cannot pass for a marker, and that an accent is spelled one way. */
export function cleanSource(text: string): string {
  const safe = text.replace(RESERVED, '\ufffd')
  if (!/[\u0300-\uffff]/.test(safe)) return safe
  // Only these runs are composed, because full NFC also swaps some CJK ideographs for others.
  return safe.replace(/\P{M}\p{M}+|[\u1100-\u11ff]+/gu, (run) => run.normalize('NFC'))
}
