import { type Block, build, type DescriptionItem, type Inline, type ListItem } from '@crossdeck/ir'
import { type Element, element, isElement, isUnseen, type Node } from '../tree.js'
import { blocksOf } from './blocks.js'
import { CALLOUTS } from './code.js'
import { inlinesOf } from './inlines.js'
import { styled } from './looks.js'
import { shownIn } from './rows.js'
import type { State } from './state.js'

const MARKERS = new Map(Object.entries({ a: 'loweralpha', A: 'upperalpha', i: 'lowerroman', I: 'upperroman' }))
const CHECKBOX = /^\s*\[([ xX])\](?:\s|$)/

/** The elements with these names, also from within wrappers. Other content joins the one before it. */
function partsOf(nodes: Node[], names: [string, ...string[]], parts: Element[] = []): Element[] {
  for (const node of nodes) {
    const last = parts.at(-1)
    if (isElement(node) && names.includes(node.name)) parts.push({ ...node, children: [...node.children] })
    else if (
      isElement(node) &&
      !['ul', 'ol'].includes(node.name) &&
      node.children.some((each) => isElement(each) && names.includes(each.name))
    ) {
      const count = parts.length
      partsOf(node.children, names, parts)
      // A wrapper such as `<v-click>` passes its step on.
      const first = parts[count]
      if (first) first.attributes = { ...node.attributes, ...first.attributes }
    } else if (last) last.children.push(node)
    else if (!isUnseen(node) || isElement(node))
      parts.push(element(names[0], isElement(node) ? node.position : { file: '' }, [node]))
  }
  return parts
}

/** Its first paragraph is its own text. */
function contentOf(item: Element, state: State): Pick<ListItem, 'inlines' | 'blocks' | 'step'> {
  const own = state.steps?.of(item)
  const blocks = shownIn(blocksOf(item.children, state), state)
  const [first, ...rest] = blocks
  if (first?.type !== 'paragraph') return { inlines: [], blocks, step: own }
  // A step of all its text is the item's.
  const isWhole = !own && rest.length === 0
  const inlines = styled(first.inlines, state.styles.of(item), {
    roles: first.roles?.filter((role) => !role.startsWith('text-')),
    step: isWhole ? undefined : first.step,
  })
  return { inlines, blocks: rest, step: isWhole ? first.step : own }
}

function withCheckbox(item: ListItem): ListItem {
  const [first, ...rest] = item.inlines
  const [box, mark] = (first?.type === 'text' && CHECKBOX.exec(first.value)) || []
  if (first?.type !== 'text' || !box) return item
  return { ...item, checked: mark !== ' ', inlines: [build.text(first.value.slice(box.length)), ...rest] }
}

export function readList({ name, attributes, children }: Element, state: State): Block[] {
  const items = partsOf(children, ['li']).map((item): ListItem => ({ type: 'listItem', ...contentOf(item, state) }))
  if (items.length === 0) return []
  if (name !== 'ol') return [build.list(items.map(withCheckbox))]
  if (CALLOUTS in attributes) return [build.list(items, { kind: 'callout' })]
  const start = Number.parseInt(attributes.start ?? '1', 10)
  return [
    build.list(items, {
      kind: 'ordered',
      marker: MARKERS.get(attributes.type ?? ''),
      start: Number.isSafeInteger(start) ? start : 1,
    }),
  ]
}

export function readDescriptionList({ children }: Element, state: State): Block[] {
  const items: DescriptionItem[] = []
  for (const part of partsOf(children, ['dt', 'dd'])) {
    const last = items.at(-1)
    if (part.name === 'dt' || !last) {
      const step = state.steps?.of(part)
      const inlines: Inline[] = inlinesOf(part.children, state)
      items.push({ type: 'descriptionItem', step, terms: [{ type: 'term', inlines }], inlines: [], blocks: [] })
    } else if (last.inlines.length + last.blocks.length > 0)
      last.blocks.push(...shownIn(blocksOf(part.children, state), state))
    else Object.assign(last, contentOf(part, state), { step: last.step })
  }
  return items.length > 0 ? [{ type: 'descriptionList', kind: 'stacked', items }] : []
}
