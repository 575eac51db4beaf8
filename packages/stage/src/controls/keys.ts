import type { PageWords } from '@crossdeck/ir/internal'
import { isForElsewhere } from './focus.js'
import { nameOfKey } from './layouts.js'

/** Each thing that a key can do, with the word for it in the help. */
export const ACTION_LABELS = {
  next: 'forward',
  previous: 'back',
  first: 'firstSlide',
  last: 'lastSlide',
  overview: 'overview',
  goTo: 'goTo',
  blank: 'blank',
  fullScreen: 'fullScreen',
  speakerView: 'speakerView',
  reading: 'readingView',
  laser: 'laser',
  pen: 'pen',
  address: 'address',
  autoslide: 'autoslide',
  media: 'media',
  mediaOrNext: 'mediaOrNext',
  help: 'help',
} satisfies Record<string, keyof PageWords>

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

export const MIRRORED: Record<string, string> = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' }

export function actionFor(event: KeyboardEvent, keys: Keys, isMirrored: boolean): Action | undefined {
  if (isForElsewhere(event)) return undefined
  if (event.shiftKey && event.key === ' ') return 'previous'
  return keys[(isMirrored && MIRRORED[event.key]) || nameOfKey(event)]
}

export const toggleFullScreen = (): unknown =>
  document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen?.()
