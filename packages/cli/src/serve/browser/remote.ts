// The presenter's page for a phone. It holds the deck in a frame, and that deck steers the room.

import { progressAt } from '@crossdeck/ir/internal'
import { nameOfKey } from '@crossdeck/stage/internal'
import { element } from '../../browser/elements.js'
import { retryFailedLoads, windowIn } from './frames.js'
import { showConnection } from './overlay.js'
import { words } from './settings.js'

const WIDTH = 1280
const HEIGHT = 720
const STARTED = 'crossdeck-started'
const KEYS: Record<string, string> = {
  ArrowRight: words.dir === 'rtl' ? 'previous' : 'next',
  PageDown: 'next',
  ArrowLeft: words.dir === 'rtl' ? 'next' : 'previous',
  PageUp: 'previous',
  b: 'blank',
  '.': 'blank',
}

const { deck: src = '' } = document.body.dataset
const current = element('iframe', { id: 'current', name: 'remote', title: words.currentSlide, tabIndex: -1, src })
const upcoming = element('iframe', { id: 'upcoming', title: words.nextSlide, tabIndex: -1, src })
const count = element('output', { dir: 'ltr' })
const notes = element('main', { tabIndex: 0 })
const talk = () => windowIn(current)?.crossdeck
const button = (id: string, textContent: string) =>
  element('button', { id, textContent, onclick: () => talk()?.act(id) })
const blank = button('blank', words.blank)

// A phone may drop a page that is out of sight, so the start is stored.
const restart = () => sessionStorage.setItem(STARTED, String(Date.now()))
const timer = element('button', { id: 'timer', title: words.tapToReset, onclick: restart })
if (!sessionStorage.getItem(STARTED)) restart()
function tick(): void {
  const seconds = Math.floor((Date.now() - Number(sessionStorage.getItem(STARTED))) / 1000)
  timer.textContent = [Math.floor(seconds / 60), seconds % 60].map((part) => String(part).padStart(2, '0')).join(':')
}
tick()
setInterval(tick, 250)

const status = element('nav', {}, count, timer, blank)
/** Each deck is laid out in a projector's size and then scaled, so that its pages turn as the projector's do. */
function framed(frame: HTMLIFrameElement): HTMLElement {
  const holder = element('div', { className: 'thumbnail' }, Object.assign(frame, { width: WIDTH, height: HEIGHT }))
  new ResizeObserver(() => frame.style.setProperty('scale', String(holder.clientWidth / WIDTH))).observe(holder)
  return holder
}
document.body.append(
  framed(current),
  framed(upcoming),
  status,
  element('div', { id: 'reading' }, notes, document.createElement('crossdeck-messages')),
  button('previous', words.previous),
  button('next', words.next),
)
addEventListener('keydown', (event) => {
  const action = KEYS[nameOfKey(event)]
  if (action) talk()?.act(action)
})

notes.addEventListener('click', (event) => {
  const link = (event.target as Element).closest('a[href]')
  const href = link?.getAttribute('href') ?? ''
  if (!href.startsWith('#')) return link?.setAttribute('target', '_blank')
  event.preventDefault()
  talk()?.follow(href)
})

let noted: { slide: number; html: string } | undefined

/** A step or an edit leaves the notes where they were scrolled to. */
function showNotes(slide: number, html: string): void {
  if (html !== noted?.html) notes.innerHTML = html
  if (slide !== noted?.slide) notes.scrollTo(0, 0)
  noted = { slide, html }
}

function show(): void {
  const deck = talk()
  const ahead = windowIn(upcoming)?.crossdeck
  if (!deck) return
  const place = deck.place()
  count.value = progressAt(
    deck.slides().map(({ dataset }) => dataset),
    place.slide,
  )
  const { lang, dir } = current.contentDocument?.documentElement ?? {}
  Object.assign(notes, { lang: deck.slides()[place.slide]?.lang || lang, dir: dir || 'ltr' })
  showNotes(place.slide, deck.notes(place.slide))
  blank.ariaPressed = String(deck.isBlank())
  ahead?.go(place)
  ahead?.next()
  upcoming.toggleAttribute('data-ended', JSON.stringify(ahead?.place()) === JSON.stringify(place))
}

function whenReady(frame: HTMLIFrameElement, start: (view: Window) => void): void {
  frame.addEventListener('load', () => {
    const view = windowIn(frame)
    if (view?.crossdeck) start(view)
    else view?.addEventListener('crossdeck:ready', () => start(view), { once: true })
  })
}

// The deck takes this sign away once it has started.
retryFailedLoads(current, () => showConnection(document, words.reconnecting))
retryFailedLoads(upcoming)

let hasLoaded = false
current.addEventListener('load', () => {
  // The deck has been edited.
  if (hasLoaded && windowIn(current)) windowIn(upcoming)?.location.reload()
  hasLoaded = true
})
whenReady(upcoming, show)
whenReady(current, (view) => {
  view.crossdeck?.onChange(show)
  view.addEventListener('crossdeck:blanked', show)
  show()
})
