import type { Talk } from '../contract.js'
import { offersReading, READING_KEY } from '../reading/offer.js'
import { showHelp } from './dialogs.js'
import { type Action, actionFor, COMMON_KEYS, type Keys } from './keys.js'

/** How the common keys share the keyboard with a framework. */
export interface KeyOptions {
  /** More keys, by `KeyboardEvent.key`. `undefined` leaves one to the framework. */
  keys?: Keys
  /** Whether the framework should not see a key at all, as it would do something else with it. */
  overrides?(action: Action, event: KeyboardEvent): boolean
}

const MOVES: Action[] = ['next', 'previous', 'first', 'last', 'overview']

const isFullScreen = () => document.fullscreenElement !== null || matchMedia('(display-mode: fullscreen)').matches

/** Answers the common keys. A framework's own come first: a key press that it has taken is left alone. */
export function listenToKeys(talk: Talk, { keys: own, overrides }: KeyOptions = {}): void {
  const keys = { ...COMMON_KEYS, ...(offersReading() && READING_KEY), ...own }
  const actionOf = (event: KeyboardEvent) =>
    event.key === 'Enter' && talk.overview?.isOpen() ? 'overview' : actionFor(event, keys, document.dir === 'rtl')
  const take = (event: KeyboardEvent, action: Action) => {
    event.preventDefault()
    if (action === 'help') showHelp(keys)
    else talk.act(action)
  }

  const before = (event: KeyboardEvent) => {
    // A clicker sends it to start a show.
    if (event.key === 'F5' && isFullScreen()) event.preventDefault()
    const action = actionOf(event)
    const liftsBlank = talk.isBlank() && action !== undefined && MOVES.includes(action)
    // The frameworks know only the way into full screen.
    if (!action || !(liftsBlank || action === 'fullScreen' || overrides?.(action, event))) return
    event.stopPropagation()
    take(event, liftsBlank ? 'blank' : action)
  }
  addEventListener('keydown', before, true)
  addEventListener('keydown', (event) => {
    const action = actionOf(event)
    if (action && !event.defaultPrevented) take(event, action)
  })
}
