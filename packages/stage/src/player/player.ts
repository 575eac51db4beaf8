import { isForElsewhere } from '../dom.js'
import { toggleMedia } from '../presenter/media.js'
import { type Presentation, present } from '../presenter/present.js'
import type { Place } from '../talk.js'
import { addArrows } from './arrows.js'
import { addGoTo, addHelp } from './dialogs.js'
import { type Action, COMMON_KEYS, type Keys } from './keys.js'
import { onSwipe } from './swipe.js'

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
export interface Player extends Presentation {
  act(action: Action): void
}

/** Plays slides without a framework. */
export function startPlayer(adapter: PlayerAdapter): Player {
  const { slides, stage } = adapter
  let place: Place = { slide: 0, step: 0 }
  let isOverview = false

  const talk = present(stage, {
    slides: () => slides,
    place: () => place,
    go(to) {
      place = to
      adapter.mark?.(place)
      talk.changed()
      writeUrl(adapter.writeHash(place))
    },
  })

  const setOverview = (isOpen: boolean) => {
    isOverview = isOpen
    adapter.markOverview(isOpen)
    talk.setOverview(isOpen)
  }
  const turn = (direction: 1 | -1) => {
    if (!isOverview) return direction > 0 ? talk.next() : talk.previous()
    talk.go({ slide: place.slide + direction, step: 0 })
    slides[place.slide]?.scrollIntoView({ block: 'nearest' })
  }
  const keys = { ...COMMON_KEYS, ...adapter.keys }
  const actions: Record<Action, () => unknown> = {
    next: () => turn(1),
    previous: () => turn(-1),
    first: () => talk.go({ slide: 0, step: 0 }),
    last: () => talk.go({ slide: slides.length - 1, step: Infinity }),
    overview: () => setOverview(!isOverview),
    goTo: addGoTo(talk),
    help: addHelp(talk, keys),
    fullScreen: () =>
      document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen?.(),
    media: () => toggleMedia(slides[place.slide]),
    mediaOrNext: () => toggleMedia(slides[place.slide]) || turn(1),
  }

  const isMirrored = document.dir === 'rtl'
  const mirror: Record<string, string> = isMirrored ? { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' } : {}
  addEventListener('keydown', (event) => {
    if (isForElsewhere(event)) return
    const key = mirror[event.key] ?? (event.key.length === 1 ? event.key.toLowerCase() : event.key)
    const leavesOverview = isOverview && (key === 'Enter' || key === 'Escape')
    const action = leavesOverview ? 'overview' : event.shiftKey && key === ' ' ? 'previous' : keys[key]
    if (!action) return
    event.preventDefault()
    actions[action]()
  })
  stage.addEventListener('click', ({ target }) => {
    const slide = isOverview ? slides.findIndex((each) => each.contains(target as Node)) : -1
    if (slide < 0) return
    talk.go({ slide, step: 0 })
    setOverview(false)
  })
  onSwipe((toLeft) => isOverview || turn(toLeft !== isMirrored ? 1 : -1))
  addArrows(talk, { always: adapter.showArrows, status: adapter.showStatus, isMirrored })

  const followUrl = () => talk.go(adapter.readHash(location.hash) ?? talk.locate(location.hash) ?? place)
  addEventListener('hashchange', followUrl)
  followUrl()
  return { ...talk, act: (action) => void actions[action]() }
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
