import { STEP_EFFECTS, type Step } from '@crossdeck/ir'
import { classesOf, dataOf, type Element } from '../tree.js'

/** The click at which a fragment comes, as Slidev counts: `3`, or `+1` from the one before. */
export const CLICK = 'data-click'
/** Fragments with an index come before all others, as in reveal.js. */
const FIRST_CLICK = 10_000

export const isStepClass = (name: string): boolean =>
  name === 'fragment' || STEP_EFFECTS.some((effect) => effect === name)

/** Counts a slide's steps. They are in order, and are numbered without gaps when the slide is done. */
export class Steps {
  #latest = FIRST_CLICK

  next(distance = 1): number {
    this.#latest += distance
    return this.#latest
  }

  /** Call it once for each element, before its children. */
  of(element: Element): Step | undefined {
    const classes = classesOf(element)
    if (!classes.includes('fragment')) return undefined
    const effect = STEP_EFFECTS.find((name) => name !== 'fade-in' && name !== 'custom' && classes.includes(name))
    const numbered = Number.parseInt(dataOf(element, 'fragment-index') ?? '', 10)
    if (!Number.isNaN(numbered)) return { index: Math.max(numbered + 2, 1), effect }
    const click = element.attributes[CLICK] ?? '+1'
    const index = /^[+-]/.test(click) ? this.next(Number(click)) : FIRST_CLICK + Number(click)
    return index > FIRST_CLICK ? { index, effect } : undefined
  }
}
