import { createBackdrop, isPainted } from '../backgrounds.js'
import { readConfig } from '../config.js'
import { all, create } from '../dom.js'
import { fit } from '../fit/index.js'
import { turnTo } from '../fit/turns.js'
import { notesOf } from '../notes.js'
import { leaveStates } from '../states.js'
import { showFocus, showStep } from '../steps.js'
import { adoptTone } from '../tone.js'
import { copyOf, dropBookmarks, paperColour } from './copies.js'
import { referToShownDefinitions } from './definitions.js'
import { aimLinks } from './links.js'
import { addNotes, NOTES_SHARE } from './notes.js'
import { keepPassing, stepsToPrint } from './steps.js'
import { withSurroundings } from './surroundings.js'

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

/** What a framework shows around its slides. */
export interface PrintedFrame {
  /** A selector for its controls, which are not printed. */
  omitted?: string
  /** Adds what differs from slide to slide, such as its number, to the sheet that shows one. */
  finish?(sheet: HTMLElement, slide: HTMLElement, size: PageSize): void
}

const slideOn = (page: Element) => page.querySelector('.print-slide section[data-copy]') as HTMLElement

/** Puts a page for each slide in front of the live deck, which it hides. Returns the paper's size, and the way back. */
export function layOutPages(
  slides: HTMLElement[],
  size: PageSize,
  options: PrintOptions,
  frame: PrintedFrame = {},
): PageSize & { undo(): void } {
  const root = document.documentElement
  const chosen = options.slides?.flatMap((index) => slides[index] ?? []) ?? slides
  const returnToState = leaveStates(slides)
  const inEachState = new Map(chosen.map((slide) => [slide.dataset.state, slide]))
  const papers = new Map([...inEachState].map(([state, slide]) => [state, paperColour(slide)]))
  const height = size.height + (options.notes ? Math.ceil(size.height * NOTES_SHARE) : 0)
  const pages = chosen.map((slide) => {
    const backdrop = isPainted(slide) ? [createBackdrop(slide)] : []
    const sheet = create(
      'div',
      { class: 'print-slide' },
      ...backdrop,
      withSurroundings(copyOf(slide), slide, frame.omitted),
    )
    Object.assign(sheet.style, { height: `${size.height}px`, background: papers.get(slide.dataset.state) })
    frame.finish?.(sheet, slide, size)
    const style = `width:${size.width}px;height:${height}px`
    return create('div', { class: 'print-page', 'data-slide': String(slides.indexOf(slide)), style }, sheet)
  })
  const container = create('div', { class: 'print-pages' }, ...pages)

  const wasOverview = root.hasAttribute('data-overview')
  root.removeAttribute('data-overview')
  root.dataset.printing = ''
  // This class turns off reveal.js's rules for paper, which would strip the pages of their look.
  root.classList.add('print-pdf')
  // First in the page, so that an id finds the copy.
  document.body.prepend(container)
  for (const [index, page] of pages.entries()) {
    const last = spread(page, size, options.steps)
    if (options.notes) addNotes(last, notesOf(chosen[index]), height - size.height, options.steps)
  }

  aimLinks(container)
  container.append(create('style', {}, `@page{size:${size.width}px ${height}px;margin:0}`))
  const undo = () => {
    container.remove()
    delete root.dataset.printing
    returnToState()
    root.toggleAttribute('data-overview', wasOverview)
  }
  return { width: size.width, height, undo }
}

/** A backend may print its slides a little smaller than the paper, as reveal.js shows them in a window. */
function marginAround(slide: HTMLElement, { width, height }: PageSize): { x: number; y: number } {
  const scale = slide.getBoundingClientRect().width / slide.offsetWidth || 1
  const part = Math.max(1 / scale - 1, 0) / 2
  return { x: width * part, y: height * part }
}

/** Fits a page's slide, and repeats the page as often as it takes to show all of it. Returns those pages. */
function spread(first: HTMLElement, size: PageSize, showsSteps = false): HTMLElement[] {
  const slide = slideOn(first)
  // Paper does not scroll.
  for (const listing of all(slide, '.has-focus')) listing.dataset.unrolled = ''
  fit(slide, { ...size, spare: marginAround(slide, size), portable: readConfig().portable, mayPage: true })
  adoptTone(slide, size)
  const steps = stepsToPrint(slide, showsSteps)
  if (!showsSteps) keepPassing(slide)

  const others = steps.slice(1).map(() => first.cloneNode(true) as HTMLElement)
  first.after(...others)
  const pages = [first, ...others]
  for (const [index, page] of pages.entries()) {
    const copy = slideOn(page)
    const step = steps[index] ?? 0
    page.dataset.step = String(step)
    showStep(copy, step)
    showFocus(copy, 'instant')
    turnTo(copy, step)
    if (!showsSteps)
      for (const line of all(copy, '.has-focus:has([data-focus]) .dimmed')) line.classList.remove('dimmed')
    dropBookmarks(copy, index === 0)
  }
  referToShownDefinitions(pages)
  return pages
}
