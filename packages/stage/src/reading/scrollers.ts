// What cannot be made narrower scrolls by itself, so that the page never does sideways.
import { all, create, setData } from '../dom.js'

const SCROLLERS =
  '.reading-scroller, pre, pre > code, .stemblock > .content, :is(.diagramblock, .chartblock) > .content, .stem'
/** A cell with more letters than this is not squeezed to the width of its longest word. */
const SHORT_CELL = 16

function wrap(table: HTMLElement): void {
  const scroller = create('div', { class: 'reading-scroller' })
  table.replaceWith(scroller)
  scroller.append(table)
  for (const cell of all(table, 'td, th')) setData(cell, 'wordy', cell.textContent.length > SHORT_CELL ? '' : undefined)
}

export function letWideThingsScroll(slides: HTMLElement[]): void {
  const within = (selector: string) => slides.flatMap((slide) => all(slide, selector))
  within(
    'table:not(table *, .reading-scroller > *, .reader-text *, :is(.admonitionblock, .colist, .hdlist) > *)',
  ).forEach(wrap)
  const isWide = (box: HTMLElement) =>
    box.matches('.stem')
      ? (box.firstElementChild?.getBoundingClientRect().width ?? 0) >
        (box.closest(':is(p, li, dd, h2, div)')?.clientWidth ?? 0)
      : box.scrollWidth > box.clientWidth + 1
  const boxes = within(SCROLLERS).map((box) => [box, isWide(box)] as const)
  for (const [box, scrolls] of boxes) {
    setData(box, 'scrolls', scrolls ? '' : undefined)
    // The keyboard must reach it too.
    if (scrolls) box.tabIndex = 0
    else box.removeAttribute('tabindex')
  }
}
