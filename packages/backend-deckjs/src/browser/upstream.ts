import { addStepMarkers, prepareSlides, present } from '@crossdeck/stage'
import { container, listPlaces, slides } from './places.js'

declare const jQuery: {
  (target: Document): { on(event: string, listener: (event: unknown, from: number, to: number) => void): void }
  deck(selectorOrMethod: string, ...rest: unknown[]): unknown
}

prepareSlides(slides, { inSlides: ['slide'] })
for (const slide of slides) addStepMarkers(slide, 'slide')
const places = listPlaces()
let current = 0

const talk = present(container, {
  slides: () => slides,
  place: () => places.at(current) ?? { slide: 0, step: 0 },
  go: (place) => void jQuery.deck('go', places.indexOf(place)),
})

jQuery(document).on('deck.change', (_event, _from, to) => {
  current = to
  talk.changed()
})
new MutationObserver(() => {
  const isOpen = container.classList.contains('deck-menu')
  if (isOpen !== document.documentElement.hasAttribute('data-overview')) talk.setOverview(isOpen)
}).observe(container, { attributeFilter: ['class'] })

// deck.js finds only slides by their id, and only if the id needs no escaping.
const followUrl = () => {
  const place = /^#slide-\d+$/.test(location.hash) ? undefined : talk.locate(location.hash)
  if (place) talk.go(place)
}

if (slides.length > 0) {
  // Its scale extension would take `S`, which opens the speaker view.
  jQuery.deck('.slide', { countNested: false, keys: { scale: -1 } })
  // These know about `:slides-loop:`.
  jQuery.deck('extend', 'next', talk.next)
  jQuery.deck('extend', 'prev', talk.previous)
  talk.changed()
  followUrl()
  addEventListener('hashchange', followUrl)
}
