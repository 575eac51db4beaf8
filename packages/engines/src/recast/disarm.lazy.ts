import type { CssNode } from 'css-tree'
import generate from 'css-tree/generator'
import parse from 'css-tree/parser'
import walk from 'css-tree/walker'
import { makeInert } from '../svg/inert.js'
import { elementsOf, textIn, type XmlElement } from '../svg/tree.js'

const IS_INSIDE = /^(?:#|data:)/i
/** These take an address as a string. An escape could spell any name. */
const LOADING_FUNCTION = /url|src|image|\\/i
const HARMLESS_RULE = /^(?:media|supports|font-face|(?:-\w+-)?keyframes)$/i

function mayLoad(css: CssNode): boolean {
  let isFound = false
  walk(css, (node) => {
    if (node.type === 'Url') isFound ||= !IS_INSIDE.test(node.value)
    if (node.type === 'Function') isFound ||= LOADING_FUNCTION.test(node.name)
    if (node.type === 'Raw') isFound ||= /[(@]/.test(node.value)
  })
  return isFound
}

function withoutLoading(text: string, context: 'stylesheet' | 'declarationList'): string {
  const css = parse(text, { context, parseCustomProperty: true })
  walk(css, (node, item, list) => {
    const goes =
      node.type === 'Atrule'
        ? !HARMLESS_RULE.test(node.name)
        : (node.type === 'Declaration' || node.type === 'Raw') && mayLoad(node)
    if (goes && list) list.remove(item)
    return goes ? walk.skip : undefined
  })
  return generate(css)
}

/**
 * Makes someone else's SVG a file that runs nothing and loads nothing, however it is opened. Unlike an engine's drawing
 * it keeps its stylesheets, where Office and Illustrator put the colours.
 */
export default function disarm(root: XmlElement): void {
  const sheets = elementsOf(root).filter(({ name }) => name === 'style')
  makeInert(root)
  for (const { attributes } of elementsOf(root)) {
    const { href, style } = attributes
    for (const [name, value] of Object.entries(attributes)) {
      // The namespaces of editors are no longer declared.
      const isForeign = name.includes(':') && name !== 'xml:space'
      const loads =
        name !== 'style' && /url\(|\\/i.test(value) && mayLoad(parse(`fill:${value}`, { context: 'declarationList' }))
      if (isForeign || loads || name === 'href') delete attributes[name]
    }
    if (href && IS_INSIDE.test(href)) attributes['xlink:href'] = href
    if (style) attributes.style = withoutLoading(style, 'declarationList')
  }
  const rules = sheets.map((sheet) => withoutLoading(textIn(sheet), 'stylesheet')).join('')
  if (rules) root.children.unshift({ name: 'style', attributes: {}, children: [rules] })
  Object.assign(root.attributes, { xmlns: 'http://www.w3.org/2000/svg', 'xmlns:xlink': 'http://www.w3.org/1999/xlink' })
}
