import { all } from '../dom.js'

/** A process or timeline runs downwards, as it does in a narrow column. */
export function stackGrids(slide: HTMLElement): void {
  for (const grid of all(slide, '[data-grid][data-joint]')) {
    delete grid.dataset.alternates
    grid.dataset.upright = ''
    for (const part of grid.children) part.setAttribute('data-row-start', '')
  }
}

/** A footer is read once, after the last of the slides that share it. */
export function dropRepeatedFooters(slides: HTMLElement[]): void {
  const footers = slides.flatMap((slide) => all(slide, ':scope > .slide-footer'))
  const texts = footers.map((footer) => footer.querySelector('.slide-footer-text')?.textContent ?? '')
  const isWorthShowing = (footer: HTMLElement, index: number) =>
    texts[index] !== texts[index + 1] && (texts[index] || footer.querySelector('img'))
  for (const [index, footer] of footers.entries()) if (!isWorthShowing(footer, index)) footer.remove()
}

/** A title keeps at least this part of its size. */
const LEAST_TITLE = 0.6

/** A title gets smaller before one of its words is broken. */
export function fitTitles(slides: HTMLElement[]): void {
  const titles = slides.flatMap((slide) => all(slide, ':scope > :is(h1, h2)'))
  for (const { style, dataset } of titles) {
    style.removeProperty('--title-fit')
    delete dataset.wraps
  }
  const shares = titles.map(({ clientWidth, scrollWidth }) => clientWidth / scrollWidth)
  for (const [index, { style, dataset }] of titles.entries()) {
    const share = shares[index] ?? 1
    if (share < 1) style.setProperty('--title-fit', String(Math.max(share - 0.02, LEAST_TITLE)))
    if (share < LEAST_TITLE + 0.02) dataset.wraps = ''
  }
}
