import type { Inline } from '@crossdeck/ir'
import { terminalStyleOf } from './terminal.js'
import type { Token } from './token.js'

/** The code alone, without callouts and markup. */
export const textOf = (inlines: Inline[]): string =>
  inlines.map((node) => (node.type === 'text' ? node.value : 'inlines' in node ? textOf(node.inlines) : '')).join('')

/** Wraps the text in spans for its tokens, inside whatever markup the author put around it. */
export function colourInlines(inlines: Inline[], tokens: Token[]): Inline[] {
  let index = 0
  let used = 0
  const colour = (text: string): Inline[] => {
    const parts: Inline[] = []
    for (let at = 0; at < text.length; ) {
      const { length, scopes } = tokens[index] ?? { length: Number.POSITIVE_INFINITY, scopes: [] }
      const value = text.slice(at, at + length - used)
      parts.push(
        scopes.reduceRight<Inline>((inner, scope) => ({ type: 'span', roles: [scope], inlines: [inner] }), {
          type: 'text',
          value,
        }),
      )
      at += value.length
      used += value.length
      if (used === length) [index, used] = [index + 1, 0]
    }
    return parts
  }
  const walk = (nodes: Inline[]): Inline[] =>
    nodes.flatMap((node) => {
      if (node.type === 'text') return colour(node.value)
      if (!('inlines' in node)) return node
      const inner = walk(node.inlines)
      // A terminal's own style wins, once its text has used up its tokens.
      return terminalStyleOf(node) ? node : { ...node, inlines: inner }
    })
  return walk(inlines)
}
