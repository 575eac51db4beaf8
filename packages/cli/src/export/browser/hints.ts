// Runs in the page before it is printed, and says what its elements mean. Nothing here may change how they look.

import { type Cell, HINT_PREFIX, type Hint } from '../hints.js'
import { altOfDrawing, textOf } from './descriptions.js'
import { formulaWords } from './formula-words.js'

const SVG = 'http://www.w3.org/2000/svg'
/** The least opacity that is still painted. */
const FAINT = 0.004
const POINTS_PER_PIXEL = 0.75
const PICTURES = 'img, svg, object, canvas, video, [role="img"]'
const DECORATION = [
  '.slide-backdrop, .slide-logo, .slide-footer-number, .reader-text, img[alt=""]',
  // The number below a slide in a handout.
  'main > section > figure > figcaption',
].join()
/** The types that Chromium does not give by itself. */
const TYPES = Object.entries({
  Caption: '.imageblock > .title, table > caption',
  Note: 'div.footnote',
  Reference: 'sup.footnote',
  L: 'dl',
  Lbl: 'dt',
  LBody: 'dd',
  BlockQuote: 'blockquote',
  Div: 'figure, .print-notes, pre:has(.line), pre > code:has(.line)',
  Line: 'pre .line',
})
/** Chromium tags these, and with their language. */
const TAGGED = 'p, ul, ol, li, tr, thead, tbody, tfoot, [role="paragraph"]'

const all = <Found extends Element = HTMLElement>(root: ParentNode, selector: string) => [
  ...root.querySelectorAll<Found>(selector),
]
const hide = (element: Element) => element.setAttribute('aria-hidden', 'true')

/** What stands around the slides is decoration, and so is a footer that only repeats itself. Links must stay in reach. */
function hideDecoration(root: ParentNode): void {
  const around: Element[] = all(root, '.print-slide :is(.print-shell, .print-root) > *').filter(
    (each) => !each.matches('[data-copy], .print-shell, .print-root'),
  )
  const footers = all(root, '.slide-footer-text')
  const repeated = footers.filter((footer, index) => footer.textContent === footers[index - 1]?.textContent)
  for (const each of [...around, ...repeated]) if (!each.matches('a[href], :has(a[href])')) hide(each)
  for (const each of all(root, DECORATION)) hide(each)
}

function cellsOf(table: HTMLTableElement): Map<Element, Cell> {
  const cells = new Map<Element, Cell>()
  /** For each column, the first row in which it is free. */
  const freeFrom: number[] = []
  for (const [row, line] of [...table.rows].entries()) {
    const isHead = line.parentElement === table.tHead || [...line.cells].every(({ localName }) => localName === 'th')
    let column = 0
    for (const cell of line.cells) {
      while ((freeFrom[column] ?? 0) > row) column++
      const rows = cell.rowSpan || table.rows.length - row
      const isOfRow = cell.scope ? cell.scope.startsWith('row') : !isHead
      const scope = cell.localName === 'th' ? (isOfRow ? 'Row' : 'Column') : undefined
      cells.set(cell, { row, column, rows, columns: cell.colSpan, scope })
      for (const end = column + cell.colSpan; column < end; column++) freeFrom[column] = row + rows
    }
  }
  return cells
}

/** A thin shape across the drawing, so that it is painted whatever part of that is on the page. */
function edgeOf(svg: SVGSVGElement): Element {
  const { x = 0, y = 0, width = 0 } = svg.viewBox.baseVal ?? {}
  const edge = document.createElementNS(SVG, 'rect')
  const place = `x:${width ? `${x + width / 2}px` : '50%'};y:${y}px;width:0.2%;height:100%`
  edge.style.cssText = `all:initial;visibility:inherit;fill-opacity:${FAINT};${place};`.replaceAll(';', '!important;')
  return edge
}

/** An `object`, and an image that did not load, show elements that are out of our reach. Their edge is a background. */
function edgeOfFrame(picture: HTMLElement): Hint['edge'] {
  const isFrame = picture instanceof HTMLImageElement ? picture.naturalWidth === 0 : picture.localName === 'object'
  if (!isFrame || getComputedStyle(picture).backgroundColor !== 'rgba(0, 0, 0, 0)') return undefined
  picture.style.backgroundColor = `rgb(0 0 0 / ${FAINT})`
  return 'start'
}

/** The outermost elements that are shown through a CSS filter. */
function filteredIn(parent: Element): Element[] {
  return [...parent.children].flatMap((element) => {
    if (element.matches(`${DECORATION}, [aria-hidden="true"]:not(svg.chart)`)) return []
    const { filter, visibility } = getComputedStyle(element)
    if (filter !== 'none') return visibility === 'visible' ? [element] : []
    return element instanceof SVGElement ? [] : filteredIn(element)
  })
}

function boxOf(element: Element, sheet: Element): Hint['box'] {
  const { left, top, right, bottom } = element.getBoundingClientRect()
  const origin = sheet.getBoundingClientRect()
  const across = (x: number) => (x - origin.x) * POINTS_PER_PIXEL
  const down = (y: number) => (y - origin.y) * POINTS_PER_PIXEL
  return { left: across(left), top: down(top), right: across(right), bottom: down(bottom) }
}

