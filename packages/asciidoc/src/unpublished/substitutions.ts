import type { AbstractNode } from '@asciidoctor/core'

/** Asciidoctor mixes these into every node, and its types do not say so. */
interface Substitutor {
  applySubs(text: string, subs: string[]): Promise<string>
  resolveSubs(names: string): string[] | undefined
  restorePassthroughs(text: string): Promise<string>
}

/** What stands in converted text for a passthrough, until it is restored. */
export const PASSTHROUGH_SLOT = '\x96'
/** Every character that Asciidoctor uses as a placeholder of its own. */
export const PLACEHOLDERS = '\0\x01\x18\x7f\x96\x97'

export const substitutor = (node: AbstractNode): Substitutor => node as unknown as Substitutor
