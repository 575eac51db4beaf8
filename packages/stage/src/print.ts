import { createBackdrop, isPainted } from './backgrounds.js'
import { readConfig } from './config.js'
import { all, create } from './dom.js'
import { fit } from './fit.js'
import { targetOf } from './links.js'
import { countSteps, showFocus, showStep } from './steps.js'
import { adoptTone } from './tone.js'

/** What to print. */
export interface PrintOptions {
  /** A page for each step, and not only for the last. */
  steps?: boolean
  /** The notes, below each slide. */
  notes?: boolean
  /** The indexes of the slides. The default is all. */
  slides?: number[]
}

/** A printed page's size, in CSS pixels. */
export interface PageSize {
  width: number
  height: number
}

const STAGING = ['past', 'future', 'deck-before', 'deck-previous', 'deck-next', 'deck-after', 'deck-menu', 'overview']

export const notesOf = (slide: HTMLElement | undefined): string =>
  slide
    ? all(slide, '.notes')
        .filter((notes) => !notes.parentElement?.closest('.notes'))
        .map((notes) => notes.innerHTML)
        .join('')
    : ''

/** Puts a page for each slide in front of the live deck, which it hides. Returns the paper's size, and the way back. */
export function layOutPages(slides: HTMLElement[], size: PageSize, options: PrintOptions): PageSize & { undo(): void } {
  const root = document.documentElement
  const { portable } = readConfig()
  const chosen = options.slides?.flatMap((index) => slides[index] ?? []) ?? slides
  chosen.forEach(adoptTone)
  const paper = paperColour(slides[0])
  const container = create('div', { class: 'print-pages' })

  for (const slide of chosen) {
    const last = countSteps(slide)
    const first = options.steps ? 0 : last
    for (let step = first; step <= last; step++) {
      const copy = copyOf(slide, step, step === first, chosen)
      const sheet = create(
        'div',
        { class: 'print-slide' },
        ...(isPainted(slide) ? [createBackdrop(slide)] : []),
        withAncestors(copy, slide),
      )
      Object.assign(sheet.style, { width: `${size.width}px`, height: `${size.height}px`, background: paper })
      const page = container.appendChild(
        create(
          'div',
          { class: 'print-page', 'data-slide': String(slides.indexOf(slide)), 'data-step': String(step) },
          sheet,
        ),
      )
      page.style.width = `${size.width}px`
      if (options.notes) page.appendChild(create('div', { class: 'print-notes' })).innerHTML = notesOf(slide)
    }
  }

  const wasOverview = root.hasAttribute('data-overview')
  root.removeAttribute('data-overview')
  root.dataset.printing = ''
  // This class turns off reveal.js's rules for paper, which would strip the pages of their look.
  root.classList.add('print-pdf')
  // First in the page, so that an id finds the copy.
  document.body.prepend(container)
  const notes = all(container, '.print-notes')
  const notesHeight = options.notes
    ? Math.ceil(Math.max(size.height * 0.3, ...notes.map((each) => each.offsetHeight)))
    : 0
  for (const each of notes) each.style.height = `${notesHeight}px`
  for (const copy of all(container, 'section[data-layout]')) {
    if (!portable) fit(copy, size.height, false)
    showFocus(copy, 'instant')
  }

  const paperSize = { width: size.width, height: size.height + notesHeight }
  container.append(create('style', {}, `@page{size:${paperSize.width}px ${paperSize.height}px;margin:0}`))
  const undo = () => {
    container.remove()
    delete root.dataset.printing
    root.classList.remove('print-pdf')
    root.toggleAttribute('data-overview', wasOverview)
  }
  return { ...paperSize, undo }
}

/** The background that a slide without one of its own is seen against. */
function paperColour(slide: HTMLElement | undefined): string {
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

function copyOf(slide: HTMLElement, step: number, isFirst: boolean, printed: HTMLElement[]): HTMLElement {
  const copy = slide.cloneNode(true) as HTMLElement
  for (const name of ['hidden', 'inert', 'aria-hidden', 'data-place', 'data-overflows']) copy.removeAttribute(name)
  copy.classList.remove(...STAGING)
  copy.style.display = readConfig().portable ? 'flex' : 'block'
  showStep(copy, step)
  for (const notes of all(copy, '.notes')) notes.remove()
  // The PDF's bookmarks come from the headings, and there should be one for each slide.
  for (const heading of all(copy, 'h1, h2, h3, h4, h5, h6').slice(isFirst ? 1 : 0)) {
    if (!isFirst || heading.classList.contains('subtitle')) heading.setAttribute('role', 'paragraph')
  }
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
function withAncestors(copy: HTMLElement, slide: HTMLElement): HTMLElement {
  let outermost = copy
  for (let ancestor = slide.parentElement; ancestor && ancestor !== document.body; ancestor = ancestor.parentElement) {
    if (ancestor.tagName === 'SECTION') continue
    const classes = [...ancestor.classList].filter((name) => !STAGING.includes(name))
    outermost = create('div', { class: [...classes, 'print-shell'].join(' ') }, outermost)
  }
  return outermost
}