/** Returns the hints for all that is about to be printed: the slides, or the sheets of a handout. */
function giveHints(): Hint[] {
  const container = document.querySelector('.print-pages') as HTMLElement
  const root = container.firstElementChild?.shadowRoot ?? container
  const hints = new Map<Element, Hint>()
  const give = (element: Element, hint: Hint) => hints.has(element) || hints.set(element, hint)
  const languageOf = (element: Element) =>
    element.closest('[lang]')?.getAttribute('lang') ?? document.documentElement.lang
  const givePicture = (element: Element, hint: Hint) => {
    const slide = element.closest<HTMLElement>('.print-page')?.dataset.slide
    give(element, { ...hint, slide: slide ? Number(slide) : undefined })
    for (const svg of element instanceof SVGSVGElement ? [element] : all<SVGSVGElement>(element, 'svg:not(svg svg)')) {
      const [start, end] = [edgeOf(svg), edgeOf(svg)]
      svg.prepend(start)
      svg.append(end)
      give(svg, { type: 'NonStruct' })
      give(start, { type: 'NonStruct', edge: 'start' })
      give(end, { type: 'NonStruct', edge: 'end' })
    }
  }

  hideDecoration(root)
  for (const svg of all(root, 'svg.formula')) {
    const math = svg.parentElement?.querySelector('math')
    if (!math) continue
    const alt = math.getAttribute('alttext')?.trim() || formulaWords(math, languageOf(svg))
    // For the words of a link or heading around it.
    svg.setAttribute('aria-label', alt)
    if (alt) givePicture(svg, { type: 'Formula', alt })
  }
  for (const [page, sheet] of all(root, '.print-page').entries())
    for (const element of filteredIn(sheet)) {
      const alt = element.matches(PICTURES) ? altOfDrawing(element) : textOf(element)
      if (alt) give(element, { type: 'Figure', alt, page, box: boxOf(element, sheet) })
    }
  for (const picture of all(root, PICTURES)) {
    const isChart = picture.matches('svg.chart')
    if (hints.has(picture) || picture.parentElement?.closest(PICTURES)) continue
    if (!isChart && picture.matches('[aria-hidden="true"], [role="presentation"], [role="none"]')) continue
    const alt = altOfDrawing(picture)
    // A film's first picture says nothing by itself.
    if (alt || picture.localName !== 'video') givePicture(picture, { type: 'Figure', alt, edge: edgeOfFrame(picture) })
  }
  for (const [page, sheet] of all(root, '.print-page').entries()) {
    const slide = sheet.querySelector<HTMLElement>('section[data-copy]')
    give(sheet, { type: 'Sect', page, slide: Number(sheet.dataset.slide), title: slide?.ariaLabel ?? undefined })
    const alt = slide?.dataset.backgroundAlt
    const backdrop = all(sheet, '.print-slide > .slide-backdrop').at(-1)
    if (!alt || !backdrop) continue
    backdrop.removeAttribute('aria-hidden')
    const layer = backdrop.querySelector(':scope > [style*="background-image"], :scope > video')
    give(layer ?? backdrop, { type: 'Figure', alt, isBackground: true, lang: slide.lang || undefined })
  }
  for (const link of all(root, 'a[*|href]')) give(link, { type: 'Link', title: textOf(link) })
  for (const heading of all(root, ':is(h1, h2, h3, h4, h5, h6):not([role="paragraph"])'))
    give(heading, { type: 'H', level: Number(heading.localName[1]), title: textOf(heading) })
  for (const table of all<HTMLTableElement>(root, 'table:not([role="presentation"], [role="none"])')) {
    give(table, { type: 'Table' })
    for (const [element, cell] of cellsOf(table)) give(element, { type: cell.scope ? 'TH' : 'TD', cell })
  }
  for (const list of all(root, 'ol'))
    if (getComputedStyle(list).listStyleType === 'none') give(list, { type: 'L', isNumbered: true })
  for (const [type, selector] of TYPES) for (const element of all(root, selector)) give(element, { type })
  for (const element of all(root, `[lang]:not(${TAGGED})`)) {
    const isInline = getComputedStyle(element).display.startsWith('inline')
    give(element, { type: element.localName === 'code' ? 'Code' : isInline ? 'Span' : 'Div' })
  }

  return [...hints].map(([element, hint], index) => {
    if (element instanceof SVGSVGElement) element.removeAttribute('aria-hidden')
    element.removeAttribute('aria-labelledby')
    element.setAttribute('role', 'figure')
    element.setAttribute('aria-label', HINT_PREFIX + index)
    return { ...hint, lang: hint.lang ?? element.getAttribute('lang') ?? undefined }
  })
}

// As one string, since Playwright is slow to hand over many objects.
Object.assign(window, { giveHints: () => JSON.stringify(giveHints()) })
