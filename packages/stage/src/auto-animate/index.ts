// Auto-animate, except under reveal.js's own look. It is a script of its own, which only the decks that use it get.
import { isPreview } from '../config.js'
import type { Talk } from '../contract.js'
import { animateBetween } from './motion.js'
import { areJoined } from './pairs.js'
import { refitAtRest } from './refitting.js'
import { skipTransitions } from './transitions.js'

const root = document.documentElement

const staysStill = (talk: Talk) =>
  talk.overview?.isOpen() || root.matches('[data-printing]') || matchMedia('(prefers-reduced-motion: reduce)').matches

/** Returns a function that ends the motion at once. */
function play(from: HTMLElement, to: HTMLElement): () => void {
  const allowTransitions = skipTransitions([from, to])
  // A thumbnail in the speaker view only changes.
  const animations = isPreview() ? [] : animateBetween(from, to)
  const stopRefitting = refitAtRest(to, animations)
  return () => {
    allowTransitions()
    stopRefitting()
    for (const animation of animations) animation.cancel()
  }
}

function follow(talk: Talk): void {
  let shown = talk.place().slide
  let endMotion: (() => void) | undefined
  const stop = () => {
    endMotion?.()
    endMotion = undefined
  }

  const changed = () => {
    const { slide } = talk.place()
    if (slide === shown) return
    const from = talk.slides()[shown]
    const to = talk.slides()[slide]
    const isJoined = from && to && (shown < slide ? areJoined(from, to) : areJoined(to, from))
    // The new motion starts from where the last one has got to, so that one ends only afterwards.
    const next = isJoined && !staysStill(talk) ? play(from, to) : undefined
    stop()
    endMotion = next
    shown = slide
  }
  // deck.js tells of a move before it makes it.
  talk.onChange(() => queueMicrotask(changed))

  // The second is reveal.js's.
  for (const type of ['resize', 'overviewshown']) addEventListener(type, stop)
  new MutationObserver(() => staysStill(talk) && stop()).observe(root, {
    attributeFilter: ['data-overview', 'data-printing'],
  })
  const { measure } = talk
  talk.measure = () => {
    stop()
    return measure()
  }
}

if (window.crossdeck) follow(window.crossdeck)
else addEventListener('crossdeck:ready', () => window.crossdeck && follow(window.crossdeck), { once: true })
