// Runs in each served deck: renews it where it stands, and follows or steers the talk.

import type { BuildMessage, Message } from '../messages.js'
import { offerAddress } from './address.js'
import { stayConnected } from './connection.js'
import { applyEdit } from './edits.js'
import { holdFrames, isInFullScreenFrame, renewInFrame, screenDocument, takeOverScreen } from './full-screen.js'
import { showConnection, showOldDeck, showOutcome, showProblems } from './overlay.js'
import { restorePlace, savePlace } from './places.js'
import { settings } from './settings.js'
import { Steering } from './steering.js'

/** On the presenter's page, the deck is in a frame. */
const isRemote = window !== top && window.name === 'remote'
const page = isRemote ? parent.document : document

let latest: BuildMessage | undefined
let stop: (() => void) | undefined

function showLatest(): void {
  if (!latest) return
  const { version, problems, isOld } = latest
  const filling = screenDocument.fullscreenElement
  // A preview in full screen is on a projector.
  const shown = filling ? [] : problems
  showProblems(page, shown)
  showOldDeck(page, isOld, shown)
  if (version === settings.version) return
  if (!filling) {
    savePlace(window.crossdeck)
    screenDocument.location.reload()
  }
  // Anything else in full screen, such as a film, is left to play until that ends.
  else if (filling === screenDocument.documentElement) renewInFrame()
}

function start(): void {
  const talk = window.crossdeck
  if (isInFullScreenFrame) takeOverScreen()
  restorePlace(talk)
  if (talk && settings.address) offerAddress(talk, settings.address)
  const role = isRemote ? 'phone' : settings.steers ? 'projector' : 'audience'
  const steering = talk && new Steering(talk, role, (outcome) => isRemote && showOutcome(page, outcome))

  const receive = (message: Message) => {
    if (message.kind === 'welcome') steering?.welcome(message.place)
    if (message.kind === 'place') steering?.hear(message.place)
    if (message.kind !== 'build') return
    if (message.edit?.from === settings.version && applyEdit(message.edit)) settings.version = message.version
    latest = message
    showLatest()
  }
  document.addEventListener('fullscreenchange', showLatest)
  // The presenter's page still has the signs of the deck before this one.
  showConnection(page)
  showOutcome(page, 'arrived')
  const disconnect = stayConnected(isRemote ? '.events?remote' : '.events', receive, (trouble) =>
    showConnection(page, trouble),
  )
  stop = () => {
    disconnect()
    steering?.stop()
    latest = undefined
  }
}

function startWhenReady(): void {
  if (window.crossdeck || !document.querySelector('section[data-layout]')) start()
  else addEventListener('crossdeck:ready', start, { once: true })
}

if (window === top) holdFrames(() => stop?.())
// Thumbnails are steered by the page that holds them.
if (window === top || isRemote || isInFullScreenFrame)
  addEventListener('DOMContentLoaded', startWhenReady, { once: true })
