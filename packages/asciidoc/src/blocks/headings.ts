import { type AbstractBlock, Section } from '@asciidoctor/core'
import type { DraftHeading, DraftInline, Origin } from '@crossdeck/passes/internal'
import { defined } from '@crossdeck/passes/internal'
import { attribute } from '../attributes.js'
import { plainOf } from '../inline/markers.js'
import { parseInlines } from '../inline/parse.js'
import type { State } from '../state.js'
import { type LowerBlock, lowerBlocks } from './blocks.js'

/** `!` asks for no title, and so did `\\` in the first DZSlides converter. */
export const isUntitled = (section: Section): boolean => /^(?:!|\\\\?)?$/.test(section.title?.trim() ?? '')

/** A section's number or caption. */
function prefixOf(section: Section): string {
  const isNumbered = section.numbered && section.level <= Number(attribute(section.document, 'sectnumlevels') ?? 3)
  return section.caption ? plainOf(section.caption) : isNumbered ? `${section.sectnum()} ` : ''
}

export function sectionTitle(section: Section, state: State): DraftInline[] {
  const prefix = prefixOf(section)
  const inlines = parseInlines(section.title, state)
  return prefix ? [{ type: 'text', value: prefix }, ...inlines] : inlines
}

export function originOf(node: AbstractBlock): Origin {
  const idRules = {
    idprefix: attribute(node.document, 'idprefix'),
    idseparator: attribute(node.document, 'idseparator'),
  }
  const mayTellOfNote = node.title?.includes('<') || node.hasAttribute('hrole') || node.hasAttribute('data-hrole')
  // A number at the end tells equal titles apart.
  const isFromTitle =
    mayTellOfNote &&
    !node.hasAttribute('id') &&
    node.id?.startsWith(Section.generateId(node.title ?? '', { attributes: { ...idRules } }))
  return {
    ...(node.context === 'section' && { level: node.level, prefix: prefixOf(node as Section) }),
    ...(isFromTitle && { idRules }),
  }
}

export const slidesLevel = (section: Section): number =>
  Number(attribute(section.document, 'slides-level')?.match(/^[0-5]$/) ?? 1)

export const lowerDiscreteHeading: LowerBlock = (node, common, state) => ({
  type: 'heading',
  ...common,
  roles: ['discrete', ...(common.roles ?? [])],
  level: Math.min(node.level + 1, 6),
  inlines: parseInlines(node.title, state),
  origin: originOf(node),
})

/** A section too deep to be a slide: a heading and its blocks, in a group only when something applies to them all. */
export const lowerInnerSection: LowerBlock = async (node, { id, position, ...group }, state) => {
  const section = node as Section
  const level = Math.min(Math.max(section.level - slidesLevel(section) + 1, 3), 6)
  const inlines = sectionTitle(section, state)
  const isShown = !isUntitled(section) && !section.hasOption('notitle') && !section.hasOption('conceal')
  const heading: DraftHeading = defined({ type: 'heading', id, level, inlines, origin: originOf(section), position })
  const blocks = [...(isShown ? [heading] : []), ...(await lowerBlocks(section.blocks, state))]
  // A link to a heading that is not shown leads to what stands under it.
  const ownId = !isShown && section.hasAttribute('id') ? id : undefined
  return group.roles || group.step || group.data || group.direction || group.lang || ownId
    ? { type: 'container', kind: 'open', ...group, id: ownId, position, blocks }
    : blocks
}
