// Vue in a slide. Slidev's own components become what they show. Any other leaves its source in a comment.
import type { MarkdownIt } from 'markdown-it'
import { iconNamed } from '../../html/icons.js'
import type { Project } from '../../project.js'
import { isHtml } from '../../syntax/tags.js'
import { type Element, element, isElement, madeBlock, madeInline, type Node, note, seenIn } from '../../tree.js'
import { CLICK_COMPONENTS, readDirectives } from './clicks.js'

const group = (each: Element): Element => ({ ...each, name: '#group' })

/** What is only for the presenter's screens is a note. */
const renderWhen = (each: Element) =>
  /presenter|overview|preview/.test(each.attributes.context ?? '') ? note(each.children, each.position) : group(each)

function link({ position, attributes, children }: Element): Element {
  const words = seenIn(children).length > 0 ? children : [attributes.title ?? '']
  return element('a', position, words, { href: `#${attributes.to}` })
}

const youtube = ({ position, attributes }: Element) =>
  element('iframe', position, [], { src: `https://www.youtube.com/embed/${attributes.id}` })

/** By their names without hyphens. */
const BUILT_IN = new Map<string, (component: Element) => Node | Node[]>([
  ['autofittext', (each) => group({ ...each, children: [each.attributes.modelvalue ?? '', ...each.children] })],
  ['lightordark', ({ children }) => children.filter((each) => !isElement(each) || !('#dark' in each.attributes))],
  ['renderwhen', renderWhen],
  ['slidelink', link],
  ['slidevvideo', (each) => ({ ...each, name: 'video' })],
  ['toc', ({ position }) => madeBlock({ type: 'agenda', blocks: [] }, position)],
  ['transform', group],
  ['vclickgap', () => []],
  ['vdrag', group],
  ['youtube', youtube],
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
  const isLiteral = ['code', '#code', '#math'].includes(name)
  if (!isLiteral && children.some((node) => !isElement(node) && /\{\{.*\}\}/.test(node)))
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
  // A name with a capital is a component's even if HTML has it too.
  if ((isHtml(name) && !/^<[A-Z][a-z]/.test(source)) || name === 'img') return undefined
  const left = seenIn(children).length > 0 ? 'only its content is kept' : 'it is left out'
  const message = `${source.split(/[\s/>]/)[0]}> is a component, which an import does not run, so ${left}`
  return [project.leftOut(message, position, source), group(each)]
}
