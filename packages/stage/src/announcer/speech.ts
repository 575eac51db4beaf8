// Content as words. A live region is read as plain text, which has no pictures, tables or formulas.
import { readWords } from '../config.js'
import { create } from '../dom.js'
import { NOTES } from '../notes.js'
import { isShown } from '../steps.js'
import { spellFormula } from './formulas.js'

/** Text, in elements that only part its lines and name its languages. */
export type Speech = (Node | string)[]

/** A chart speaks through its table. An SVG's `title` is often only the name that a node has in the source. */
const SILENT = `${NOTES}, [aria-hidden="true"]:not(section), details:not([open]) > :not(summary), svg.chart *, svg :is(title, desc, defs, style)`

/** Whether the audience has been given this element, and it means something to the ear. */
export function isHeard(element: Element): boolean {
  if (element.closest(SILENT) || !isShown(element)) return false
  for (let each: Element | null = element; each && !each.matches('section'); each = each.parentElement)
    if (isHiddenByStyle(each)) return false
  return true
}

/** A step or slide that is fading in may not be visible yet, so only an element that differs from its parent counts. */
function isHiddenByStyle(element: Element): boolean {
  const { display, visibility } = getComputedStyle(element)
  if (display === 'none') return true
  if (visibility === 'visible' || element.matches('.fragment')) return false
  return getComputedStyle(element.parentElement ?? element).visibility === 'visible'
}

/** The product's words, which are English in a deck whose language it does not know. */
export const ownWords = (words: string): Node => create('span', { lang: readWords().lang }, words)

const named = (kind: string, text: string | null): Speech => [' ', ownWords(kind), text ? `: ${text} ` : ' ']

/** What is said in place of an element's content. */
function standInFor(element: Element): Speech | undefined {
  const { chart, diagram, formula } = readWords()
  const label = element.getAttribute('aria-label') ?? element.getAttribute('alt')
  if (element.matches('svg.chart')) return named(chart, label)
  if (element.matches('svg.diagram')) return named(diagram, label)
  if (element.matches('[role="math"]')) return named(formula, label)
  if (element.matches('math')) return named(formula, spellFormula(element))
  if (element.matches('math *')) return [spellFormula(element)]
  if (element.matches('input[type="checkbox"]:not(:checked)')) return []
  if (element.matches('img, svg, object, iframe, video, audio, input, [role="img"]'))
    return [` ${label ?? element.getAttribute('title') ?? ''} `]
  return undefined
}

function contentOf(element: Element): Speech {
  const children = element.matches('details:not([open])') ? element.children : element.childNodes
  return [...children].flatMap((child) => {
    if (child instanceof Text) return child.data
    if (!(child instanceof Element) || child.matches(SILENT) || !isShown(child) || isHiddenByStyle(child)) return []
    return [...(child.matches(':is(td, th) + *') ? [', '] : []), ...speechOf(child)]
  })
}

/** The words for an element that is heard. */
export function speechOf(element: Element): Speech {
  const words = standInFor(element) ?? contentOf(element)
  const lang = element.closest('[lang]')?.getAttribute('lang') ?? ''
  const isInLine = /^(?:inline|table-cell|ruby|contents|math)/.test(getComputedStyle(element).display)
  if (isInLine && !element.matches('br, text, tspan[x], tspan[dy]')) return [create('span', { lang }, ...words)]
  return [create('div', { lang }, ...words, ' ')]
}
