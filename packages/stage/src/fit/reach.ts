// A browser scrolls to whatever gets the focus, so what is on another page of the slide must not get it.
import { all } from '../dom.js'

/** A listing that scrolls can have the focus too. */
export const FOCUSABLE =
  'a[href], button, input, select, textarea, summary, iframe, object, video, audio, pre, pre > code, [tabindex], [contenteditable]'

function putInReach(element: HTMLElement): void {
  const { ownTabindex } = element.dataset
  if (ownTabindex === undefined) return
  if (ownTabindex) element.setAttribute('tabindex', ownTabindex)
  else element.removeAttribute('tabindex')
  delete element.dataset.ownTabindex
}

/** Unlike `inert`, this leaves it to a screen reader. */
function putOutOfReach(element: HTMLElement): void {
  element.dataset.ownTabindex ??= element.getAttribute('tabindex') ?? ''
  element.tabIndex = -1
  if (element === document.activeElement) element.blur()
}

/** Lets the Tab key reach only what is on one page. */
export function limitReach(content: HTMLElement, page: number): void {
  for (const element of all(content, FOCUSABLE)) {
    if (element.dataset.onPage === String(page)) putInReach(element)
    else putOutOfReach(element)
  }
}

export function restoreReach(slide: HTMLElement): void {
  all(slide, '[data-own-tabindex]').forEach(putInReach)
}
