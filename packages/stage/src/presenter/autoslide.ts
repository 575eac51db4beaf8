import { readConfig } from '../config.js'
import type { Talk } from '../contract.js'
import { isForElsewhere } from '../controls/focus.js'

/** Moves on after the slide's or the deck's time. As on reveal.js, taking over stops it, and `A` starts it again. */
export function advanceByItself(talk: Talk): void {
  let timer: ReturnType<typeof setTimeout> | undefined
  let isPaused = false
  const delay = () => Number(talk.slides()[talk.place().slide]?.dataset.autoslide ?? readConfig().autoslide ?? 0)
  const schedule = () => {
    clearTimeout(timer)
    if (delay() > 0 && !isPaused && !talk.isBlank()) timer = setTimeout(talk.next, delay())
  }
  const pause = (shouldPause: boolean) => {
    if (delay() > 0) isPaused = shouldPause
    schedule()
  }
  talk.onChange(schedule)
  addEventListener('crossdeck:blanked', schedule)
  addEventListener('crossdeck:autoslide', () => pause(!isPaused))
  const isMove = (event: KeyboardEvent) =>
    !isForElsewhere(event) && /^(Arrow|Page|Home|End|Enter|Backspace| $)/.test(event.key)
  addEventListener('keydown', (event) => isMove(event) && pause(Boolean(readConfig().autoslide)), true)
}
