import type { Place, Talk } from '@crossdeck/stage'
import type { RevealApi } from 'reveal.js'

/** The place that a hash names, as in `#/2/1/0`, `#/an-id/0` or `#an-id`. Without a step, that is the slide's start. */
function placeAt(hash: string, talk: Talk, reveal: RevealApi): Place | undefined {
  const [first = '', ...rest] = hash.replace(/^#\/?/, '').split('/')
  const withStep = (place: Place, fragment: string | undefined) =>
    fragment ? { ...place, step: Number(fragment) + 1 } : place
  if (!/^\d*$/.test(first)) {
    const place = talk.locate(hash) ?? talk.locate(`#${first}`)
    return place && withStep(place, rest[0])
  }
  const base = reveal.getConfig().hashOneBasedIndex ? 1 : 0
  const indexOf = (part: string | undefined) => (part ? Number(part) - base : 0)
  const slide = talk.slides().indexOf(reveal.getSlide(indexOf(first), indexOf(rest[0])) as HTMLElement)
  return slide < 0 ? undefined : withStep({ slide, step: 0 }, rest[1])
}

/** reveal.js has found the slide. It knows neither the step that an id is on, nor the turns of a page. */
export function openAt(hash: string, talk: Talk, reveal: RevealApi): void {
  const isOwn = /^(?:#\/|#?\d*$)/.test(hash)
  const place = isOwn ? placeAt(hash, talk, reveal) : talk.locate(hash)
  if (place && (!isOwn || place.step > talk.place().step)) talk.go(place)
}

/**
 * With `history`, each step is an entry. reveal.js takes that of a slide's start to mean any of its steps, and writes the
 * step that it picks as a new entry, which Back then never gets past.
 * Call this before reveal.js starts, so that the talk has moved when reveal.js reads the hash.
 */
export function followHistory(reveal: RevealApi): void {
  addEventListener('hashchange', () => {
    const { history: keepsHistory, fragmentInURL, respondToHashChanges } = reveal.getConfig()
    const talk = window.crossdeck
    const isScrolled = document.querySelector('.reveal-scroll') !== null
    if (!talk || !keepsHistory || !fragmentInURL || !respondToHashChanges || isScrolled) return
    const place = placeAt(location.hash, talk, reveal)
    const now = talk.place()
    if (!place || (place.slide === now.slide && place.step === now.step)) return
    // Any other spelling of the place would get a second entry.
    if (place.step === 0) history.replaceState(history.state, '', `#${reveal.getSlidePath(talk.slides()[place.slide])}`)
    talk.go(place)
  })
}

/** The slide that a hash such as `#/2/1` or `#/an-id/0` names, while reveal.js is not running. */
export function slideAt(hash: string, isOneBased = false): HTMLElement | undefined {
  const [first = '', second] = hash.replace(/^#\/?/, '').split('/')
  if (!/^\d+$/.test(first)) return (second && document.getElementById(first)) || undefined
  const within = (parent: Element | null | undefined, index: string | undefined) =>
    parent?.querySelectorAll<HTMLElement>(':scope > section')[index ? Number(index) - Number(isOneBased) : 0]
  const outer = within(document.querySelector('.reveal > .slides'), first)
  return within(outer, second) ?? outer
}
