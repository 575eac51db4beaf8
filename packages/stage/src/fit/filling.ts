// What an author asks to fill a slide. This is layout, and comes before any remedy.
import { LARGEST_FITTED_TEXT } from '@crossdeck/ir/internal'
import { all } from '../dom.js'
import { fontSizeOf } from './pieces.js'

/** Sizes `r-fit-text` to the width that it has. */
export function fillWidth(slide: HTMLElement, height: number): void {
  for (const element of all(slide, '.slide-content .r-fit-text')) {
    const { style } = element
    style.removeProperty('--fitted-size')
    const available = element.clientWidth
    element.dataset.natural = ''
    const size = (fontSizeOf(element) * available) / element.offsetWidth
    delete element.dataset.natural
    style.setProperty('--fitted-size', `${Math.min(size * 0.99, height * LARGEST_FITTED_TEXT)}px`)
  }
}

/** Says in `--stretch` how much height the rest of the slide leaves to each of its blocks that stretch. */
export function fillHeight(slide: HTMLElement, height: number): void {
  const stretching = all(slide, '.slide-content :is(.stretch, .r-stretch):not(.notes *)')
  if (stretching.length === 0) return
  slide.style.setProperty('--stretch', '0px')
  const rows = new Set(stretching.map((each) => Math.round(each.getBoundingClientRect().top))).size
  const { height: written } = slide.style
  slide.style.height = 'auto'
  const left = height - slide.offsetHeight
  slide.style.height = written
  slide.style.setProperty('--stretch', `${Math.max(left / rows, height / 4)}px`)
}
