import type { Deck, Link } from '@crossdeck/ir'
import type { Attributes } from './html.js'

/** These open no page: they lead to a slide, or start another program. */
const OPENS_NO_PAGE = /^(?:#|$|(?:mailto|tel|sms|irc|javascript):)/i

/** The attributes that open a link in the deck's `linkWindow`, if it has one and the link leaves the talk. */
export const inLinkWindow = (url: string, { settings: { linkWindow } }: Deck): Record<string, string> =>
  linkWindow && !OPENS_NO_PAGE.test(url.trim()) ? { target: linkWindow, rel: 'noopener' } : {}

export function linkAttributes(link: Pick<Link, 'url' | 'window' | 'preview' | 'deck'>, deck: Deck): Attributes {
  const { url, window, preview } = link
  return {
    href: url,
    // Another deck goes on with the talk.
    ...(window ? { target: window, rel: 'noopener' } : !link.deck && inLinkWindow(url, deck)),
    'data-preview-link': preview === false ? 'false' : preview,
  }
}
