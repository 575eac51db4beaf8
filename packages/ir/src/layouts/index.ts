import { cards } from './cards.js'
import type { GridLayout, HeadlineLayout } from './definition.js'
import { fact } from './fact.js'
import { facts } from './facts.js'
import { processLayout } from './process.js'
import { statement } from './statement.js'
import { timeline } from './timeline.js'

/**
 * The layouts that roles ask for. Where a node has two such roles, the earlier one here wins. They belong to our own
 * themes: under a framework's look, a role is the author's.
 */
const LAYOUTS = [fact, statement, cards, processLayout, timeline, facts] as const

export type HeadlineRole = Extract<(typeof LAYOUTS)[number], { kind: 'headline' }>['role']

export const HEADLINE_LAYOUTS: readonly HeadlineLayout[] = LAYOUTS.filter((layout) => layout.kind === 'headline')
export const GRID_LAYOUTS: readonly GridLayout[] = LAYOUTS.filter((layout) => layout.kind === 'grid')
