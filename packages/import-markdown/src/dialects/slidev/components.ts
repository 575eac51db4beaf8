// Vue in a slide. Slidev's own components become what they show. Any other leaves its source in a comment.
import type { MarkdownIt } from 'markdown-it'
import { iconNamed } from '../../html/icons.js'
import type { Project } from '../../project.js'
import { isHtml } from '../../syntax/tags.js'
import { type Element, element, isElement, madeBlock, madeInline, type Node, note, seenIn } from '../../tree.js'
import { CLICK_COMPONENTS, readDirectives } from './clicks.js'

const group = (each: Element): Element => ({ ...each, name: '#group' })

const BUILT_IN = new Map<string, (component: Element) => Node | Node[]>([
  ['autofittext', (each) => group({ ...each, children: [each.attributes.modelvalue ?? '', ...each.children] })],
  ['transform', group],
  ['vdrag', group],
  ['vclickgap', () => []],
  ['lightordark', ({ children }) => children.filter((each) => !isElement(each) || !('#dark' in each.attributes))],
  [
    'renderwhen',
    (each) =>
      /presenter|overview|preview/.test(each.attributes.context ?? '')
        ? note(each.children, each.position)
        : group(each),
  ],
  [
    'slidelink',
    (each) =>
      element(
        'a',
        each.position,
        [...each.children, seenIn(each.children).length > 0 ? '' : (each.attributes.title ?? '')],
        { href: `#${each.attributes.to}` },
      ),
  ],
  ['slidevvideo', (each) => ({ ...each, name: 'video' })],
  ['toc', ({ position }) => madeBlock({ type: 'agenda', blocks: [] }, position)],
  [
    'youtube',
    ({ position, attributes }) =>
      element('iframe', position, [], { src: `https://www.youtube.com/embed/${attributes.id}` }),
  ],
])

/** To HTML, `<Link>` would be an element that holds nothing. */
export function linkComponent(parser: MarkdownIt): void {
  parser.core.ruler.push('link_component', ({ tokens }) => {
    for (const token of tokens.flatMap((each) => each.children ?? each))
      if (token.type.startsWith('html_')) token.content = token.content.replace(/(?<=<\/?)Link\b/g, 'SlideLink')
  })
}

const NEEDS_VUE = /^v-(?:for|if|else|show|html|text|model)/
const TEXT_IN_QUOTES = /^\s*'([^']*)'\s*$/

/** `:src="'/logo.png'"` and `:width="300"` need nothing to be run. */
function readBindings({ attributes }: Element): void {
  for (const [name, value = ''] of Object.entries(attributes)) {
    const plain = TEXT_IN_QUOTES.exec(value)?.[1] ?? (Number(value) ? value : undefined)
    if (name.startsWith(':') && plain !== undefined && name !== ':at') attributes[name.slice(1)] ??= plain
  }
}

export function readComponent(each: Element, project: Project): Node | Node[] | undefined {
  const { name, position, source, attributes, children } = each
  readBindings(each)
  readDirectives(each)
  if (
    name !== 'code' &&
    name !== '#code' &&
    name !== '#math' &&
    children.some((node) => !isElement(node) && /\{\{.*\}\}/.test(node))
  )
    project.warn('an import runs nothing, so "{{ \u2026 }}" stays as it was typed', position)
  if (!source) return undefined

  const plainName = name.replaceAll('-', '')
  const setClicks = CLICK_COMPONENTS.get(plainName)
  setClicks?.(each)
  // `<v-clicks>` is no box, so its children may be the cells of a grid.
  if (setClicks) return attributes.class === undefined ? each.children : group(each)
  const builtIn = BUILT_IN.get(plainName)
  if (builtIn) return builtIn(each)
  const icon = iconNamed(name)
  if (icon) return group({ ...each, children: [madeInline(icon, position), ...children] })

  const directive = Object.keys(attributes).find((attribute) => NEEDS_VUE.test(attribute))
  if (directive)
    return [project.leftOut(`an import runs nothing, so ${directive} has no effect`, position, source), each]
  // Parts of an SVG have names of their own, and a name in capitals is a component's even if HTML has it too.
  if ((isHtml(name) && !/^<[A-Z][a-z]/.test(source)) || name === 'img') return undefined
  const left = seenIn(children).length > 0 ? 'only its content is kept' : 'it is left out'
  return [
    project.leftOut(
      `${source.split(/[\s/>]/)[0]}> is a component, which an import does not run, so ${left}`,
      position,
      source,
    ),
    group(each),
  ]
}
