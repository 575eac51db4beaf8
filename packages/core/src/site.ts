import { type Backend, type Deck, type Link, map, positionOf, visit } from '@crossdeck/ir'
import { path } from '@crossdeck/platform'
import type { Report } from './report.js'

/** What is known of a link's target in another deck. Whatever is absent stays as it was written. */
export interface LinkedDeck {
  /** From the output folder. */
  url?: string
  title?: string
  /** Why the link may lead nowhere, for a warning. */
  problem?: string
}

/** The other decks that a deck is published with. Its paths are absolute. */
export interface Site {
  /** Looks up the target of an `xref:` to another AsciiDoc file. */
  find(file: string, id: string | undefined, backend: Backend): Promise<LinkedDeck>
  /** Where one of the author's files is kept, so that decks can share it. Without this, each keeps its own. */
  placeOf?(file: string): string
  /** The address of the deck's page, given what its `:slides-url:` says. Without this, that is the address. */
  addressFrom?(written: string): string
}

/** The deck with the address that it has within the site. */
export function withSiteAddress(deck: Deck, site: Site): Deck {
  const url = deck.meta.url && site.addressFrom?.(deck.meta.url)
  return url ? { ...deck, meta: { ...deck.meta, url } } : deck
}

/** The deck with its links to other decks checked, aimed and named. */
export async function withSiteLinks(
  deck: Deck,
  site: Site,
  backend: Backend,
  baseDir: string,
  report: Report,
): Promise<Deck> {
  const links = new Map<Link, Link['position']>()
  visit(deck, (node, ancestors) => node.type === 'link' && node.deck && links.set(node, positionOf(node, ancestors)))
  if (links.size === 0) return deck
  const aimed = new Map<unknown, Link>()
  for (const [link, position] of links) {
    const { file = '', id, takesTitle } = link.deck ?? {}
    const { url = link.url, title, problem } = await site.find(path.resolve(baseDir, file), id, backend)
    if (problem) report.warn('broken-reference', problem, position)
    aimed.set(link, { ...link, url, inlines: takesTitle && title ? [{ type: 'text', value: title }] : link.inlines })
  }
  return map(deck, (node) => aimed.get(node))
}
