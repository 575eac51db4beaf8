import { countSteps, type Place } from '@crossdeck/stage'

export const slides = [...document.querySelectorAll<HTMLElement>('body > section')]

/** DZSlides names a place `slide.step`, with slides counted from 1. */
export const cursorOf = ({ slide, step }: Place): string => `${slide + 1}.${step}`

/** A step past a slide's last means the next slide, which is how the onstage shell asks for what comes next. */
export function readCursor(cursor: string): Place | undefined {
  const [, number, taken = '0'] = /^#?(\d+)(?:\.(\d+))?$/.exec(cursor) ?? []
  if (!number) return undefined
  const slide = Number(number) - 1
  const step = Number(taken)
  // Only then is it known how often its pages turn.
  window.crossdeck?.prepare(slides[slide])
  return step > countSteps(slides[slide]) && slides[slide + 1] ? { slide: slide + 1, step: 0 } : { slide, step }
}

export const slideAt = (cursor: string): HTMLElement | undefined => slides[readCursor(cursor)?.slide ?? -1]
