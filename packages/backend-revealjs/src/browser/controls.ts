import { listenToKeys, listenToTouches, offerSpeakerView, type Talk } from '@crossdeck/stage'
import { isForControl, offersReading, readWords } from '@crossdeck/stage/internal'
import type { RevealApi, RevealConfig } from 'reveal.js'

/** reveal.js leaves the keys to a text field, but not to a button, a collapsible block or a film. */
export const keyboardCondition =
  (reveal: RevealApi, asked: RevealConfig['keyboardCondition']) =>
  (event: KeyboardEvent): boolean =>
    !isForControl(event) && (asked !== 'focused' || reveal.isFocused())

/** Gives reveal.js the common keys that it lacks, and our speaker view unless the deck asks for reveal.js's own. */
export function addControls(talk: Talk, reveal: RevealApi, portable: boolean): void {
  const { keyboard, touch, pause, overview, jumpToSlide, help } = reveal.getConfig()
  offerSpeakerView(talk)
  if (touch) listenToTouches(talk, { swipes: false })
  addEventListener('crossdeck:autoslide', () => reveal.toggleAutoSlide())
  // reveal.js has a black screen too, which its plug-ins know of.
  reveal.on('paused', () => talk.setBlank(true))
  reveal.on('resumed', () => reveal.isPaused() || talk.setBlank(false))
  addEventListener(
    'crossdeck:blanked',
    () => reveal.isPaused() === talk.isBlank() || reveal.togglePause(talk.isBlank()),
  )
  // After a click with the pointer on one of its own buttons, Space and Enter should steer the talk again.
  addEventListener('click', ({ target, detail }) => {
    if (detail > 0) (target as Element).closest?.<HTMLElement>('.reveal button:not(.slides *)')?.blur()
  })
  if (!keyboard) return

  const switchedOff = [
    reveal.hasPlugin('notes') && ['s'],
    !pause && ['b', '.'],
    !overview && ['o', 'Escape'],
    !jumpToSlide && ['g'],
    !(help && portable) && ['?'],
  ].flatMap((keys) => keys || [])
  const isRebound = ({ keyCode }: KeyboardEvent) => typeof keyboard === 'object' && keyCode in keyboard
  listenToKeys(talk, {
    keys: Object.fromEntries(switchedOff.map((key) => [key, undefined])),
    // Its End stops at the top of the last stack, and its go-to and help know neither titles nor our keys.
    overrides: (action, event) =>
      !isRebound(event) &&
      (action === 'first' || action === 'last' || (portable && (action === 'goTo' || action === 'help'))),
  })
  const { speakerView, laser, pen } = readWords()
  for (const [key, label] of Object.entries({ S: speakerView, R: laser, D: pen }))
    reveal.registerKeyboardShortcut(key, label)
  if (offersReading()) reveal.registerKeyboardShortcut('T', readWords().readingView)
}
