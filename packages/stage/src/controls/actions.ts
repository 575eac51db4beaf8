import type { Talk } from '../contract.js'
import { toggleMedia } from '../media/playing.js'
import { askForSlide, findSlide, showHelp } from './dialogs.js'
import { type Action, COMMON_KEYS, toggleFullScreen } from './keys.js'

/** Does what a key, a tap, the speaker view or a phone asks for. */
export function act(talk: Talk, action: Action): void {
  const slide = () => talk.slides()[talk.place().slide]
  const turn = (direction: 1 | -1) => {
    // Nobody should miss a step behind a black screen.
    if (talk.isBlank()) return talk.setBlank(false)
    if (!talk.overview?.isOpen()) return direction > 0 ? talk.next() : talk.previous()
    talk.go({ slide: talk.place().slide + direction, step: 0 })
    slide()?.scrollIntoView({ block: 'nearest' })
  }
  const actions: Partial<Record<Action, () => unknown>> = {
    next: () => turn(1),
    previous: () => turn(-1),
    first: () => talk.go({ slide: 0, step: 0 }),
    last: () => talk.go({ slide: Infinity, step: Infinity }),
    overview: () => talk.overview?.set(!talk.overview.isOpen()),
    goTo: () =>
      askForSlide(
        (wanted) => findSlide(wanted, outlineOf(talk)),
        (index) => talk.go({ slide: index, step: 0 }),
      ),
    blank: () => talk.setBlank(!talk.isBlank()),
    fullScreen: toggleFullScreen,
    help: () => showHelp(COMMON_KEYS),
    media: () => toggleMedia(slide()),
    mediaOrNext: () => toggleMedia(slide()) || turn(1),
  }
  // The rest belong to parts that a page may lack, such as the speaker view or a shared talk.
  if (actions[action]) actions[action]()
  else dispatchEvent(new Event(`crossdeck:${action}`))
}

/** What it takes to find a slide by its number, id or title. */
export const outlineOf = (talk: Talk) =>
  talk.slides().map(({ id, dataset }, index, slides) => ({
    id,
    title: slides[index]?.querySelector('h1, h2')?.textContent ?? '',
    visibility: dataset.visibility,
  }))
