import type { SourceFile } from '@crossdeck/ir'
import type { CslSettings } from '../settings.js'
import { CslFault, descendantsOf, type Element, elementsIn, readXml } from './xml.js'

/** A CSL style, and what must be known about it to place its citations. */
export interface CslStyle {
  root: Element
  path: string
  /** The one that it asks for. */
  locale: string | undefined
  /** What stands in the text. A label is such as "Roe20". */
  citesBy: 'note' | 'number' | 'label' | 'author'
  showsLocators: boolean
  hasBibliography: boolean
}

const layoutsOf = (root: Element, area: string) => elementsIn(root, area).flatMap((each) => elementsIn(each, 'layout'))

/** All that a citation is made of, through the macros that it calls. */
function partsOfCitation(root: Element): Element[] {
  const macros = new Map(elementsIn(root, 'macro').map((macro) => [macro.attrs.name, macro]))
  const parts = new Set(layoutsOf(root, 'citation'))
  for (const part of parts) {
    const macro = part.attrs.macro && macros.get(part.attrs.macro)
    for (const inner of elementsIn(macro || part)) parts.add(inner)
  }
  return [...parts]
}

const shows = (variable: string) => (element: Element) =>
  element.attrs.variable === variable && (element.name === 'text' || element.name === 'number')

function check(root: Element, file: string): void {
  if (layoutsOf(root, 'citation').length === 0)
    throw new CslFault('this style has no <citation> with a <layout>', { file, line: root.line })
  const macros = new Set(elementsIn(root, 'macro').map(({ attrs }) => attrs.name))
  const call = descendantsOf(root).find(({ attrs }) => attrs.macro && !macros.has(attrs.macro))
  if (call) throw new CslFault(`this style has no macro "${call.attrs.macro}"`, { file, line: call.line })
}

/** A journal's style is often only a name for another one. */
function parentOf(root: Element, file: SourceFile, { openBeside }: CslSettings): SourceFile | undefined {
  const links = elementsIn(root, 'info').flatMap((info) => elementsIn(info, 'link'))
  const link = links.find(({ attrs }) => attrs.rel === 'independent-parent')
  if (!link?.attrs.href || layoutsOf(root, 'citation').length > 0) return undefined
  const name = `${link.attrs.href
    .split(/[/\\]/)
    .findLast(Boolean)
    ?.replace(/\.csl$/, '')}.csl`
  const parent = openBeside(name)
  if (parent) return parent
  throw new CslFault(
    `this style only refers to another; download ${link.attrs.href}, and put it beside this one as ${name}`,
    {
      file: file.path,
      line: link.line,
    },
  )
}

export function readStyle(settings: CslSettings): CslStyle {
  const named = readXml(settings.file, 'style')
  const parent = parentOf(named, settings.file, settings)
  const root = parent ? readXml(parent, 'style') : named
  const { path } = parent ?? settings.file
  check(root, path)
  const parts = partsOfCitation(root)
  const inText = parts.some(shows('citation-number'))
    ? 'number'
    : parts.some(shows('citation-label'))
      ? 'label'
      : 'author'
  return {
    root,
    path,
    locale: named.attrs['default-locale'] ?? root.attrs['default-locale'],
    citesBy: root.attrs.class === 'note' ? 'note' : inText,
    showsLocators: parts.some(shows('locator')),
    hasBibliography: layoutsOf(root, 'bibliography').length > 0,
  }
}

/**
 * A copy whose citations have their numbers in small capitals. citeproc-js has no reliable way to tell which digits are
 * a work's number and which a page, and no style needs small capitals for digits.
 */
export function withMarkedNumbers({ root }: CslStyle): Element {
  const copy = structuredClone(root)
  for (const part of partsOfCitation(copy).filter(shows('citation-number'))) part.attrs['font-variant'] = 'small-caps'
  return copy
}

/** A copy for entries that stand outside the list, and so have no number. */
export function withoutNumbers({ root }: CslStyle): Element {
  const copy = structuredClone(root)
  for (const element of descendantsOf(copy)) {
    element.children = element.children.filter((child) => typeof child === 'string' || !shows('citation-number')(child))
    delete element.attrs['second-field-align']
  }
  return copy
}
