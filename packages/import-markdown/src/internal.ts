import type { Import } from '@crossdeck/ir/internal'
import type { Given } from './given.js'

export { DIALECT_NAMES, type DialectName } from './given.js'

/** Reads a Markdown deck, and the files that it names. Nothing in them is run. */
export const readMarkdown = async (text: string, given: Given): Promise<Import> =>
  (await import('./markdown-deck.lazy.js')).default(text, given)
