import { isPreview } from '../config.js'
import type { Talk } from '../contract.js'
import { outlineOf } from '../controls/actions.js'
import { PointerTools } from '../controls/pointer-tools.js'
import { countSteps } from '../steps.js'
import { store, stored } from '../storage.js'
import { listen, type Message, PREVIEW, send } from './messages.js'
import { dueAt } from './pacing.js'
import { openView } from './window.js'

const SECRET = 'speaker'

export const wasSpeakerViewOpened = (): boolean => stored(SECRET) !== undefined

/** Adds the speaker view, and the laser dot and pen. */
export function offerSpeakerView(talk: Talk): void {
  if (isPreview()) obeyAsThumbnail(talk)
  else answerView(talk)
}

function answerView(talk: Talk): void {
  const load = Math.random()
  // Storage is slow to open, so it is asked only when a view calls.
  let secret: string | undefined
  let view: Window | null = null
  const tell = (message: Message) => secret && !view?.closed && send(view, secret, message)
  const tools = new PointerTools(talk, (mark) => tell({ kind: 'mark', mark }), update)

  function update(): void {
    if (!view) return
    const place = talk.place()
    const slides = talk.slides()
    const isSlideOver = place.step >= countSteps(slides[place.slide])
    const state = {
      load,
      url: location.href,
      title: document.title,
      isMirrored: document.dir === 'rtl',
      window: { width: innerWidth, height: innerHeight },
      place,
      after: isSlideOver
        ? slides[place.slide + 1] && { slide: place.slide + 1, step: 0 }
        : { ...place, step: place.step + 1 },
      outline: outlineOf(talk),
      notes: talk.notes(place.slide),
      lang: slides[place.slide]?.lang || document.documentElement.lang,
      due: dueAt(place.slide, slides, talk.pacing),
      isBlank: talk.isBlank(),
      tool: tools.tool,
      sheet: tools.sheet,
    }
    tell({ kind: 'state', state })
  }
  talk.onChange(update)
  for (const type of ['resize', 'crossdeck:blanked']) addEventListener(type, update)

  listen(
    () => (secret ??= stored(SECRET)),
    (message, from) => {
      view = from
      if (message.kind === 'hello') message.load === load ? tell({ kind: 'here' }) : update()
      if (message.kind === 'act') talk.act(message.action)
      if (message.kind === 'enter') talk.act(talk.overview?.isOpen() ? 'overview' : 'next')
      if (message.kind === 'go') talk.go(message.place)
      if (message.kind === 'follow') talk.follow(message.hash)
      if (message.kind === 'mark') tools.marks.show(message.mark)
    },
  )
  addEventListener('crossdeck:speakerView', () => {
    if (view && !view.closed) return view.focus()
    secret = crypto.getRandomValues(new Uint32Array(4)).join('-')
    store(SECRET, secret)
    view = openView(secret)
  })
}

function obeyAsThumbnail(talk: Talk): void {
  listen(
    () => PREVIEW,
    (message, from) => {
      if (message.kind !== 'go' || from !== parent) return
      talk.go(message.place)
      talk.setBlank(message.isBlank === true)
    },
  )
  if (parent !== window) send(parent, PREVIEW, { kind: 'hello' })
}
