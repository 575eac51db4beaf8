import { all } from '../dom.js'
import { stepOnPage } from '../fit/turns.js'
import { targetOf } from '../links.js'

/** Has each link within the deck lead to the printed page that shows its target, or nowhere if there is none. */
export function aimLinks(container: HTMLElement): void {
  for (const link of all(container, 'a[href^="#"]')) {
    const target = targetOf(link.getAttribute('href') ?? '')
    const slide = target?.closest<HTMLElement>('[data-copy]')
    const page = target && slide && pageShowing(stepOnPage(target, slide), slide, container)
    if (page) link.setAttribute('href', `#${page.id}`)
    else link.removeAttribute('href')
  }
}

function pageShowing(step: number, slide: HTMLElement, container: HTMLElement): HTMLElement | undefined {
  const index = slide.closest<HTMLElement>('.print-page')?.dataset.slide
  const page = all(container, `.print-page[data-slide="${index}"]`).find(({ dataset }) => Number(dataset.step) >= step)
  if (page) page.id = `print-page-${index}-${page.dataset.step}`
  return page
}
