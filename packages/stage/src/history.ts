import type { Place } from './places.js'

/** Longer than the browser takes from `popstate` to `hashchange`. */
const ECHO_MS = 100

/** Has the browser's Back return to a place that is about to be left. The URL may lag behind, or lack the step. */
export function rememberPlace(place: Place): void {
  history.replaceState({ crossdeck: place }, '')
  history.pushState(null, '')
}

export function returnOnBack(go: (place: Place) => void): void {
  let echo: ReturnType<typeof setTimeout> | undefined
  addEventListener('popstate', ({ state }) => {
    if (!state?.crossdeck) return
    history.replaceState(null, '')
    go(state.crossdeck)
    // A timer waits its turn behind the event, however slow the machine is.
    clearTimeout(echo)
    echo = setTimeout(() => {
      echo = undefined
    }, ECHO_MS)
  })
  addEventListener('hashchange', (event) => echo && event.stopImmediatePropagation(), true)
}
