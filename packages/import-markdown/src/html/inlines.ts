import { build, type Inline, isHarmlessUrl, mapAll, plainText, type Span } from '@crossdeck/ir'
import { BLOCK_TAGS } from '../syntax/tags.js'
import { type Element, isElement, isNamed, type Node, textOf } from '../tree.js'
import { iconOf } from './icons.js'
import { rolesOf, sizeRoleOf, styled } from './looks.js'
import { pictureOf } from './pictures.js'
import type { State } from './state.js'

const FORMATS = new Map<string, Span['format']>([
  ...['b', 'strong'].map((tag) => [tag, 'strong'] as const),
  ...['i', 'em', 'cite', 'dfn', 'var'].map((tag) => [tag, 'emphasis'] as const),
  ...['code', 'kbd', 'samp', 'tt', 'pre', '#code'].map((tag) => [tag, 'code'] as const),
  ...['s', 'del', 'strike'].map((tag) => [tag, 'deleted'] as const),
  ['mark', 'mark'],
  ['sup', 'superscript'],
  ['sub', 'subscript'],
])
const ROLES = new Map(Object.entries({ u: 'underline', ins: 'underline', small: 'small', big: 'big' }))
/** People make a whole line small with `sub` or `sup`. */
const LONGEST_INDEX = 24

/** A line's end in the source stays one, as it tells a picture from the text above it. */
const collapsed = (text: string) => text.replace(/[ \t\n]+/g, (spaces) => (spaces.includes('\n') ? '\n' : ' '))

export const showsSomething = (inlines: Inline[]): boolean =>
  inlines.some((node) => {
    if (node.type === 'span' || node.type === 'link') return showsSomething(node.inlines)
    return node.type === 'text' ? node.value.trim() : node.type !== 'lineBreak'
  })

/** A link cannot hold a footnote's number, so that comes after it. */
function linkOf(element: Element, inlines: Inline[], state: State): Inline[] {
  const numbers: Inline[] = []
  const words = mapAll(inlines, (node) => (node.type === 'footnoteRef' && numbers.push(node) ? [] : undefined))
  return [...linkAround(element, words, state), ...numbers]
}

function linkAround(element: Element, inlines: Inline[], { project }: State): Inline[] {
  const { position, attributes } = element
  const { href = '', title } = attributes
  // `links.ts` finds the targets once all slides are read.
  if (/^#./.test(href) || /^\/\d+$/.test(href))
    return [{ type: 'xref', target: href.replace(/^[#/]+|\s/g, '') || '1', inlines, position }]
  if (!href || href === '#') return inlines
  if (!isHarmlessUrl(href)) {
    project.warn('this link leads to no web page, so only its text is kept', position)
    return inlines
  }
  // Its icon may have been left out.
  const shown = showsSomething(inlines) ? inlines : [build.text(href.replace(/^\w+:\/*(?:www\.)?|\/$/g, ''))]
  return [
    {
      type: 'link',
      url: href.replace(/^\/\//, 'https://'),
      tooltip: showsSomething(inlines) ? title : undefined,
      inlines: shown,
    },
  ]
}

function footnoteOf({ children }: Element, state: State): Inline[] {
  const { footnotes } = state
  const inlines = inlinesOf(children, { ...state, steps: undefined, footnotes: undefined })
  if (!showsSomething(inlines)) return []
  if (!footnotes) return [build.text(' ('), ...inlines, build.text(')')]
  const number = footnotes.push({ type: 'footnote', number: footnotes.length + 1, inlines })
  return [{ type: 'footnoteRef', number }]
}

function contentOf(element: Element, state: State): Inline[] {
  const { name, children } = element
  if (name === '#math') return [{ type: 'inlineMath', notation: 'latex', formula: textOf(children) }]
  const icon = children.length === 0 && iconOf(element)
  return icon ? [icon] : inlinesOf(children, state)
}

function inlinesOfElement(element: Element, state: State): Inline[] {
  const { name, children } = element
  if (name === '#remark' && element.block) state.remarks.push(element.block)
  if (element.inline) return [element.inline]
  if (name === 'br') return [{ type: 'lineBreak' }]
  if (name === 'img' || name === 'image' || name === 'svg') return pictureOf(element, state)
  if (name === '#footnote') return footnoteOf(element, state)
  if (name === 'input' && element.attributes.type === 'checkbox')
    return [build.text('checked' in element.attributes ? '[x]' : '[ ]')]

  const step = state.steps?.of(element)
  const style = state.styles.of(element)
  const own = contentOf(element, state)
  const isIcon = children.length === 0 && own.length > 0
  const isLong = (name === 'sub' || name === 'sup') && plainText(own).length > LONGEST_INDEX
  const format = isLong || isIcon ? undefined : FORMATS.get(name)
  const content = name === 'a' ? linkOf(element, own, state) : format ? [build.span(own, { format })] : own
  const roles = [
    isLong ? 'small' : (ROLES.get(name) ?? []),
    format === 'code' ? [] : rolesOf(element),
    sizeRoleOf(style, state.pixel),
  ].flat()
  const result = styled(content, style, { step, roles })
  return BLOCK_TAGS.has(name) && !isIcon ? [...result, { type: 'lineBreak' }] : result
}

/** Where only a line of text can stand, as in a title, a block becomes a line of it. */
export const inlinesOf = (nodes: Node[], state: State): Inline[] =>
  nodes.flatMap((node, at) => {
    if (!isElement(node)) return build.text(collapsed(node))
    // Two keys in a row would run together.
    const gap = node.name === 'kbd' && isNamed(nodes[at - 1], 'kbd') ? [build.text(' ')] : []
    return [...gap, ...inlinesOfElement(node, state)]
  })
