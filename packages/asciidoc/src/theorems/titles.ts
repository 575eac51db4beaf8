import type { AbstractBlock } from '@asciidoctor/core'
import { THEOREM_TITLE, type Theorem } from '@crossdeck/ir/internal'
import { loadWords } from '@crossdeck/ir/internal/words'
import type { DraftInline } from '@crossdeck/passes/internal'
import { attribute } from '../attributes.js'

const text = (value: string): DraftInline => ({ type: 'text', value })
const wordsFor = async (node: AbstractBlock) => (await loadWords(attribute(node.document, 'lang'))).theorems

/** What the author has put in the place of the name and the number. */
export const ownCaptionOf = (node: AbstractBlock): string | undefined =>
  attribute(node, 'caption')?.replace(/[.:]?\s*$/, '') || undefined

/** As in `Theorem 2`. */
async function labelOf(node: AbstractBlock, { kind, number }: Theorem, space: string): Promise<string> {
  const name = attribute(node.document, `${kind}-caption`) || (await wordsFor(node))[kind]
  return ownCaptionOf(node) ?? (number ? `${name}${space}${number}` : name)
}

async function inBrackets(node: AbstractBlock, title: DraftInline[]): Promise<DraftInline[]> {
  const [open = '', close = ''] = (await wordsFor(node)).titled.split('{title}')
  return [text(open), ...title, text(close)]
}

/** As in `Theorem 2 (Bolzano)`. */
export async function wholeTitleOf(
  node: AbstractBlock,
  theorem: Theorem,
  title: DraftInline[] | undefined,
): Promise<DraftInline[]> {
  const label = text(await labelOf(node, theorem, ' '))
  return title ? [label, { type: 'span', roles: [THEOREM_TITLE], inlines: await inBrackets(node, title) }] : [label]
}

/** The text of a link. One without a number goes by its title. */
export async function linkTextOfTheorem(
  node: AbstractBlock,
  theorem: Theorem,
  title: DraftInline[],
  style: string | undefined,
): Promise<DraftInline[]> {
  const label = text(await labelOf(node, theorem, '\u00a0'))
  if (title.length === 0 || style === 'short') return [label]
  if (style === 'full') return [label, ...(await inBrackets(node, title))]
  return style === 'basic' || !(theorem.number || ownCaptionOf(node)) ? title : [label]
}
