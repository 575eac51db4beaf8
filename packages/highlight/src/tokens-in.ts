import type { Element, RootContent } from 'hast'
import type { Token } from './token.js'

/** The classes by which highlight.js's themes know a scope. lowlight gives an embedded language only its bare name. */
function classesOf({ properties }: Element): string {
  const classes = [properties.className].flat().join(' ')
  return classes.startsWith('hljs-') ? classes : `language-${classes}`
}

/** The texts in lowlight's tree, in order. */
export const tokensIn = (nodes: RootContent[], scopes: string[] = []): Token[] =>
  nodes.flatMap((node) => {
    if (node.type === 'element') return tokensIn(node.children, [...scopes, classesOf(node)])
    return node.type === 'text' ? { length: node.value.length, scopes } : []
  })
