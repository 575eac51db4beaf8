import { all } from '../dom.js'

/** What is moved in one piece, and never looked into. */
export const PICTURE = 'img, svg, video, iframe, object'
/** What holds lines of text, and no blocks. */
export const TEXT = 'h1, h2, h3, h4, h5, h6, p, dt, div.title, .attribution, div.footnote, pre .line'
const BLOCK = 'pre, table, .admonitionblock, .quoteblock, .verseblock, .sidebarblock, .exampleblock, .theoremblock'

const wordsOf = (element: Element) => element.textContent.replace(/\s+/g, ' ').trim()

/** Each copy of a drawing has ids of its own, so its markup cannot be compared as it stands. */
function drawingOf(svg: Element): string {
  if (svg.matches('.formula, .icon-shape')) return svg.innerHTML.replace(/ id="[^"]*"/g, '')
  const shapes = all(svg, '*').map((each) =>
    each.matches('text') ? wordsOf(each) : (each.getAttribute('d') ?? each.getAttribute('points') ?? each.localName),
  )
  return [svg.getAttribute('viewBox'), ...shapes].join()
}

function sourceOf(element: Element): string | undefined {
  const holder = element.querySelector('source') ?? element
  return ['data-src', 'src', 'data'].map((name) => holder.getAttribute(name)).find(Boolean) ?? undefined
}

function contentOf(element: Element): string | undefined {
  if (element.matches('svg')) return drawingOf(element)
  if (element.matches(PICTURE)) return sourceOf(element)
  if (element.matches('hr')) return 'rule'
  // An item stays the same when the list below it grows.
  if (element.matches('li')) return wordsOf(element.querySelector(':scope > p') ?? element)
  return element.matches(`${TEXT}, ${BLOCK}`) ? wordsOf(element) : undefined
}

/** Equal for two elements that show the same thing. Nothing for one that is not matched by its content. */
export function contentKey(element: Element): string | undefined {
  const content = !element.matches('pre *') && contentOf(element)
  // An item's text must not be parted from its bullet.
  const kind = element.matches('li > p:first-child') ? 'item' : element.localName
  return content ? `${kind} ${content}` : undefined
}

/** The same for the parts of a listing: its lines, and the element that has its ground. */
export function codeKey(element: Element): string | undefined {
  if (element.matches('.line')) return `line ${element.textContent}`
  return element.matches('pre > code') ? 'ground' : undefined
}

export function idKey(element: Element): string | undefined {
  const id = element.getAttribute('data-id')
  return id ? `${element.localName} ${id}` : undefined
}
