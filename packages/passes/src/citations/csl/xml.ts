// citeproc-js reads XML with regular expressions, and takes a broken file for a good one. So it gets a tree instead.
import type { Position, SourceFile } from '@crossdeck/ir'
import { Parser } from 'htmlparser2'

/** In the form that citeproc-js takes. */
export interface Element {
  name: string
  attrs: Record<string, string>
  children: (Element | string)[]
  line?: number
}

/** Why a style or locale cannot be used. */
export class CslFault extends Error {
  constructor(
    message: string,
    readonly position?: Position,
  ) {
    super(message)
  }
}

export const elementsIn = ({ children }: Element, name?: string): Element[] =>
  children.filter((child): child is Element => typeof child !== 'string' && (!name || child.name === name))

export const descendantsOf = (element: Element): Element[] =>
  elementsIn(element).flatMap((child) => [child, ...descendantsOf(child)])

/** The element `rootName`, which must be all that the file has. */
export function readXml(file: Pick<SourceFile, 'path' | 'text'>, rootName: 'style' | 'locale'): Element {
  const text = file.text()
  const document: Element = { name: '', attrs: {}, children: [] }
  const open = [document]
  let [line, counted] = [1, 0]
  let unclosed: Element | undefined
  const parser: Parser = new Parser(
    {
      onopentag(name, attrs) {
        for (; counted < parser.startIndex; counted++) if (text[counted] === '\n') line++
        const element = { name, attrs, children: [], line }
        open.at(-1)?.children.push(element)
        open.push(element)
      },
      ontext: (value) => open.at(-1)?.children.push(value),
      onclosetag(_name, isImplied) {
        const element = open.pop()
        if (!element) return
        const closesItself = element.children.length === 0 && text.startsWith('/>', parser.endIndex - 1)
        if (isImplied && !closesItself) unclosed ??= element
        element.children = contentOf(element)
      },
    },
    { xmlMode: true },
  )
  parser.end(text)

  const [root] = elementsIn(document)
  if (root?.name !== rootName) {
    const found = root?.name === 'html' ? 'is a web page; download the raw file' : `has no <${rootName}> element`
    throw new CslFault(`this is no CSL ${rootName}, as it ${found}`, { file: file.path, line: root?.line ?? 1 })
  }
  if (unclosed) throw new CslFault(`this <${unclosed.name}> is never closed`, { file: file.path, line: unclosed.line })
  return root
}

/** Either elements or one text, which for a term may be empty. */
function contentOf(element: Element): Element['children'] {
  const elements = elementsIn(element)
  if (elements.length > 0) return elements
  const text = element.children.join('')
  if (['term', 'single', 'multiple'].includes(element.name)) return [text]
  return text.trim() ? [text] : []
}
