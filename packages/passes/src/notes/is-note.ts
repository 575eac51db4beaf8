import type { DraftNode } from '../drafts/types.js'

/** A reader gives this role to a speaker note, however the source spells it. */
export const isNote = (node: DraftNode): boolean => 'roles' in node && Boolean(node.roles?.includes('notes'))
