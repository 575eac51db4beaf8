// A reload ends full screen, and only the user can start it again. So the page stays, gives up its own deck, and shows
// each new version in a frame that fills it. It reloads once full screen is over.

import { element } from '../../browser/elements.js'
import { retryFailedLoads } from './frames.js'
import { savePlace } from './places.js'
import { words } from './settings.js'

const FRAME_NAME = 'full-screen'
/** The events by which a deck in a frame tells the page that it is out of date, and that it is ready to be seen. */
const OUTDATED = 'crossdeck:outdated'
const STARTED = 'crossdeck:started'
const FILLING = 'position: fixed; inset: 0; width: 100%; height: 100%; border: 0; background: #fff'
/** A frame that loads must take no click from the deck below it. */
const UNSEEN = 'opacity: 0; pointer-events: none'
const DECK_EVENTS = ['keydown', 'resize', 'hashchange', 'popstate', 'beforeprint', 'message']

export const isInFullScreenFrame = window !== top && window.name === FRAME_NAME
/** The document that is, or could be, in full screen. */
export const screenDocument = isInFullScreenFrame ? parent.document : document

/** Asks for the new version of the deck, without a reload of the page. */
export const renewInFrame = (): void => void screenDocument.dispatchEvent(new Event(OUTDATED))

/** For the page itself, before its deck's script has run. `onReplaced` is called when a frame takes the place of that deck. */
export function holdFrames(onReplaced: () => void): void {
  let shown: HTMLIFrameElement | undefined
  let loading: HTMLIFrameElement | undefined
  const deckWindow = () => shown?.contentWindow ?? window
  for (const type of DECK_EVENTS) addEventListener(type, (event) => shown && passOn(event, deckWindow()), true)

  document.addEventListener(OUTDATED, () => {
    // Browsers may refuse a frame that has the address of its page.
    const address = Object.assign(new URL(location.href), { hash: deckWindow().location.hash })
    address.searchParams.set(FRAME_NAME, '')
    loading?.remove()
    loading = element('iframe', {
      name: FRAME_NAME,
      title: words.slides,
      src: address.href,
      allow: 'autoplay; fullscreen',
    })
    loading.style.cssText = `${FILLING}; ${UNSEEN}`
    retryFailedLoads(loading)
    // Outside the body, which a framework may scale.
    document.documentElement.append(loading)
  })

  document.addEventListener(STARTED, () => {
    if (!loading) return
    savePlace(deckWindow().crossdeck)
    if (shown) shown.remove()
    else {
      onReplaced()
      giveUpOwnDeck(loading, deckWindow)
    }
    ;[shown, loading] = [loading, undefined]
    shown.style.cssText = FILLING
    shown.contentWindow?.focus()
    document.title = shown.contentDocument?.title ?? ''
  })

  document.addEventListener('fullscreenchange', () => shown && !document.fullscreenElement && location.reload())
  addEventListener('pagehide', () => shown && savePlace(deckWindow().crossdeck))
}

/** A script cannot be unloaded, so the old deck loses its elements and timers. */
function giveUpOwnDeck(frame: HTMLIFrameElement, deckWindow: () => Window): void {
  const kept = [document.head, document.body, frame]
  for (const each of document.querySelectorAll<HTMLElement>(':root > *, body > *, style, link[rel~="stylesheet"]'))
    if (!kept.includes(each)) each.remove()
  // Timers are numbered from 1, and this ends intervals too.
  for (let timer = window.setTimeout(() => undefined); timer > 0; timer--) clearTimeout(timer)
  Object.defineProperty(window, 'crossdeck', { get: () => deckWindow().crossdeck })
}

/** Keeps an event from the old deck. A speaker view goes on talking to this page, so the new deck gets its messages. */
function passOn(event: Event, deck: Window): void {
  event.stopImmediatePropagation()
  if (event.type === 'keydown') deck.focus()
  if (event.type !== 'message') return
  const { data, origin, source } = event as MessageEvent
  if (source !== deck) deck.dispatchEvent(new MessageEvent('message', { data, origin, source }))
}

/** For a deck in such a frame: takes the old one's place, and acts as if it were the page. */
export function takeOverScreen(): void {
  Object.defineProperty(document, 'fullscreenElement', { get: () => screenDocument.fullscreenElement })
  document.exitFullscreen = () => screenDocument.exitFullscreen()
  // A speaker view must outlast this frame.
  window.open = parent.open.bind(parent)
  addEventListener('click', ({ target }) => {
    const link = (target as Element).closest?.('a[href]:not([href^="#"], [target])')
    link?.setAttribute('target', '_top')
  })
  screenDocument.dispatchEvent(new Event(STARTED))
}
