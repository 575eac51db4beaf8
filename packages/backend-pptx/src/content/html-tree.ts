import type { Inline } from '@crossdeck/ir'
import { Parser } from 'htmlparser2'

export interface HtmlElement {
  type: 'element'
  name: string
  attributes: Record<string, string>
  children: HtmlNode[]
}
export type HtmlNode = HtmlElement | Inline

/** Stands for a node of the IR while the parser reads. No input has this character. */
const NODE = '\0'

/** The tree of some markup. A tag is often a node by itself, with its partner in a later one, and the IR's nodes between. */
export function htmlTree(pieces: readonly (string | Inline)[]): HtmlNode[] {
  const root: HtmlNode[] = []
  const open = [root]
  const nodes = pieces.filter((piece) => typeof piece !== 'string')
  new Parser({
    onopentag(name, attributes) {
      const element: HtmlElement = { type: 'element', name, attributes, children: [] }
      open.at(-1)?.push(element)
      open.push(element.children)
    },
    onclosetag: () => open.pop(),
    ontext(text) {
      for (const [index, value] of text.split(NODE).entries())
        open
          .at(-1)
          ?.push(...(index > 0 ? nodes.splice(0, 1) : []), ...(value ? [{ type: 'text' as const, value }] : []))
    },
  }).end(pieces.map((piece) => (typeof piece === 'string' ? piece.replaceAll(NODE, '') : NODE)).join(''))
  // What stood within a tag or a comment is not lost.
  return [...root, ...nodes]
}
