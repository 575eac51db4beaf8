// What the classes and attributes of a div or a span mean.
import { macro } from '@crossdeck/ir/internal'
import { PER_ROW } from '../../html/columns.js'
import { ADMONITION, THEOREM } from '../../html/frames.js'
import type { Markdown } from '../../syntax/markdown.js'
import { tryYaml } from '../../syntax/yaml.js'
import {
  addAttributes,
  classesOf,
  type Element,
  element,
  hasClass,
  isElement,
  isHeading,
  isNamed,
  madeBlock,
  type Node,
  remark,
  seenIn,
  textOf,
} from '../../tree.js'

const CALLOUT = /^callout(?:-(note|tip|important|caution|warning))?$/
const THEOREMS = new Map(
  Object.entries({
    thm: 'theorem',
    lem: 'lemma',
    cor: 'corollary',
    prp: 'proposition',
    cnj: 'proposition',
    def: 'definition',
    exr: 'exercise',
    exm: 'remark',
    rem: 'remark',
    sol: 'solution',
  }),
)
const OUR_FORMATS = /^(?:revealjs|html(?::js)?)$/

/** The heading that a div starts with is its title. */
function titled(div: Element, markdown: Markdown): Element {
  const { position, attributes } = div
  const [first] = seenIn(div.children)
  const written = attributes.title ?? attributes.name
  const heading = !written && isElement(first) && isHeading(first) ? first : undefined
  const title = element('#title', position, heading?.children ?? markdown.phrase(written ?? '', position))
  return { ...div, children: [title, ...div.children.filter((node) => node !== heading)] }
}

/** Content may be meant only for another format, or for a profile. */
export function isLeftOut(each: Element): boolean {
  const conditions = Object.entries(each.attributes).filter(([name]) => /^(?:when|unless)-/.test(name))
  const isMet = conditions.every(
    ([name, value = '']) => name.startsWith('when') === (name.endsWith('format') && OUR_FORMATS.test(value)),
  )
  return hasClass(each, 'content-visible') ? !isMet : hasClass(each, 'content-hidden') && isMet
}

/** `layout-ncol=3`, or `layout="[[1,1],[1]]"` with a list of widths for each row. */
function inRows(div: Element): Element | undefined {
  const { position, attributes } = div
  const cells = seenIn(div.children)
  const count = Number(attributes['layout-ncol']) || Math.ceil(cells.length / Number(attributes['layout-nrow']))
  if (count) return { ...div, attributes: { ...attributes, [PER_ROW]: String(count) } }
  const { value } = tryYaml(attributes.layout ?? '')
  if (!Array.isArray(value)) return undefined
  const rows = (value.some(Array.isArray) ? value : [value]).map((row) => {
    const widths = [row]
      .flat()
      .map(Number)
      .filter((width) => width > 0)
    const style = `display: grid; grid-template-columns: ${widths.map((width) => `${width}fr`).join(' ')}`
    return element('div', position, cells.splice(0, widths.length), { style })
  })
  return { ...div, children: [...div.children.filter((node) => seenIn([node]).length === 0), ...rows, ...cells] }
}

/** The last paragraph of a div such as `#fig-tide` is its caption. */
function asFigure(div: Element): Element {
  const [last, before] = seenIn(div.children).reverse()
  const caption = before && isElement(last) && last.name === 'p' && textOf(last).trim() ? last : undefined
  const content = {
    ...div,
    attributes: { ...div.attributes, id: undefined },
    children: div.children.filter((node) => node !== caption),
  }
  return element(
    'figure',
    div.position,
    [inRows(content) ?? content, ...(caption ? [{ ...caption, name: 'figcaption' }] : [])],
    { id: div.attributes.id },
  )
}

export function readDiv(div: Element, markdown: Markdown): Node | Node[] | undefined {
  const { position, attributes } = div
  const classes = classesOf(div)
  const [prefix = ''] = attributes.id?.split('-') ?? []
  if (attributes.id === 'refs') return madeBlock(macro('bibliography'), position)
  if (isLeftOut(div)) return remark(`This was not for the slides:\n${textOf(div).trim()}`, position)
  if (!isNamed(div, '#div', 'div')) return undefined
  if (prefix === 'fig' || prefix === 'tbl') return asFigure(div)

  const callout = classes.map((name) => CALLOUT.exec(name)).find(Boolean)
  const theorem = THEOREMS.get(prefix) ?? classes.find((name) => ['proof', 'remark', 'solution'].includes(name))
  if (!callout && !theorem) return inRows(div)
  const frame = titled(div, markdown)
  frame.attributes = {
    ...attributes,
    class: classes.filter((name) => name !== theorem && !CALLOUT.test(name)).join(' '),
  }
  addAttributes(frame, callout ? { [ADMONITION]: callout[1] ?? 'note' } : { [THEOREM]: theorem })
  return frame
}

/** A picture that is a paragraph by itself has its text as a caption. */
export function readFigure(paragraph: Element): Element | undefined {
  const [only, other] = paragraph.name === 'p' ? seenIn(paragraph.children) : []
  if (other || !isElement(only) || only.name !== 'img' || only.children.length === 0) return undefined
  return {
    ...paragraph,
    name: 'figure',
    children: [...paragraph.children, element('figcaption', only.position, only.children)],
  }
}
