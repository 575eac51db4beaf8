import type { Talk } from '../contract.js'
import { all } from '../dom.js'
import { isShown } from '../steps.js'

/** Tells of each element of a kind when its slide or step brings it into view, and when it goes. */
export function watchComing(
  talk: Talk,
  selector: string,
  onCome: (element: HTMLElement) => void,
  onGo?: (element: HTMLElement) => void,
): void {
  let before: HTMLElement[] = []
  talk.onChange((place) => {
    const slide = talk.slides()[place.slide]
    const seen = slide ? all(slide, `:is(${selector}):not(.notes *)`).filter(isShown) : []
    for (const element of before) if (!seen.includes(element)) onGo?.(element)
    for (const element of seen) if (!before.includes(element)) onCome(element)
    before = seen
  })
}
