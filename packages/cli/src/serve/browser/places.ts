import { isReading, turnsUpTo } from '@crossdeck/stage/internal'
import type { SharedPlace } from '../messages.js'

export type Talk = NonNullable<Window['crossdeck']>

const SAVED = `crossdeck-place ${location.pathname}`

export function placeIn(talk: Talk): SharedPlace {
  const place = talk.place()
  const slide = talk.slides()[place.slide]
  return { ...place, turns: turnsUpTo(place.step, slide) || undefined, id: slide?.id ?? '', isBlank: talk.isBlank() }
}

export function goTo(talk: Talk, { id, slide, step, turns = 0, isBlank }: SharedPlace): void {
  const byId = talk.slides().findIndex((each) => each.id === id)
  talk.go({ slide: byId < 0 ? slide : byId, step: isReading() ? step - turns : step })
  talk.setBlank(isBlank)
}

/** For the next version of the deck, in this tab. */
export function savePlace(talk: Talk | undefined): void {
  if (talk) sessionStorage.setItem(SAVED, JSON.stringify(placeIn(talk)))
}

export function restorePlace(talk: Talk | undefined): void {
  const saved = sessionStorage.getItem(SAVED)
  sessionStorage.removeItem(SAVED)
  if (talk && saved) goTo(talk, JSON.parse(saved))
}
