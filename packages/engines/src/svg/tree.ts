import { Parser } from 'htmlparser2'

/** An element of XML, such as SVG or MathML. A string among its children is text. */
export interface XmlElement {
  name: string
  attributes: Record<string, string>
  children: (XmlElement | string)[]
}

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }
/** Markup, and what XML cannot hold at all, which is left out. PowerPoint offers to repair a file that has one of those. */
const SPECIAL = /[&<>"]|[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu
/** These may stand in a `foreignObject`, where an HTML parser would take their end tags for more elements. */
const VOID_IN_HTML = /^(?:br|hr|img|input|wbr)$/
const NAME = /^[a-z_][\w:.-]*$/i

const escaped = (text: string) => text.replace(SPECIAL, (character) => ESCAPES[character] ?? '')

/** The first element of that name, without comments and processing instructions. `check` sees the depth of each, and may throw. */
export function parseXml(source: string, rootName: string, check?: (depth: number) => void): XmlElement | undefined {
  const top: XmlElement = { name: '', attributes: {}, children: [] }
  const open = [top]
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        check?.(open.length)
        const element = { name: name.replace(/^svg:/, ''), attributes, children: [] }
        open.at(-1)?.children.push(element)
        open.push(element)
      },
      onclosetag: () => open.pop(),
      ontext(text) {
        const children = open.at(-1)?.children ?? []
        children.push(typeof children.at(-1) === 'string' ? children.pop() + text : text)
      },
    },
    { xmlMode: true },
  )
  parser.end(source)
  return elementsOf(top).find(({ name }) => name === rootName)
}

/** The element and all those inside it, in the order in which they start. */
export function elementsOf(root: XmlElement, found: XmlElement[] = []): XmlElement[] {
  found.push(root)
  for (const child of root.children) if (typeof child !== 'string') elementsOf(child, found)
  return found
}

export const textIn = (node: XmlElement | string): string =>
  typeof node === 'string' ? node : node.children.map(textIn).join('')

/** Markup in which all text is escaped. `isOneTag` says which elements are written as `<name/>`: by default, the empty ones. */
export function writeXml(
  node: XmlElement | string,
  isOneTag = ({ children }: XmlElement) => children.length === 0,
): string {
  if (typeof node === 'string') return escaped(node)
  const inner = node.children.map((child) => writeXml(child, isOneTag)).join('')
  if (!NAME.test(node.name)) return inner
  let open = node.name
  for (const [name, value] of Object.entries(node.attributes))
    if (NAME.test(name)) open += ` ${name}="${escaped(value)}"`
  return isOneTag(node) ? `<${open}/>` : `<${open}>${inner}</${node.name}>`
}

/** Markup that reads the same as XML and as part of an HTML page. */
export const serializeXml = (node: XmlElement | string): string => writeXml(node, ({ name }) => VOID_IN_HTML.test(name))

/** Replaces each element below `root`, inner ones first, with what `change` gives. `undefined` keeps it. */
export function replaceElements(
  root: XmlElement,
  change: (element: XmlElement) => XmlElement['children'] | undefined,
): void {
  root.children = root.children.flatMap((child) => {
    if (typeof child === 'string') return child
    replaceElements(child, change)
    return change(child) ?? child
  })
}
