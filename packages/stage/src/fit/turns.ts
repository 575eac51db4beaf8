// A slide that has pages gets a step for each turn of them, so that every framework and follower counts them alike.
import { all, create } from '../dom.js'
import { countSteps, numberSteps, stepShowing } from '../steps.js'
import { type Page, pageOf, showPage } from './pages.js'
import { boxesIn, type Piece, piecesOf } from './pieces.js'
import { FOCUSABLE, limitReach, restoreReach } from './reach.js'

/** In pixels. A page starts just above its first piece. */
const SLACK = 4

/** One of the author's steps, seen on one page. */
interface Moment {
  step: number
  page: number
}

/** What a step is about: the pieces that it changes, or the lines that it lights. */
function piecesOfStep(step: number, slide: HTMLElement, pieces: Piece[]): Piece[] {
  const subjects = all(slide, `.fragment[data-fragment-index="${step - 1}"]`).flatMap((fragment) => {
    const listing = fragment.dataset.focus && fragment.closest('.has-focus[data-unrolled]')
    return listing
      ? all(listing, `[data-lit~="${fragment.dataset.focus}"]`)
      : (fragment.closest('.has-focus, svg:not(svg *)') ?? fragment)
  })
  return pieces.filter(({ element }) => stepShowing(element) <= step && subjects.some((each) => each.contains(element)))
}

/** A page turns with the step that is on it, and by a key press of its own where there is more to read. */
function plan(slide: HTMLElement, pieces: Piece[], pages: Page[]): Moment[] {
  const moments: Moment[] = [{ step: 0, page: 0 }]
  let furthest = 0
  const add = (step: number, page: number) => {
    moments.push({ step, page })
    furthest = Math.max(furthest, page)
  }
  // A piece that is taller than a page is on the pages before its end too.
  const isOn = (piece: Piece, page: number) =>
    pageOf(piece, pages) === page || (pageOf(piece, pages) > page && piece.top < (pages[page]?.top ?? 0) + SLACK)
  const readUpTo = (last: number, step: number) => {
    for (let page = furthest + 1; page <= last; page++)
      if (pieces.some((piece) => isOn(piece, page) && stepShowing(piece.element) <= step)) add(step, page)
  }
  const steps = countSteps(slide)
  for (let step = 1; step <= steps; step++) {
    const own = [...new Set(piecesOfStep(step, slide, pieces).map((piece) => pageOf(piece, pages)))].sort(
      (a, b) => a - b,
    )
    readUpTo(own[0] ?? 0, step - 1)
    for (const page of own.length > 0 ? own : [moments.at(-1)?.page ?? 0]) add(step, page)
  }
  readUpTo(pages.length - 1, steps)
  return moments
}

/** Gives all that a link or the Tab key can lead to its page, while that can be measured. */
function notePages(content: HTMLElement, pieces: Piece[], pages: Page[]): void {
  const toBox = boxesIn(content)
  for (const target of all(content, `[id], ${FOCUSABLE}`)) {
    const { top, bottom } =
      pieces.find(({ element }) => target.contains(element)) ?? toBox(target.getBoundingClientRect())
    target.dataset.onPage = String(pages.findLastIndex((page) => page.top < (top + bottom) / 2))
  }
}

export function addTurns(slide: HTMLElement, content: HTMLElement, pages: Page[]): void {
  const pieces = piecesOf(content)
  const moments = plan(slide, pieces, pages)
  notePages(content, pieces, pages)
  for (const { dataset } of all(slide, '.fragment'))
    dataset.fragmentIndex = String(moments.findIndex(({ step }) => step === Number(dataset.fragmentIndex) + 1) - 1)
  const turns = moments.flatMap(({ step }, index) =>
    step === moments[index - 1]?.step
      ? create('i', { class: 'fragment custom page-turn', hidden: '', 'data-fragment-index': String(index - 1) })
      : [],
  )
  const sign = create('div', { class: 'slide-more', 'aria-hidden': 'true' }, ...turns)
  sign.dataset.pages = JSON.stringify(pages)
  sign.dataset.pageAtStep = moments.map(({ page }) => page).join(' ')
  slide.append(sign)
}

export function removeTurns(slide: HTMLElement): void {
  const sign = slide.querySelector('.slide-more')
  if (!sign) return
  sign.remove()
  numberSteps(slide)
  restoreReach(slide)
}

/** For each step of a slide that has pages, the page that it is seen on. */
export const pagesAtSteps = (slide: HTMLElement): number[] | undefined =>
  slide.querySelector<HTMLElement>('.slide-more')?.dataset.pageAtStep?.split(' ').map(Number)

/** The first step at which an element with an id can be seen, on its page. */
export function stepOnPage(target: HTMLElement, slide: HTMLElement): number {
  const step = stepShowing(target)
  return Math.max(pagesAtSteps(slide)?.indexOf(Number(target.dataset.onPage), step) ?? 0, step)
}

/** Shows the page that belongs to a step, and says whether more follow. */
export function turnTo(slide: HTMLElement, step: number): void {
  const sign = slide.querySelector<HTMLElement>('.slide-more')
  const content = slide.querySelector<HTMLElement>('[data-paged]')
  const atSteps = pagesAtSteps(slide)
  const pages: Page[] = JSON.parse(sign?.dataset.pages ?? '[]')
  const index = atSteps?.[step] ?? atSteps?.at(-1) ?? 0
  const page = pages[index]
  if (!sign || !content || !page) return
  showPage(content, page)
  // In reveal.js's scroll view, the reader scrolls through the pages.
  if (!slide.closest('.reveal-scroll')) limitReach(content, index)
  sign.dataset.label = `${index + 1} / ${pages.length}`
  sign.toggleAttribute('data-more', index < pages.length - 1)
}

/** How many of a slide's steps up to this one are turns of the page. */
export const turnsUpTo = (step: number, slide: HTMLElement | undefined): number =>
  slide ? all(slide, '.page-turn').filter(({ dataset }) => Number(dataset.fragmentIndex) < step).length : 0
