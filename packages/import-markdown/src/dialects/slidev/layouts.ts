// Slidev's built-in layouts, and the slots that `::right::` fills.
import type { Project } from '../../project.js'
import { stringOf, type Values } from '../../syntax/yaml.js'
import {
  type Attributes,
  addAttributes,
  addClass,
  type Element,
  element,
  isElement,
  isHeading,
  type Node,
  ROW,
  seenIn,
} from '../../tree.js'

const CENTRED = ['center', 'cover', 'end', 'intro', 'section']
/** These need no role: they are the usual layout, or come as a background or as columns. */
const PLAIN = /^(?:default|full|none|quote|(?:image|iframe)(?:-left|-right)?|two-cols(?:-header)?)$/
const USUAL_SETTINGS =
  /^(?:layout|theme|highlighter|info|colorSchema|title|name|routeAlias|transition|image|background\w*|\w*[cC]lass)$/

/** `::right::`, `<template #right>` or `<template v-slot:right>`. */
function slotOf(node: Node): string | undefined {
  if (!isElement(node)) return undefined
  if (node.name === '#slot') return String(node.children[0])
  const names = node.name === 'template' ? Object.keys(node.attributes) : []
  return names.map((name) => /^(?:#|v-slot:)(.+)/.exec(name)?.[1]).find(Boolean)
}

function slotsIn(section: Element): Map<string, Node[]> {
  const slots = new Map<string, Node[]>([['default', []]])
  let current = 'default'
  for (const node of section.children) {
    const slot = slotOf(node)
    const isMark = isElement(node) && node.name === '#slot'
    if (isMark) current = slot ?? current
    const content = isMark ? [] : slot && isElement(node) ? node.children : [node]
    slots.set(slot ?? current, [...(slots.get(slot ?? current) ?? []), ...content])
  }
  return slots
}

const headingOf = (nodes: Node[] = []) => seenIn(nodes).slice(0, 1).filter(isElement).find(isHeading)

/** A heading on the left is the slide's title, unless the right has one like it. */
function arranged(slots: Map<string, Node[]>, hasHeader: boolean, { position }: Element): Node[] {
  const { default: first = [], left, right, ...others } = Object.fromEntries(slots)
  if (!right) return [...slots.values()].flat()
  const heading = headingOf(first)
  const title = heading && heading.name !== headingOf(right)?.name ? [heading] : []
  const above = hasHeader || left ? first : title
  const columns = [left ?? first.filter((node) => !above.includes(node)), right].map((each) =>
    element('div', position, each),
  )
  return [...above, element(ROW, position, columns), ...Object.values(others).flat()]
}

function backgroundOf(layout: string, values: Values): Attributes {
  const [kind, side] = layout.split('-')
  const image = stringOf(values.image)
  if (kind === 'iframe' && !side) return { 'data-background-iframe': stringOf(values.url) }
  if (!image) return { 'data-background': stringOf(values.background) }
  return {
    'data-background-image': image,
    'data-background-side': /left|right/.exec(layout)?.[0],
    'data-background-size': (values.backgroundSize ?? 'cover') === 'cover' ? undefined : 'contain',
  }
}

/** A theme's layout may show words from the front matter, or words of its own. */
function warnOfThemeLayout(section: Element, layout: string, values: Values, project: Project): void {
  const own = Object.entries(values).filter(([name, value]) => !USUAL_SETTINGS.test(name) && typeof value === 'string')
  if (own.length === 0 && seenIn(section.children).length > 0) return
  const source = [['layout', layout], ...own].map(([name, value]) => `${name}: ${value}`).join('\n')
  section.children.push(
    project.leftOut(`what the layout "${layout}" adds to this slide is left out`, section.position, source),
  )
}

export function applyLayout(section: Element, values: Values, project: Project): void {
  const layout = stringOf(values.layout) ?? 'default'
  const slots = slotsIn(section)
  section.children = arranged(slots, layout === 'two-cols-header', section)
  // A web page cannot fill half of a slide.
  if (layout.startsWith('iframe-'))
    section.children.push(element('iframe', section.position, [], { src: stringOf(values.url) }))
  addAttributes(section, backgroundOf(layout, values))
  if (CENTRED.includes(layout)) addClass(section, 'center')
  else if (!PLAIN.test(layout)) addClass(section, layout)
  if (![...CENTRED, 'fact', 'statement'].includes(layout) && !PLAIN.test(layout))
    warnOfThemeLayout(section, layout, values, project)
}
