// What the new deck's header says.
import { build, type Deck, type Inline, plainText, type Slide, visit } from '@crossdeck/ir'
import { commonest } from '@crossdeck/ir/internal'
import type { OldDeck } from './dialects/definition.js'

/** The footer of most slides is the deck's. */
function commonFooterOf(slides: Slide[]): Inline[] | undefined {
  const footers = slides.filter(({ kind }) => kind !== 'title').map(({ footer = [] }) => footer)
  const keyOf = (footer: Inline[]) => plainText(footer) + footer.length
  const usual = commonest(footers.map((footer) => [keyOf(footer), 1]))
  return footers.find((footer) => footer.length > 0 && keyOf(footer) === usual)
}

/** The title slide has no footer, so one of its own becomes its last line. It may name the authors already. */
export function headerOf(
  { meta, settings, attributes }: OldDeck,
  slides: Slide[],
): Pick<Deck, 'meta' | 'settings' | 'attributes'> {
  const cover = slides.find(({ kind }) => kind === 'title')
  const footer = commonFooterOf(slides)
  if (cover?.footer?.length && !plainText(footer ?? []).includes(plainText(cover.footer)))
    cover.blocks.push(build.paragraph(cover.footer, { roles: ['small'] }))
  let onCover = ''
  visit(cover ? { ...cover, notes: [], footer: [] } : [], (node) => {
    onCover += node.type === 'text' ? node.value : ''
  })
  const needs: Record<string, string> = {}
  visit(slides, (node) => {
    if (node.type === 'container' && node.theorem?.kind === 'solution') needs.solutions = ''
    if (node.type === 'math' && node.id) needs.eqnums = ''
  })
  return {
    meta: { ...meta, authors: meta.authors.filter(({ name }) => !onCover.includes(name)) },
    settings: { ...settings, footer },
    attributes: { ...attributes, ...needs },
  }
}
