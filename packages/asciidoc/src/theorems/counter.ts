import type { AbstractBlock, Document } from '@asciidoctor/core'
import { THEOREMS, type Theorem } from '@crossdeck/ir/internal'
import { attribute } from '../attributes.js'
import type { State } from '../state.js'
import { ownCaptionOf } from './titles.js'

/** Gives each theorem that it is called with the next number of its kind. */
export function theoremCounterOf(document: Document, state: State): (node: AbstractBlock, theorem: Theorem) => void {
  const counts = new Map<string, number>()

  function startOf(counter: string): number {
    const name = `${counter}-number`
    const written = attribute(document, name) || '0'
    if (/^\d{1,9}$/.test(written)) return Number(written)
    const message = `:${name}: must be a whole number, not "${written}"; the numbers start at 1`
    state.warn('invalid-value', message, state.positionOfAttribute(name))
    return 0
  }

  return (node, theorem) => {
    const { counter } = THEOREMS[theorem.kind]
    if (!counter || node.hasOption('unnumbered') || ownCaptionOf(node)) return
    theorem.number = (counts.get(counter) ?? startOf(counter)) + 1
    counts.set(counter, theorem.number)
  }
}
