// Runs in the page once its slides are printed. It exchanges them for the sheets of a handout, with an empty place for each.

import css from 'embed:./handout.css'
import { numbersOf } from '@crossdeck/ir/internal'
import { element } from '../../browser/elements.js'
import { GRIDS, type Handout, PAPERS, PLACE_URL } from '../sheets.js'

/** In millimetres. */
const MARGIN = { across: 15, down: 18 }
const GAP = 8
const LINE = 8
/** The part of a row that a slide takes when there is something beside it. */
const BESIDE = 0.56

function notesOrLines(notes: string, height: number): HTMLElement {
  if (!notes)
    return element(
      'div',
      { className: 'lines' },
      ...Array.from({ length: Math.floor(height / LINE) }, () => element('hr')),
    )
  const text = element('div', { className: 'notes', innerHTML: notes })
  for (const block of text.querySelectorAll('details')) block.open = true
  return text
}

async function layOutHandout({ slidesPerPage, paper, withNotes, heading }: Handout): Promise<void> {
  const container = document.querySelector('.print-pages') as HTMLElement
  const pages = [...container.querySelectorAll<HTMLElement>('.print-page')]
  const { columns, rows, isLandscape } = GRIDS[slidesPerPage]
  const [across = 0, down = 0] = isLandscape ? Object.values(PAPERS[paper]).reverse() : Object.values(PAPERS[paper])
  const hasMargin = slidesPerPage === 3
  const rowHeight = Math.floor((down - 2 * MARGIN.down) / rows - 0.5)
  const room = (across - 2 * MARGIN.across - GAP * (columns - 1)) / columns
  const aspect = (pages[0]?.offsetWidth ?? 1) / (pages[0]?.offsetHeight ?? 1)
  const width = Math.min(room * (hasMargin ? BESIDE : 1) - 1, (rowHeight - GAP) * aspect)

  const numbers = numbersOf(window.crossdeck?.slides().map(({ dataset }) => dataset) ?? [])
  const cells = pages.map(({ dataset }, index) => {
    const slide = Number(dataset.slide)
    const number = element('figcaption', { textContent: String(numbers[slide] ?? '') })
    const figure = element('figure', {}, element('a', { href: PLACE_URL + index }), number)
    const isFirstOfSlide = pages[index - 1]?.dataset.slide !== dataset.slide
    const notes = withNotes && isFirstOfSlide ? (window.crossdeck?.notes(slide) ?? '') : ''
    return hasMargin ? [figure, notesOrLines(notes, rowHeight - GAP)] : [figure]
  })

  // The deck's own rules do not reach in there.
  const host = element('div')
  const sheets = element('main', { className: hasMargin ? 'with-margin' : '', dir: document.dir })
  sheets.style.cssText = `--row:${rowHeight}mm;--gap:${GAP}mm;--line:${LINE}mm;--width:${width}mm;--height:${width / aspect}mm;--columns:${columns}`
  for (let start = 0; start < cells.length; start += columns)
    sheets.append(element('section', {}, ...cells.slice(start, start + columns).flat()))
  host.attachShadow({ mode: 'open' }).append(element('style', { textContent: css }), sheets)

  const running = `font:8pt ${getComputedStyle(document.body).getPropertyValue('--slide-font') || 'sans-serif'};color:#555`
  const pageRules = `@page{size:${across}mm ${down}mm;margin:${MARGIN.down}mm ${MARGIN.across}mm;
    @top-left{content:"${CSS.escape(heading)}";${running}}@bottom-right{content:counter(page) " / " counter(pages);${running}}}`
  container.replaceChildren(host, element('style', { textContent: pageRules }))
  for (const { style } of [document.documentElement, document.body]) {
    style.setProperty('background', '#fff', 'important')
    style.setProperty('color-scheme', 'light', 'important')
  }
  await Promise.allSettled([...sheets.querySelectorAll('img')].map((picture) => picture.decode()))
  await document.fonts.ready
}

Object.assign(window, { layOutHandout })
