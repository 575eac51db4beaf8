import { all, create } from '../dom.js'
import { statesOf } from '../states.js'
import { STAGING } from './copies.js'

/** What is of no use on paper: slides, code, and things to press or play. */
const UNPRINTED =
  'section,.notes,.print-pages,#crossdeck-glyphs,script,style,link,template,dialog,form,iframe,video,audio,canvas,[aria-live]'

/**
 * Puts a slide's copy into copies of all that is around it, so that the theme and the author's rules still match. What
 * stands beside the slides, such as a logo from docinfo, comes along, unless it matches `omitted`.
 */
export function withSurroundings(copy: HTMLElement, slide: HTMLElement, omitted = UNPRINTED): HTMLElement {
  let outermost = copy
  for (let inner = slide; inner.parentElement; inner = inner.parentElement) {
    const ancestor = inner.parentElement
    if (ancestor.tagName === 'SECTION') continue
    const beside = ancestor === document.documentElement ? [] : [...ancestor.children]
    const shown = beside.filter((each) => each === inner || !each.matches(`${UNPRINTED},${omitted}`))
    const content =
      shown.length > 0 ? shown.map((each) => (each === inner ? outermost : decoration(each))) : [outermost]
    outermost = shellOf(ancestor, slide)
    outermost.append(...content)
  }
  return outermost
}

function shellOf(ancestor: HTMLElement, slide: HTMLElement): HTMLElement {
  const classes = [...ancestor.classList].filter((name) => !STAGING.includes(name))
  if (!ancestor.matches('html, body')) return create('div', { class: [...classes, 'print-shell'].join(' ') })
  // A state is a class on one of these two, and each page has its own. DZSlides would stage a `body > section`.
  const shell = document.createElement(ancestor === slide.parentElement ? 'div' : ancestor.localName)
  shell.classList.add(...classes, ...statesOf(slide), 'print-root', 'print-pdf')
  return shell
}

/** Its headings must not become bookmarks. */
function decoration(element: Element): Element {
  const copy = element.cloneNode(true) as HTMLElement
  for (const each of all(copy, UNPRINTED.replace('section,', ''))) each.remove()
  for (const each of [copy, ...all(copy, '*')]) if (/^H\d$/.test(each.tagName)) each.setAttribute('role', 'paragraph')
  return copy
}
