// Runs in each served deck: renews it where it stands, and follows or steers the talk.
import type { Message, PageSettings, SharedPlace } from '../messages.js'
import { stayConnected } from './connection.js'
import { applyEdit } from './edits.js'
import { showAddress, showConnection, showProblems } from './overlay.js'

type Talk = NonNullable<Window['crossdeck']>

/** How long a phone lets the projector be the one that tells a restarted server where the talk is. */
const PROJECTOR_FIRST_MS = 1500
const SAVED = `crossdeck-place ${location.pathname}`
const settings: PageSettings = JSON.parse(document.getElementById('crossdeck-live')?.textContent ?? '{}')
const me = Math.random().toString(36).slice(2)
/** On the presenter's page, the deck is in a frame. */
const isRemote = window !== top && window.name === 'remote'
const page = isRemote ? parent.document : document

/** The place that the room knows, and that need not be sent to it again. */
let known: SharedPlace | undefined
let hasUnsentMove = false
let sending: Promise<unknown> = Promise.resolve()
let offering: ReturnType<typeof setTimeout> | undefined

function placeIn(talk: Talk): SharedPlace {
  const place = talk.place()
  return { ...place, id: talk.slides()[place.slide]?.id ?? '', isBlank: talk.isBlank(), from: me }
}

function goTo(talk: Talk, { id, slide, step, isBlank }: SharedPlace): void {
  const byId = talk.slides().findIndex((each) => each.id === id)
  talk.go({ slide: byId < 0 ? slide : byId, step })
  talk.setBlank(isBlank)
  known = placeIn(talk)
  hasUnsentMove = false
}

/** One at a time, so that they arrive in order. */
function sendPlace(talk: Talk, evenIfKnown = false): void {
  sending = sending.then(async () => {
    const place = placeIn(talk)
    if (!evenIfKnown && JSON.stringify(place) === JSON.stringify(known)) return
    known = place
    // A later offer of the same place could cross the projector's next move, and undo it.
    clearTimeout(offering)
    const answer = await fetch('.place', { method: 'POST', body: JSON.stringify(place) }).catch(() => undefined)
    hasUnsentMove = !answer?.ok
  })
}

/** What the room has seen counts: a projector that moved on alone takes the others along, and a phone does not. */
function rejoin(talk: Talk, place: SharedPlace | undefined): void {
  const leads = settings.steers && (!place || (hasUnsentMove && !isRemote))
  if (leads) offering = setTimeout(() => sendPlace(talk, true), isRemote ? PROJECTOR_FIRST_MS : 0)
  else if (place) goTo(talk, place)
}

function receive(message: Message): void {
  const talk = window.crossdeck
  if (message.kind === 'welcome' && talk) rejoin(talk, message.place)
  if (message.kind === 'place' && talk && message.place.from !== me) {
    clearTimeout(offering)
    goTo(talk, message.place)
  }
  if (message.kind !== 'build') return
  if (message.edit?.from === settings.version && applyEdit(message.edit)) settings.version = message.version
  // A preview in full screen is on a projector.
  if (message.version === settings.version) showProblems(page, document.fullscreenElement ? [] : message.problems)
  else {
    if (talk) sessionStorage.setItem(SAVED, JSON.stringify(placeIn(talk)))
    location.reload()
  }
}

function start(): void {
  const talk = window.crossdeck
  const saved = sessionStorage.getItem(SAVED)
  sessionStorage.removeItem(SAVED)
  if (talk && saved) goTo(talk, JSON.parse(saved))
  if (talk && settings.steers) {
    known = placeIn(talk)
    talk.onChange(() => sendPlace(talk))
    addEventListener('crossdeck:blanked', () => sendPlace(talk))
  }
  addEventListener('crossdeck:address', () =>
    showAddress(document.querySelector('crossdeck-address') ? undefined : settings.address),
  )
  talk?.onChange(() => showAddress(undefined))
  document.addEventListener('fullscreenchange', () => showProblems(page, []))
  showConnection(page)
  stayConnected(isRemote ? '.events?remote' : '.events', receive, (trouble) => showConnection(page, trouble))
}

// Thumbnails are steered by the page that holds them.
if (window === top || isRemote) {
  if (window.crossdeck || !document.querySelector('section[data-layout]')) start()
  else addEventListener('crossdeck:ready', start, { once: true })
}
