import { listenToKeys } from '../controls/keyboard.js'
import type { Keys } from '../controls/keys.js'
import { listenToTouches } from '../controls/touch.js'
import { create } from '../dom.js'
import type { Place } from '../places.js'
import { type Presentation, present } from '../presenter/present.js'
import { addArrows, statusOf } from './arrows.js'

/** What makes the built-in player behave like one framework. */
export interface PlayerAdapter {
  stage: HTMLElement
  slides: HTMLElement[]
  /** The framework's keys, by `KeyboardEvent.key`, on top of those that every player has. */
  keys: Keys
  /** The place that one of the framework's own hashes names. A hash that is an id is understood anyway. */
  readHash(hash: string): Place | undefined
  writeHash(place: Place): string
  /** Sets the framework's classes for a place. */
  mark?(place: Place): void
  markOverview(isOpen: boolean): void
  /** Keep the arrows in view, and not only while the pointer moves. */
  showArrows?: boolean
  /** Show "3 / 20". */
  showStatus?: boolean
}

/** The running built-in player. */
export type Player = Presentation

/** Plays slides without a framework. */
export function startPlayer(adapter: PlayerAdapter): Player {
  const { slides, stage } = adapter
  let place: Place = { slide: 0, step: 0 }
  let isOverview = false

  const talk: Presentation = present(stage, {
    slides: () => slides,
    place: () => place,
    go(to) {
      place = to
      adapter.mark?.(place)
      talk.changed()
      writeUrl(adapter.writeHash(place))
    },
    overview: { isOpen: () => isOverview, set: (isOpen) => setOverview(isOpen) },
    printedFrame: {
      finish(sheet, slide) {
        if (adapter.showStatus)
          sheet.append(
            create('div', { class: 'player-controls print-status' }, statusOf(slides, slides.indexOf(slide))),
          )
      },
    },
  })

  const setOverview = (isOpen: boolean) => {
    isOverview = isOpen
    adapter.markOverview(isOpen)
    talk.setOverview(isOpen)
  }
  listenToKeys(talk, { keys: adapter.keys })
  listenToTouches(talk)
  stage.addEventListener('click', ({ target }) => {
    const slide = isOverview ? slides.findIndex((each) => each.contains(target as Node)) : -1
    if (slide < 0) return
    talk.go({ slide, step: 0 })
    setOverview(false)
  })
  addArrows(talk, { always: adapter.showArrows, status: adapter.showStatus, isMirrored: document.dir === 'rtl' })

  const followUrl = () => talk.go(adapter.readHash(location.hash) ?? talk.locate(location.hash) ?? place)
  addEventListener('hashchange', followUrl)
  followUrl()
  return talk
}

let urlTimer: ReturnType<typeof setTimeout> | undefined
let lastWritten = 0

/** Browsers refuse a page that changes its URL too often, as it would while a key is held down. */
function writeUrl(hash: string): void {
  const write = () => {
    lastWritten = Date.now()
    history.replaceState(history.state, '', hash)
  }
  clearTimeout(urlTimer)
  if (Date.now() - lastWritten > 110) write()
  else urlTimer = setTimeout(write, 110)
}
