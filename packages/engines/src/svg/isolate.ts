import type { CssNode, Selector } from 'css-tree'
import generate from 'css-tree/generator'
import parse from 'css-tree/parser'
import walk from 'css-tree/walker'
import { elementsOf, textIn, type XmlElement } from './tree.js'

/** The page that a drawing becomes part of. */
export interface Surroundings {
  /** Gives an id, or a name like it, that nothing else in the page has. */
  claimId(wanted: string): string
  /** Gives the URL under which the page has a file that the drawing links. */
  urlOf(file: string): string
}

const ID_LISTS = ['aria-labelledby', 'aria-describedby']
/** `begin="other.end"` starts an animation when another one ends. */
const TIMING = ['begin', 'end']
const LOADS_FILE = /^(?:image|feImage|use|img)$/

/** Changes a drawing so that it can stand in a page with others: its ids and rules are its own, and its files are found. */
export function isolate(root: XmlElement, page: Surroundings): void {
  const elements = elementsOf(root)
  const sheets = elements.filter(({ name }) => name === 'style')
  const ids = new Map<string, string>()
  for (const { attributes } of elements) {
    if (!attributes.id) continue
    const id = page.claimId(attributes.id)
    if (!ids.has(attributes.id)) ids.set(attributes.id, id)
    attributes.id = id
  }
  const idFor = (id: string) => ids.get(id) ?? id
  const urlFor = (url: string) => (url.startsWith('#') ? `#${idFor(url.slice(1))}` : page.urlOf(url))

  const parsed = sheets.map((sheet) => parse(textIn(sheet)))
  const scope = sheets.length > 0 ? page.claimId('drawing') : ''
  const animations = new Set(parsed.flatMap(animationNames))
  const rewrite = (css: CssNode) => {
    walk(css, function (node) {
      if (node.type === 'Url') node.value = urlFor(node.value)
      if (node.type === 'IdSelector') node.name = idFor(node.name)
      const namesAnimation = this.declaration?.property.includes('animation') || this.atrulePrelude
      if (node.type === 'Identifier' && namesAnimation && animations.has(node.name)) node.name += `-${scope}`
      if (node.type === 'Rule' && node.prelude.type === 'SelectorList' && !isKeyframes(this.atrule))
        for (const selector of node.prelude.children) if (selector.type === 'Selector') confine(selector, scope)
    })
    return generate(css)
  }

  if (scope) root.attributes['data-scope'] = scope
  for (const [index, sheet] of sheets.entries()) sheet.children = [rewrite(parsed[index] as CssNode)]
  for (const { name: element, attributes } of elements) {
    for (const [name, value] of Object.entries(attributes)) {
      if (/^(?:xlink:)?href$|^src$/.test(name)) {
        // A link leads to a slide or a page, and not to a part of the drawing.
        if (LOADS_FILE.test(element) || (element !== 'a' && value.startsWith('#'))) attributes[name] = urlFor(value)
      } else if (ID_LISTS.includes(name)) attributes[name] = value.split(/\s+/).map(idFor).join(' ')
      else if (TIMING.includes(name)) attributes[name] = value.replace(/[^\s;.]+(?=\.[a-z])/gi, idFor)
      else if (name === 'style' && (value.includes('url(') || animations.size > 0))
        attributes[name] = rewrite(parse(value, { context: 'declarationList' }))
      else if (value.startsWith('url('))
        attributes[name] = rewrite(parse(value, { context: 'value', onParseError() {} }))
    }
  }
}

const isKeyframes = (node: CssNode | null) => node?.type === 'Atrule' && node.name.endsWith('keyframes')

function animationNames(css: CssNode): string[] {
  const names: string[] = []
  walk(css, (node) => {
    if (node.type === 'Atrule' && isKeyframes(node) && node.prelude) names.push(generate(node.prelude))
  })
  return names
}

/** Has a selector match only in the drawing, with the specificity that it had. */
function confine(selector: Selector, scope: string): void {
  const root = `[data-scope="${scope}"]`
  const parts = selector.children
    .toArray()
    .map((part) => (generate(part) === ':root' ? { type: 'Raw' as const, value: root } : part))
  const pseudoElement = parts.findIndex(({ type }) => type === 'PseudoElementSelector')
  parts.splice(pseudoElement < 0 ? parts.length : pseudoElement, 0, { type: 'Raw', value: `:where(${root},${root} *)` })
  selector.children.fromArray(parts)
}
