import { all, create } from './dom.js'

const indexOf = (fragment: HTMLElement) => Number(fragment.dataset.fragmentIndex)

/** Steps in raw HTML may lack an index, or leave gaps. They follow the others, as they do on reveal.js. */
export function numberSteps(slide: HTMLElement): void {
  for (const inNotes of all(slide, '.notes .fragment')) inNotes.classList.remove('fragment')
  const fragments = all(slide, '.fragment')
  const numbered = [...new Set(fragments.map(indexOf).filter(Number.isFinite))].sort((a, b) => a - b)
  let next = numbered.length
  for (const fragment of fragments) {
    const rank = numbered.indexOf(indexOf(fragment))
    fragment.dataset.fragmentIndex = String(rank < 0 ? next++ : rank)
  }
}

/** How many key presses a slide takes before the next slide. */
export const countSteps = (slide: HTMLElement | undefined): number =>
  slide ? all(slide, '.fragment').reduce((count, fragment) => Math.max(count, indexOf(fragment) + 1), 0) : 0

/** The step at which an element comes into view. */
export function stepShowing(element: Element): number {
  const fragment = element.closest<HTMLElement>('.fragment:not(.fade-out)')
  return fragment ? Math.max(indexOf(fragment) + 1, stepShowing(fragment.parentElement ?? document.body)) : 0
}

/** Puts one empty marker per step into the slide, for a framework to count. */
export function addStepMarkers(slide: HTMLElement, markerClass: string, groupClass = ''): void {
  const markers = Array.from({ length: countSteps(slide) }, () => create('i', { class: markerClass }))
  if (markers.length > 0) slide.append(create('div', { class: groupClass, style: 'display:none' }, ...markers))
}

/** Shows a slide as it is after so many steps. */
export function showStep(slide: HTMLElement, step: number): void {
  for (const fragment of all(slide, '.fragment')) {
    fragment.classList.toggle('visible', indexOf(fragment) < step)
    fragment.classList.toggle('current-fragment', indexOf(fragment) === step - 1)
  }
}

/** Lights the lines that each listing's current step asks for, and scrolls them into view. */
export function showFocus(slide: HTMLElement, behavior: ScrollBehavior): void {
  for (const listing of all(slide, '.has-focus')) {
    const group = all(listing, '[data-focus].visible').at(-1)?.dataset.focus ?? '0'
    const lines = all(listing, '.line')
    const lit = lines.filter((line) => line.dataset.lit?.split(' ').includes(group))
    for (const line of lines) {
      line.classList.toggle('dimmed', !lit.includes(line))
      // Tells a screen reader what the eye is told.
      line.ariaDisabled = lit.includes(line) ? null : 'true'
    }
    const [first, last, box] = [lit[0], lit.at(-1), listing.querySelector('code')]
    if (!first || !last || !box) continue
    const spare = box.clientHeight - (last.offsetTop + last.offsetHeight - first.offsetTop)
    box.scrollTo({ top: first.offsetTop - Math.max(spare / 2, 0), behavior })
  }
}
