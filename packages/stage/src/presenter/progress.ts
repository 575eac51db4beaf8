import { readConfig } from '../config.js'
import type { Talk } from '../contract.js'
import { create } from '../dom.js'
import { countSteps } from '../steps.js'

/** Shows how far the talk has come: a bar for the eye, and the slide's name for a screen reader. */
export function showProgress(talk: Talk, controls: HTMLElement): void {
  const bar = create('div', { class: 'player-progress' })
  const announcement = controls.appendChild(create('div', { class: 'player-announcement', 'aria-live': 'polite' }))
  if (readConfig().progress !== false) controls.append(bar)
  talk.onChange(({ slide, step }) => {
    const slides = talk.slides()
    const done = (slide + step / (countSteps(slides[slide]) + 1)) / Math.max(slides.length - 1, 1)
    bar.style.scale = `${Math.min(done, 1)} 1`
    const news = slides[slide]?.querySelector(step > 0 ? '.current-fragment' : 'h1, h2')
    announcement.textContent = news?.textContent || `${slide + 1} / ${slides.length}`
  })
}
