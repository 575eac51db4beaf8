import type { Section } from '@asciidoctor/core'
import type { Heading, Inline } from '@crossdeck/ir'
import { attribute, defined } from '../attributes.js'
import { asLabel } from '../inline/label.js'
import { plainOf } from '../inline/markers.js'
import { parseInlines } from '../inline/parse.js'
import type { State } from '../state.js'
import { type LowerBlock, lowerBlocks } from './blocks.js'

/** `!` asks for no title, and so did `\\` in the first DZSlides converter. */
export const isUntitled = (section: Section): boolean => /^(?:!|\\\\?)?$/.test(section.title?.trim() ?? '')

/** A section's title, after its number or caption. */
export function sectionTitle(section: Section, state: State): Inline[] {
  const inlines = parseInlines(section.title, state)
  const isNumbered = section.numbered && section.level <= Number(attribute(section.document, 'sectnumlevels') ?? 3)
  const prefix = section.caption ? plainOf(section.caption) : isNumbered ? `${section.sectnum()} ` : ''
  return prefix ? [{ type: 'text', value: prefix }, ...inlines] : inlines
}

export const slidesLevel = (section: Section): number =>
  Number(attribute(section.document, 'slides-level')?.match(/^[0-5]$/) ?? 1)

export const lowerDiscreteHeading: LowerBlock = (node, common, state) => ({
  type: 'heading',
  ...common,
  roles: ['discrete', ...(common.roles ?? [])],
  level: Math.min(node.level + 1, 6),
  inlines: parseInlines(node.title, state),
})

/** A section too deep to be a slide: a heading and its blocks, in a group only when something applies to them all. */
export const lowerInnerSection: LowerBlock = async (node, { id, position, ...group }, state) => {
  const section = node as Section
  const level = Math.min(Math.max(section.level - slidesLevel(section) + 1, 3), 6)
  const inlines = sectionTitle(section, state)
  const isShown = !isUntitled(section) && !section.hasOption('notitle') && !section.hasOption('conceal')
  const heading: Heading[] = isShown ? [defined({ type: 'heading', id, level, inlines, position })] : []
  const isNote = group.roles?.includes('notes')
  if (id && isShown && !isNote) state.outline.push({ id, level: section.level, label: asLabel(inlines) })
  const blocks = [...heading, ...(await lowerBlocks(section.blocks, state))]
  return group.roles || group.step || group.data
    ? { type: 'container', kind: 'open', ...group, position, blocks }
    : blocks
}
