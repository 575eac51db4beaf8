/** What each thing that a key can do is called in the help. */
export const ACTION_LABELS = {
  next: 'Next step or slide',
  previous: 'Back',
  first: 'First slide',
  last: 'Last slide',
  overview: 'Overview',
  goTo: 'Go to a slide',
  fullScreen: 'Full screen',
  media: 'Play or pause',
  mediaOrNext: 'Play or pause, or else next',
  help: 'This help',
}

export type Action = keyof typeof ACTION_LABELS
export type Keys = Readonly<Record<string, Action | undefined>>

export const COMMON_KEYS: Keys = {
  ArrowRight: 'next',
  ArrowDown: 'next',
  PageDown: 'next',
  ArrowLeft: 'previous',
  ArrowUp: 'previous',
  PageUp: 'previous',
  Home: 'first',
  End: 'last',
  o: 'overview',
  Escape: 'overview',
  g: 'goTo',
  f: 'fullScreen',
  '?': 'help',
}
