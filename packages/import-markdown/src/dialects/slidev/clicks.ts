// Slidev's clicks, as fragments.
import { CLICK } from '../../html/steps.js'
import { tryYaml } from '../../syntax/yaml.js'
import {
  addAttributes,
  addClass,
  type Element,
  element,
  elementsIn,
  isElement,
  isNamed,
  type Node,
  seenIn,
} from '../../tree.js'

const WITH_THE_LAST = '+0'

/** `when` is what Vue would be given: `3`, `'+2'`, or `[2, 4]` for an element that leaves again. */
function comeAt(target: Element, when: unknown, effect?: string): void {
  const [from, to] = [when].flat()
  if (from === false || from === 0) return
  addClass(target, 'fragment', effect ?? (to === Number(from) + 1 ? 'current-visible' : ''))
  if (/^[+-]?\d+$/.test(String(from))) addAttributes(target, { [CLICK]: String(from) })
}

/** YAML reads the little of JavaScript that such a value has, and runs nothing. It would drop the sign of `+2`. */
const parsed = (text = ''): unknown => (/^[+-]\d+$/.test(text) ? text : tryYaml(text).value)

const propertyOf = ({ attributes }: Element, name: string) => attributes[name] ?? attributes[`:${name}`]

/** `v-click`, `v-after` and `v-mark`, with modifiers such as `.hide` or `.red`. */
export function readDirectives(target: Element): void {
  for (const [name, text] of Object.entries(target.attributes)) {
    const [directive, ...modifiers] = name.split('.')
    const effect = modifiers.includes('hide') || directive === 'v-click-hide' ? 'fade-out' : undefined
    if (directive === 'v-click' || directive === 'v-click-hide') comeAt(target, parsed(text), effect)
    if (directive === 'v-after') comeAt(target, WITH_THE_LAST, effect)
    if (directive !== 'v-mark') continue
    const words = `${name} ${text}`
    const value = parsed(text)
    const look = /strike|crossed/.test(words) ? 'strike' : `highlight-${/green|blue/.exec(words)?.[0] ?? 'red'}`
    comeAt(target, value && typeof value === 'object' ? Reflect.get(value, 'at') : value, look)
  }
}

/** The items of a list, the rows of a table, or else the element itself. */
function partsOf(node: Node, depth: number): Element[] {
  if (!isElement(node)) return []
  if (node.name === 'table')
    return elementsIn(node.children.filter((each) => !isNamed(each, 'thead'))).filter(({ name }) => name === 'tr')
  if (!isNamed(node, 'ul', 'ol')) return [node]
  const below = (item: Element) => (depth > 1 ? item.children.filter((each) => isNamed(each, 'ul', 'ol')) : [])
  return node.children
    .filter(isElement)
    .flatMap((item) => [item, ...below(item).flatMap((list) => partsOf(list, depth - 1))])
}

function oneByOne(wrapper: Element): void {
  const [depth = 1, every = 1] = ['depth', 'every'].map((name) => Number(propertyOf(wrapper, name)) || 1)
  const effect = 'hide' in wrapper.attributes ? 'fade-out' : undefined
  const [first, ...others] = seenIn(wrapper.children).flatMap((node) => partsOf(node, depth))
  if (first) comeAt(first, parsed(propertyOf(wrapper, 'at')), effect)
  for (const [index, part] of others.entries())
    comeAt(part, (index + 1) % every === 0 ? undefined : WITH_THE_LAST, effect)
}

/** Its templates take turns in one place. The one named `#0` is there from the start. */
function byTurns(wrapper: Element): void {
  const turns = seenIn(wrapper.children).map((node) =>
    isElement(node) ? node : element('p', wrapper.position, [node]),
  )
  const isFirst = (turn: Element | undefined) =>
    Object.keys(turn?.attributes ?? {}).some((name) => /^(?:#|v-slot:)0/.test(name))
  wrapper.children = turns.map((turn, at) => {
    const shown = element('div', turn.position, [turn])
    const effect = isFirst(turn) ? 'fade-out' : at < turns.length - 1 ? 'current-visible' : undefined
    comeAt(shown, isFirst(turns[at - 1]) ? WITH_THE_LAST : undefined, effect)
    return shown
  })
  addClass(wrapper, 'r-stack')
}

const whole = (when?: string) => (wrapper: Element) =>
  comeAt(wrapper, when ?? parsed(propertyOf(wrapper, 'at')), 'hide' in wrapper.attributes ? 'fade-out' : undefined)

/** By their names without hyphens. */
export const CLICK_COMPONENTS: ReadonlyMap<string, (wrapper: Element) => void> = new Map([
  ['vclick', whole()],
  ['vafter', whole(WITH_THE_LAST)],
  ['vclicks', oneByOne],
  ['vswitch', byTurns],
])
