// What the author's CSS says of an element. Only a little of it is kept: what stands side by side, what is hidden, and
// the size, colour and alignment of text.
import { AttributeAction, parse as parseSelectors, type Selector, SelectorType } from 'css-what'
import type { AnyNode } from 'postcss'
import parseCss from 'postcss-safe-parser'
import type { Source } from '../syntax/source.js'
import { classesOf, type Element } from '../tree.js'
import { declarationsOfUtilities } from './utilities.js'

export type Style = Record<string, string | undefined>

interface Rule {
  tag?: string
  classes: string[]
  style: Style
}

/** All of a slide is within these. */
const FRAMES = /^(?:(?:section|\.reveal|\.slides|\.slidev-layout)\s+)+/
const ATTRIBUTES = { width: 'width', height: 'height', align: 'text-align', color: 'color' }

const nodesIn = (css: string) => parseCss(css, { map: false }).nodes

function styleIn(nodes: AnyNode[] = []): Style {
  return Object.fromEntries(
    nodes.flatMap((node) => (node.type === 'decl' ? [[node.prop.toLowerCase(), node.value]] : [])),
  )
}

function partsOf(selector: string): Selector[] {
  try {
    return parseSelectors(selector.replace(FRAMES, ''))[0] ?? []
  } catch {
    // A browser skips such a rule too.
    return []
  }
}

/** Only a selector such as `div.row` counts, which says nothing of where the element stands. */
function rulesIn(css: string): Rule[] {
  return nodesIn(css).flatMap((node) =>
    (node.type === 'rule' ? node.selectors : []).flatMap((selector) => {
      const parts = partsOf(selector)
      const tags = parts.flatMap((part) => (part.type === SelectorType.Tag ? part.name : []))
      const classes = parts.flatMap((part) =>
        part.type === SelectorType.Attribute && part.action === AttributeAction.Element && part.name === 'class'
          ? part.value
          : [],
      )
      const isSimple = classes.length > 0 && tags.length + classes.length === parts.length
      return isSimple && 'nodes' in node ? { tag: tags[0], classes, style: styleIn(node.nodes) } : []
    }),
  )
}

export class Styles {
  constructor(readonly rules: Rule[] = []) {}

  with(sheets: Source[]): Styles {
    return new Styles([...this.rules, ...sheets.flatMap(({ text }) => rulesIn(text))])
  }

  of(element: Element): Style {
    const { name, attributes } = element
    const own = classesOf(element)
    const tag = name.replace('#', '')
    const rules = this.rules.filter(
      (rule) => (rule.tag ?? tag) === tag && rule.classes.every((each) => own.includes(each)),
    )
    const all: Style[] = [
      Object.fromEntries(Object.entries(ATTRIBUTES).map(([attribute, property]) => [property, attributes[attribute]])),
      ...declarationsOfUtilities(element),
      ...rules.map(({ style }) => style),
      attributes.style ? styleIn(nodesIn(attributes.style)) : {},
    ]
    return Object.fromEntries(all.flatMap((style) => Object.entries(style).filter(([, value]) => value)))
  }
}
