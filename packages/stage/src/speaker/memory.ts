import type { StopwatchState } from './stopwatch.js'

/** What the speaker view keeps when it is reloaded. */
interface ViewMemory {
  secret: string
  stopwatch: StopwatchState
  notesSize: string
}

/** It is kept in the window's entry of the history, which thereby gets the deck's URL. */
export function rememberView(memory: ViewMemory): void {
  history.replaceState({ crossdeckView: memory }, '', location.href)
}

/** Nothing in any window but a speaker view. */
export const recallView = (): ViewMemory | undefined => history.state?.crossdeckView
