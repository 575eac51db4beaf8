import type { Deck } from '@crossdeck/ir'
import { type Content, h } from '../../html.js'
import type { RenderState } from '../../renderer.js'

/** One author is a paragraph, and several are a list. */
export function classicByline(authors: Deck['meta']['authors'], state: RenderState): Content {
  const people = authors.map(({ name, contact }) =>
    h('span', { class: 'author' }, name, contact && [' ', state.render(contact)]),
  )
  if (people.length < 2) return people.map((person) => h('p', { class: 'byline' }, person))
  return h(
    'ul',
    { class: 'byline' },
    people.map((person) => h('li', {}, person)),
  )
}
