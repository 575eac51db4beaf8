import { all, create } from './dom.js'

const indexOf = (fragment: HTMLElement) => Number(fragment.dataset.fragmentIndex)

/** Steps in raw HTML may lack an index, or leave gaps. They follow the others, as they do on reveal.js. */
export function numberSteps(slide: HTMLElement): void {
  if (!slide.querySelector('.fragment')) return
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

/** Steps that are seen before they are taken. */
const SEEN_BEFORE = '.custom, .fade-out, .semi-fade-out, .grow, .shrink, .strike, [class*="highlight-"]'
/** Steps that go again with the next one. */
export const PASSING = '.fragment:is(.fade-in-then-out, .current-visible)'

/** The step at which an element comes into view. */
export function stepShowing(element: Element): number {
  const fragment = element.closest<HTMLElement>(`.fragment:not(${SEEN_BEFORE})`)
  return fragment ? Math.max(indexOf(fragment) + 1, stepShowing(fragment.parentElement ?? document.body)) : 0
}

/** The last step that belongs to a fragment: its own, one inside it, or a turn of the page that follows those. */
export function lastStepOf(fragment: HTMLElement): number {
  let last = Math.max(indexOf(fragment) + 1, countSteps(fragment))
  const slide = fragment.closest('section')
  while (slide?.querySelector(`.page-turn[data-fragment-index="${last}"]`)) last++
  return last
}

/** Marks the steps that would pass or fade now, but are not over yet. */
export function keepLasting(slide: HTMLElement, step: number): void {
  for (const fragment of all(slide, `${PASSING}, .fragment.fade-in-then-semi-out`))
    fragment.toggleAttribute('data-lasting', step > indexOf(fragment) + 1 && step <= lastStepOf(fragment))
}

/** Whether the steps that have been taken let an element be seen. */
export const isShown = (element: Element): boolean =>
  !element.closest(
    `.fragment:not(.visible, ${SEEN_BEFORE}), .fade-out.visible, ${PASSING}:not(.current-fragment, [data-lasting])`,
  )

/** Puts one empty marker per step into the slide, for a framework to count. They replace any earlier ones. */
export function addStepMarkers(slide: HTMLElement, markerClass: string, groupClass = ''): void {
  const earlier = slide.querySelector(':scope > [data-markers]')
  if ((earlier?.childElementCount ?? 0) === countSteps(slide)) return
  earlier?.remove()
  const markers = Array.from({ length: countSteps(slide) }, () => create('i', { class: markerClass }))
  slide.append(create('div', { class: groupClass, style: 'display:none', 'data-markers': '' }, ...markers))
}

/** Shows a slide as it is after so many steps. */
export function showStep(slide: HTMLElement, step: number): void {
  for (const fragment of all(slide, '.fragment')) {
    fragment.classList.toggle('visible', indexOf(fragment) < step)
    fragment.classList.toggle('current-fragment', indexOf(fragment) === step - 1)
  }
  keepLasting(slide, step)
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
    const first = lit[0]
    const last = lit.at(-1)
    const box = listing.querySelector('code')
    if (!first || !last || !box) continue
    const spare = box.clientHeight - (last.offsetTop + last.offsetHeight - first.offsetTop)
    box.scrollTo({ top: first.offsetTop - Math.max(spare / 2, 0), behavior })
  }
}
