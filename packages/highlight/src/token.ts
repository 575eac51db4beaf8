import type { Element, RootContent } from 'hast'

/** A stretch of code in one colour. Its classes are those of the scopes around it, outermost first. */
export interface Token {
  length: number
  scopes: string[]
}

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
