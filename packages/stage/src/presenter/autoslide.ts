import { readConfig } from '../config.js'
import { isForElsewhere } from '../dom.js'
import type { Talk } from '../talk.js'

/** Moves on after the slide's or the deck's time. As on reveal.js, taking over stops it, and `A` starts it again. */
export function advanceByItself(talk: Talk): void {
  let timer: ReturnType<typeof setTimeout> | undefined
  let isPaused = false
  const delay = () => Number(talk.slides()[talk.place().slide]?.dataset.autoslide ?? readConfig().autoslide ?? 0)
  const schedule = () => {
    clearTimeout(timer)
    if (delay() > 0 && !isPaused) timer = setTimeout(talk.next, delay())
  }
  talk.onChange(schedule)
  const onKey = (event: KeyboardEvent) => {
    const isToggle = event.key.toLowerCase() === 'a'
    if (isForElsewhere(event) || delay() === 0 || !(isToggle || /^(Arrow|Page|Home|End| $)/.test(event.key))) return
    isPaused = isToggle ? !isPaused : Boolean(readConfig().autoslide)
    schedule()
  }
  addEventListener('keydown', onKey, true)
}
