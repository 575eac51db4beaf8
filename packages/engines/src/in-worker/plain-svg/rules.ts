// The rules of a picture's own stylesheets, as they apply on a light screen.
import { compile, type Options } from 'css-select'
import type { Atrule } from 'css-tree'
import generate from 'css-tree/generator'
import parse from 'css-tree/parser'
import walk from 'css-tree/walker'
import { type Declaration, declarationsIn, specificityOf } from '../../svg/css.js'
import { elementsOf, textIn, type XmlElement } from '../../svg/tree.js'

type XmlNode = XmlElement | string

function adapterFor(elements: XmlElement[]): Options<XmlNode, XmlElement>['adapter'] {
  const parents = new Map<XmlNode, XmlElement>(
    elements.flatMap((parent) => parent.children.map((child) => [child, parent] as const)),
  )
  return {
    isTag: (node): node is XmlElement => typeof node !== 'string',
    getName: ({ name }) => name,
    getAttributeValue: ({ attributes }, name) => attributes[name],
    hasAttrib: ({ attributes }, name) => name in attributes,
    getChildren: (node) => (typeof node === 'string' ? [] : node.children),
    getParent: (node) => parents.get(node) ?? null,
    getSiblings: (node) => parents.get(node)?.children ?? [node],
    getText: textIn,
    removeSubsets: (nodes) => nodes,
  }
}

const HOLDING_QUERY = /^(?:only |all|screen| ?and ?|\(prefers-color-scheme: ?light\))+$/

function holds({ name, prelude }: Atrule): boolean {
  const condition = prelude ? generate(prelude).toLowerCase() : ''
  if (name === 'media') return condition.split(',').some((query) => HOLDING_QUERY.test(query))
  return name === 'layer' || (name === 'supports' && !condition.startsWith('not'))
}

/** Gives a function that lists what the sheets declare for an element, the weakest first. */
export function rulesOf(root: XmlElement): (element: XmlElement) => Declaration[] {
  const elements = elementsOf(root)
  const options = { adapter: adapterFor(elements), xmlMode: true, relativeSelector: false }
  const matcherFor = (selector: string): ((element: XmlElement) => boolean) => {
    try {
      return compile(selector, options)
    } catch {
      // A pseudo-element, or a selector that a browser would drop too.
      return () => false
    }
  }
  const rules: { matches: (element: XmlElement) => boolean; specificity: number; declarations: Declaration[] }[] = []
  for (const sheet of elements.filter(({ name }) => name === 'style'))
    walk(parse(textIn(sheet), { parseValue: false }), (node) => {
      if (node.type === 'Atrule' && !holds(node)) return walk.skip
      if (node.type !== 'Rule' || node.prelude.type !== 'SelectorList') return undefined
      const declarations = declarationsIn(node.block)
      for (const selector of node.prelude.children)
        rules.push({ matches: matcherFor(generate(selector)), specificity: specificityOf(selector), declarations })
      return walk.skip
    })
  rules.sort((a, b) => a.specificity - b.specificity)
  return (element) => rules.flatMap(({ matches, declarations }) => (matches(element) ? declarations : []))
}
