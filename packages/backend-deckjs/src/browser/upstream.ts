import { addStepMarkers, listenToKeys, listenToTouches, type Place, prepareSlides, present } from '@crossdeck/stage'
import { isReading, keepKeysInControls, startReading } from '@crossdeck/stage/internal'
import { container, listPlaces, slideAt, slides } from './places.js'

declare const jQuery: {
  (target: Document): { on(event: string, listener: (event: unknown, from: number, to: number) => void): void }
  (target: Window): { off(events: string): void }
  deck(selectorOrMethod: string, ...rest: unknown[]): unknown
}

prepareSlides(slides, { inSlides: ['slide'] })
if (isReading()) read()
else play()

function read(): void {
  // deck.js listens to the address even before it is started.
  jQuery(window).off('.deck')
  startReading(slides, slideAt)
}

function play(): void {
  for (const slide of slides) addStepMarkers(slide, 'slide')
  const places = listPlaces()
  let place: Place = { slide: 0, step: 0 }

  const talk = present(container, {
    slides: () => slides,
    place: () => place,
    go(to) {
      place = to
      jQuery.deck('go', places.indexOf(to))
      talk.changed()
    },
    overview: {
      isOpen: () => container.classList.contains('deck-menu'),
      set: (isOpen) => void jQuery.deck(isOpen ? 'showMenu' : 'hideMenu'),
    },
    printedFrame: {
      omitted: 'nav:has(> .deck-prev-link)',
      finish(sheet, slide) {
        sheet.querySelector('.deck-status-current')?.replaceChildren(String(slides.indexOf(slide) + 1))
      },
    },
  })

  jQuery(document).on('deck.change', (_event, _from, to) => {
    if (to !== places.indexOf(place)) place = places.at(to) ?? place
    talk.changed()
  })
  new MutationObserver(() => {
    const isOpen = container.classList.contains('deck-menu')
    if (isOpen !== document.documentElement.hasAttribute('data-overview')) talk.setOverview(isOpen)
  }).observe(container, { attributeFilter: ['class'] })

  // deck.js finds only slides by their id, and only if the id needs no escaping.
  const followUrl = () => {
    const wanted = /^#slide-\d+$/.test(location.hash) ? undefined : talk.locate(location.hash)
    if (wanted && places.indexOf(wanted) !== places.indexOf(place)) talk.go(wanted)
  }

  if (slides.length > 0) {
    jQuery.deck('.slide', { countNested: false, touch: { doubletapWindow: 0 } })
    // These know about `:slides-loop:`.
    jQuery.deck('extend', 'next', () => talk.act('next'))
    jQuery.deck('extend', 'prev', () => talk.act('previous'))
    // Its Enter would move on in the overview, and its arrows are not mirrored.
    listenToKeys(talk, { overrides: (action) => /^(?:next|previous|overview)$/.test(action) })
    keepKeysInControls()
    listenToTouches(talk, { swipes: false })
    talk.changed()
    followUrl()
    addEventListener('hashchange', followUrl)
  }
}
