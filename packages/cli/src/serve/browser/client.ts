// Runs in each served deck: reloads it where it stands, shows its problems, and follows or steers the talk.
import type { Message, PageSettings, SharedPlace } from '../messages.js'
import { showProblems } from './overlay.js'

type Talk = NonNullable<Window['crossdeck']>

const SAVED = `crossdeck-place ${location.pathname}`
const settings: PageSettings = JSON.parse(document.getElementById('crossdeck-live')?.textContent ?? '{}')
const me = Math.random().toString(36).slice(2)
/** The place that the room knows, and that need not be sent to it again. */
let known: SharedPlace | undefined

function placeIn(talk: Talk): SharedPlace {
  const place = talk.place()
  return { ...place, id: talk.slides()[place.slide]?.id ?? '', from: me }
}

function goTo(talk: Talk, { id, slide, step }: SharedPlace): void {
  const byId = talk.slides().findIndex((each) => each.id === id)
  talk.go({ slide: byId < 0 ? slide : byId, step })
  known = placeIn(talk)
}

function receive(message: Message): void {
  const talk = window.crossdeck
  if (message.kind === 'place') {
    if (talk && message.place.from !== me) goTo(talk, message.place)
  } else if (message.version === settings.version) showProblems(message.problems)
  else {
    if (talk) sessionStorage.setItem(SAVED, JSON.stringify(placeIn(talk)))
    location.reload()
  }
}

function steerWith(talk: Talk): void {
  let sending: Promise<unknown> = Promise.resolve()
  const sendLatest = () => {
    const place = placeIn(talk)
    if (place.slide === known?.slide && place.step === known.step) return undefined
    known = place
    return fetch('.place', { method: 'POST', body: JSON.stringify(place) }).catch(() => {
      // The next move tries again.
      known = undefined
    })
  }
  // One at a time, so that they arrive in order.
  talk.onChange(() => {
    sending = sending.then(sendLatest)
  })
}

/** A browser allows few connections to one server, so a tab that is out of sight gives its own up. */
function listen(): void {
  let events: EventSource | undefined
  const update = () => {
    events?.close()
    if (document.hidden && events) return
    events = new EventSource('.events')
    events.addEventListener('message', ({ data }) => receive(JSON.parse(data)))
  }
  update()
  document.addEventListener('visibilitychange', update)
}

function start(): void {
  const talk = window.crossdeck
  const saved = sessionStorage.getItem(SAVED)
  sessionStorage.removeItem(SAVED)
  if (talk && saved) goTo(talk, JSON.parse(saved))
  if (talk && settings.steers) {
    known = placeIn(talk)
    steerWith(talk)
  }
  listen()
}

// A speaker view's thumbnails are steered by the page that opened it.
if (window === top || window.name === 'remote') {
  if (window.crossdeck || !document.querySelector('section[data-layout]')) start()
  else addEventListener('crossdeck:ready', start, { once: true })
}
