import { readConfig } from '../config.js'
import { all, create } from '../dom.js'
import { NOTES } from '../notes.js'
import { statesOf } from '../states.js'

export const STAGING = [
  'past',
  'future',
  'deck-before',
  'deck-previous',
  'deck-next',
  'deck-after',
  'deck-menu',
  'overview',
]

/** The background that a slide without one of its own is seen against, in its state. */
export function paperColour(slide: HTMLElement | undefined): string {
  const root = document.documentElement
  const wasPainted = root.hasAttribute('data-painted')
  root.removeAttribute('data-painted')
  const holders = [root, document.body]
  for (const { classList } of holders) classList.add(...statesOf(slide))
  let paper = '#fff'
  for (let element = slide?.parentElement; element; element = element.parentElement) {
    if (element.tagName === 'SECTION') continue
    const { background, backgroundColor, backgroundImage } = getComputedStyle(element)
    if (backgroundImage === 'none' && backgroundColor === 'rgba(0, 0, 0, 0)') continue
    paper = background
    break
  }
  for (const { classList } of holders) classList.remove(...statesOf(slide))
  root.toggleAttribute('data-painted', wasPainted)
  return paper
}

/** Nobody can click on paper. */
export function openCollapsed(root: ParentNode): void {
  for (const block of all<HTMLDetailsElement>(root, 'details')) block.open = true
}

export function copyOf(slide: HTMLElement): HTMLElement {
  const copy = slide.cloneNode(true) as HTMLElement
  for (const name of ['hidden', 'inert', 'aria-hidden', 'data-place']) copy.removeAttribute(name)
  copy.classList.remove(...STAGING)
  copy.dataset.copy = ''
  copy.style.display = readConfig().portable ? 'flex' : 'block'
  for (const notes of all(copy, NOTES)) notes.remove()
  openCollapsed(copy)
  // Chromium leaves a `div` without a role out of the PDF's tags, and its language with it.
  for (const passage of all(copy, 'div[lang]:not([role])')) passage.setAttribute('role', 'generic')
  for (const frame of all<HTMLIFrameElement>(copy, 'iframe[data-src]')) {
    const href = frame.dataset.src ?? ''
    frame.replaceWith(create('a', { href, style: 'line-height:1.4' }, href))
  }
  for (const video of all<HTMLVideoElement>(copy, 'video')) Object.assign(video, { preload: 'auto', controls: false })
  return copy
}

/** The PDF's bookmarks come from the headings, and there should be one for each slide. */
export function dropBookmarks(copy: HTMLElement, isFirst: boolean): void {
  for (const heading of all(copy, 'h1, h2, h3, h4, h5, h6').slice(isFirst ? 1 : 0)) {
    if (!isFirst || heading.classList.contains('subtitle')) heading.setAttribute('role', 'paragraph')
  }
}
