import { readConfig } from '../config.js'
import { all, create } from '../dom.js'
import { targetOf } from '../links.js'
import { NOTES } from '../notes.js'

const STAGING = ['past', 'future', 'deck-before', 'deck-previous', 'deck-next', 'deck-after', 'deck-menu', 'overview']

/** The background that a slide without one of its own is seen against. */
export function paperColour(slide: HTMLElement | undefined): string {
  const root = document.documentElement
  const wasPainted = root.hasAttribute('data-painted')
  root.removeAttribute('data-painted')
  let paper = '#fff'
  for (let element = slide?.parentElement; element; element = element.parentElement) {
    const { background, backgroundColor, backgroundImage } = getComputedStyle(element)
    if (backgroundImage === 'none' && backgroundColor === 'rgba(0, 0, 0, 0)') continue
    paper = background
    break
  }
  root.toggleAttribute('data-painted', wasPainted)
  return paper
}

export function copyOf(slide: HTMLElement, printed: HTMLElement[]): HTMLElement {
  const copy = slide.cloneNode(true) as HTMLElement
  for (const name of ['hidden', 'inert', 'aria-hidden', 'data-place']) copy.removeAttribute(name)
  copy.classList.remove(...STAGING)
  copy.style.display = readConfig().portable ? 'flex' : 'block'
  for (const notes of all(copy, NOTES)) notes.remove()
  for (const link of all(copy, 'a[href^="#"]')) {
    const target = targetOf(link.getAttribute('href') ?? '')
    const destination = printed.find((each) => each.contains(target))
    if (destination) link.setAttribute('href', `#${encodeURIComponent(destination.id)}`)
    else link.removeAttribute('href')
  }
  for (const frame of all<HTMLIFrameElement>(copy, 'iframe[data-src]')) {
    const href = frame.dataset.src ?? ''
    frame.replaceWith(create('a', { href, style: 'line-height:1.4' }, href))
  }
  for (const video of all<HTMLVideoElement>(copy, 'video')) Object.assign(video, { preload: 'auto', controls: false })
  return copy
}

/** Copies of the framework's containers, so that its theme and the author's rules still match. */
export function withAncestors(copy: HTMLElement, slide: HTMLElement): HTMLElement {
  let outermost = copy
  for (let ancestor = slide.parentElement; ancestor && ancestor !== document.body; ancestor = ancestor.parentElement) {
    if (ancestor.tagName === 'SECTION') continue
    const classes = [...ancestor.classList].filter((name) => !STAGING.includes(name))
    outermost = create('div', { class: [...classes, 'print-shell'].join(' ') }, outermost)
  }
  return outermost
}

/** The PDF's bookmarks come from the headings, and there should be one for each slide. */
export function dropBookmarks(copy: HTMLElement, isFirst: boolean): void {
  for (const heading of all(copy, 'h1, h2, h3, h4, h5, h6').slice(isFirst ? 1 : 0)) {
    if (!isFirst || heading.classList.contains('subtitle')) heading.setAttribute('role', 'paragraph')
  }
}
