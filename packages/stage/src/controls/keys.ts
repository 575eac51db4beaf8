import { isForElsewhere } from './focus.js'
import { nameOfKey } from './layouts.js'

/** What each thing that a key can do is called in the help. */
export const ACTION_LABELS = {
  next: 'Next step or slide',
  previous: 'Back',
  first: 'First slide',
  last: 'Last slide',
  overview: 'Overview',
  goTo: 'Go to a slide',
  blank: 'Black screen',
  fullScreen: 'Full screen',
  speakerView: 'Speaker view',
  laser: 'Laser dot',
  pen: 'Pen',
  address: "The audience's address, in a shared talk",
  autoslide: 'Pause or resume automatic advance',
  media: 'Play or pause',
  mediaOrNext: 'Play or pause, or else next',
  help: 'This help',
}

export type Action = keyof typeof ACTION_LABELS
export type Keys = Readonly<Record<string, Action | undefined>>

/** The keys of every backend, in both windows. `R`, `D` and `Q` are among the few that no framework has taken. */
export const COMMON_KEYS: Keys = {
  ArrowRight: 'next',
  ArrowDown: 'next',
  PageDown: 'next',
  ' ': 'next',
  Enter: 'next',
  ArrowLeft: 'previous',
  ArrowUp: 'previous',
  PageUp: 'previous',
  Backspace: 'previous',
  Home: 'first',
  End: 'last',
  o: 'overview',
  Escape: 'overview',
  g: 'goTo',
  b: 'blank',
  '.': 'blank',
  f: 'fullScreen',
  s: 'speakerView',
  r: 'laser',
  d: 'pen',
  q: 'address',
  a: 'autoslide',
  '?': 'help',
}

const MIRRORED: Record<string, string> = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' }

export function actionFor(event: KeyboardEvent, keys: Keys, isMirrored: boolean): Action | undefined {
  if (isForElsewhere(event)) return undefined
  if (event.shiftKey && event.key === ' ') return 'previous'
  return keys[(isMirrored && MIRRORED[event.key]) || nameOfKey(event)]
}

export const toggleFullScreen = (): unknown =>
  document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen?.()
