// Tells a screen reader what each move brings. It can browse the rest of the slide by itself.
import { fill, numbersOf } from '@crossdeck/ir/internal'
import { readWords } from '../config.js'
import type { Talk } from '../contract.js'
import { all, create } from '../dom.js'
import type { Place } from '../places.js'
import { isHeard, ownWords, type Speech, speechOf } from './speech.js'

/** Announces the title of each slide, and then each of its steps. */
export function announceMoves(talk: Talk): void {
  const region = create('div', { class: 'player-announcement', 'aria-live': 'polite', 'aria-atomic': 'true' })
  document.body.append(region)
  let last: Place | undefined
  talk.onChange((place) => {
    const slides = talk.slides()
    const slide = slides[place.slide]
    if (!slide) return
    const isStep = place.slide === last?.slide && place.step > 0
    region.replaceChildren(...(isStep ? stepOf(slide, place.step) : nameOf(slide, slides)))
    last = place
  })
}

function nameOf(slide: HTMLElement, slides: HTMLElement[]): Speech {
  const heading = all(slide, 'h1, h2, h3, h4, h5, h6').find(isHeard)
  const hiddenTitle = slide.getAttribute('aria-label')
  const name = create('div', {}, ...(hiddenTitle ? [hiddenTitle] : heading ? speechOf(heading) : []))
  if (name.textContent?.trim()) return [name]
  const numbers = numbersOf(slides.map(({ dataset }) => dataset))
  const number = numbers[slides.indexOf(slide)]
  const words = readWords()
  return [ownWords(number ? fill(words.slideOf, { number, count: numbers.findLast(Boolean) ?? number }) : words.slide)]
}

function stepOf(slide: HTMLElement, step: number): Speech {
  const fragments = all(slide, `.fragment[data-fragment-index="${step - 1}"]`)
  if (fragments.some((each) => each.matches('.page-turn')))
    return [slide.querySelector<HTMLElement>('.slide-more')?.dataset.label ?? '']
  const subjects = fragments.flatMap(subjectsOf).filter(isHeard)
  const outermost = subjects.filter((each) => !subjects.some((other) => other !== each && other.contains(each)))
  return outermost.map((each) => create('div', {}, ...rowNameOf(each), ...speechOf(each), ' '))
}

/** A step in a listing is an empty mark, which stands for the lines that it lights. */
function subjectsOf(fragment: HTMLElement): HTMLElement[] {
  const { focus } = fragment.dataset
  const listing = focus && fragment.closest('.has-focus')
  return listing ? all(listing, `[data-lit~="${focus}"]`) : [fragment]
}

/** A chart's series comes cell by cell, and a number says little without its row. */
function rowNameOf(element: Element): Speech {
  const name = element.matches('td') && element.parentElement?.querySelector('th[scope="row"]')
  return name && element.textContent ? [...speechOf(name), ': '] : []
}
