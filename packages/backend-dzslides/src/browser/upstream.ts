import { addStepMarkers, listenToKeys, listenToTouches, type Place, prepareSlides, present } from '@crossdeck/stage'
import { isReading, keepKeysInControls, startReading } from '@crossdeck/stage/internal'
import { cursorOf, readCursor, slideAt, slides } from './cursor.js'

declare const Dz: {
  params: { autoplay: string }
  setupParams(): void
  forward(): void
  back(): void
  toggleView(): void
  getNotes(number: number): string
  getDetails(number: number): string
}

prepareSlides(slides, { onSlides: ['incremental'], inSlides: ['next', 'incremental'] })
if (isReading()) read()
else play()

function read(): void {
  // DZSlides starts by itself, and takes the keys.
  for (const [name, member] of Object.entries(Dz)) if (typeof member === 'function') Reflect.set(Dz, name, () => {})
  startReading(slides, slideAt)
}

function play(): void {
  // Today's DZSlides counts `.next`, and the older ones the children of `.incremental`.
  const mark = (slide: HTMLElement | undefined) => slide && addStepMarkers(slide, 'next', 'incremental')
  slides.forEach(mark)

  const root = document.documentElement
  const isOverview = () => root.classList.contains('view')
  let place: Place = { slide: 0, step: 0 }
  const talk = present(document.body, {
    slides: () => slides,
    place: () => place,
    go(to) {
      place = to
      talk.changed()
      // Fitting may have added turns of the page.
      mark(slides[to.slide])
      location.replace(`#${cursorOf(to)}`)
    },
    overview: { isOpen: isOverview, set: (isOpen) => isOpen === isOverview() || Dz.toggleView() },
  })

  /** DZSlides throws at any hash but a cursor in range, so it only gets to see those. */
  function followUrl(event?: Event): void {
    const wanted = readCursor(location.hash) ?? talk.locate(location.hash) ?? place
    talk.go(wanted)
    if (event && (event as HashChangeEvent).newURL !== location.href) event.stopImmediatePropagation()
  }

  if (slides.length > 0) {
    followUrl()
    addEventListener('hashchange', followUrl)
  }
  addEventListener('message', (event) => typeof event.data === 'string' || event.stopImmediatePropagation())

  // The generations differ in how they step back, and none of them loops. Ours also knows all of a slide's notes.
  Dz.forward = () => talk.act('next')
  Dz.back = () => talk.act('previous')
  // DZSlides sets this handler when the page has loaded. Set now, it keeps its turn before our listener.
  window.onkeydown = () => {}
  const hasFilm = () => slides[place.slide]?.querySelector('video') !== null
  // The original's Space is only for films.
  listenToKeys(talk, {
    overrides: (action, { key }) => (key === ' ' ? !hasFilm() : /^(?:next|previous|first|last)$/.test(action)),
  })
  keepKeysInControls()
  listenToTouches(talk, { swipes: false })
  Dz.getNotes = Dz.getDetails = (number) => talk.notes(number - 1)
  // It would start every film, and not only those that ask for it.
  const setupParams = Dz.setupParams
  Dz.setupParams = () => {
    setupParams.call(Dz)
    Dz.params.autoplay = '0'
  }
  new MutationObserver(() => {
    if (isOverview() !== root.hasAttribute('data-overview')) talk.setOverview(isOverview())
  }).observe(root, { attributeFilter: ['class'] })
  // The body has no size until DZSlides shows it.
  addEventListener('load', () => setTimeout(() => dispatchEvent(new Event('resize'))))
}
