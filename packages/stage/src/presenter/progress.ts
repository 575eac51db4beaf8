import { readConfig } from '../config.js'
import type { Talk } from '../contract.js'
import { create } from '../dom.js'
import { countSteps } from '../steps.js'

/** Shows how far the talk has come. */
export function showProgress(talk: Talk, controls: HTMLElement): void {
  const bar = create('div', { class: 'player-progress' })
  if (readConfig().progress !== false) controls.append(bar)
  talk.onChange(({ slide, step }) => {
    const slides = talk.slides()
    const done = (slide + step / (countSteps(slides[slide]) + 1)) / Math.max(slides.length - 1, 1)
    bar.style.scale = `${Math.min(done, 1)} 1`
  })
}
