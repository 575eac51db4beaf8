import type { Place } from './places.js'

/** Longer than the browser takes from `popstate` to `hashchange`. */
const ECHO_MS = 100

/** Has the browser's Back return to a place that is about to be left. The URL may lag behind, or lack the step. */
export function rememberPlace(place: Place): void {
  history.replaceState({ crossdeck: place }, '')
  history.pushState(null, '')
}

export function returnOnBack(go: (place: Place) => void): void {
  let returnedAt = 0
  addEventListener('popstate', ({ state }) => {
    if (!state?.crossdeck) return
    returnedAt = Date.now()
    history.replaceState(null, '')
    go(state.crossdeck)
  })
  addEventListener('hashchange', (event) => Date.now() - returnedAt < ECHO_MS && event.stopImmediatePropagation(), true)
}
