// The rules of a stylesheet, as they apply on a light screen.

import { compare } from '@bramus/specificity/compare'
import { calculateForAST } from '@bramus/specificity/core'
import { compile, type Options } from 'css-select'
import type { Atrule, CssNode } from 'css-tree'
import generate from 'css-tree/generator'
import parse from 'css-tree/parser'
import walk from 'css-tree/walker'
import { type Declaration, declarationsIn } from '../../svg/css.js'
import { isElement, nameOf } from '../dom/trees.js'

export interface Rule {
  matches(element: Element): boolean
  specificity: ReturnType<typeof calculateForAST>
  declarations: Declaration[]
}

/** The DOM's own `matches` would compile its selector at each call. */
const adapter: Options<Node, Element>['adapter'] = {
  isTag: isElement,
  getName: nameOf,
  getAttributeValue: (element, name) => element.getAttributeNode(name)?.value,
  hasAttrib: (element, name) => element.hasAttribute(name),
  getChildren: (node) => [...node.childNodes],
  getParent: (node) => node.parentElement,
  getSiblings: (node) => [...(node.parentNode?.childNodes ?? [node])],
  getText: (node) => node.textContent ?? '',
  removeSubsets: (nodes) => nodes,
}

function ruleFor(selector: CssNode, declarations: Declaration[]): Rule | undefined {
  try {
    const matches = compile(generate(selector), { adapter, xmlMode: true, relativeSelector: false })
    return { matches, specificity: calculateForAST(selector), declarations }
  } catch {
    // A pseudo-element, or a selector that a browser would drop too.
    return undefined
  }
}

const HOLDING_QUERY = /^(?:only |all|screen| ?and ?|\(prefers-color-scheme: ?light\))+$/

function holds({ name, prelude }: Atrule): boolean {
  const condition = prelude ? generate(prelude).toLowerCase() : ''
  if (name === 'media') return condition.split(',').some((query) => HOLDING_QUERY.test(query))
  return name === 'layer' || (name === 'supports' && !condition.startsWith('not'))
}

/** The rules of some sheets, the weakest first. */
export function rulesIn(sheets: string[]): Rule[] {
  const rules: Rule[] = []
  for (const sheet of sheets)
    walk(parse(sheet, { parseValue: false }), (node) => {
      if (node.type === 'Atrule' && !holds(node)) return walk.skip
      if (node.type !== 'Rule' || node.prelude.type !== 'SelectorList') return undefined
      const declarations = declarationsIn(node.block)
      rules.push(...node.prelude.children.toArray().flatMap((selector) => ruleFor(selector, declarations) ?? []))
      return walk.skip
    })
  return rules.sort((a, b) => compare(a.specificity, b.specificity))
}
