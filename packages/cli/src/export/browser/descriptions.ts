// The words that stand for a part of the page. They are all the author's own, so they are in the deck's language.

const tidy = (text: string | null | undefined) => text?.replace(/\s+/g, ' ').trim() ?? ''
const isShown = (element: Element) => getComputedStyle(element).visibility === 'visible'
const nameOf = (element: Element) => tidy(element.getAttribute('aria-label') ?? element.getAttribute('alt'))

function wordsIn(node: Node): string {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : ''
  if (node.matches('.reader-text, style, script, title, desc')) return ''
  const words = nameOf(node) || [...node.childNodes].map(wordsIn).join('')
  return node.matches('br, text, tspan[x], div, p') ? ` ${words} ` : words
}

/** The text of an element, with the alt texts of its pictures and formulas. */
export const textOf = (element: Element): string => tidy(wordsIn(element))

/** Such as "Q1: Sales 3, Costs 2". Series and slices whose step has not come are left out. */
function rowsOf(table: HTMLTableElement): string[] {
  const heads = [...(table.tHead?.rows[0]?.cells ?? [])].map(textOf)
  return [...(table.tBodies[0]?.rows ?? [])].flatMap((row) => {
    const [label, ...cells] = [...row.cells]
    const values = cells
      .filter((cell) => isShown(cell) && textOf(cell))
      .map((cell) => tidy(`${heads[cell.cellIndex] ?? ''} ${textOf(cell)}`))
    return values.length > 0 ? [[label && textOf(label), values.join(', ')].filter(Boolean).join(': ')] : []
  })
}

function labelsOf(svg: Element): string {
  const labels = [...svg.querySelectorAll('text, foreignObject')].filter(isShown).map(textOf)
  return labels.filter(Boolean).join(', ')
}

/** A chart's alt text goes on with its numbers. A drawing without one has its title and its labels. */
export function altOfDrawing(picture: Element): string {
  const block = picture.closest('.chartblock, .diagramblock')
  const titleElement = block?.querySelector(':scope > .title')
  const title = titleElement ? textOf(titleElement) : tidy(picture.getAttribute('title'))
  const table = picture.matches('.chart') && block?.querySelector<HTMLTableElement>('.reader-text table')
  const own = ['title', 'desc'].map((name) => tidy(picture.querySelector(`:scope > ${name}`)?.textContent))
  const name = nameOf(picture)
  const parts = table
    ? [name || title, rowsOf(table).join('; ')]
    : name
      ? [name]
      : [title, ...(block ? [] : own), labelsOf(picture)]
  return parts
    .filter(Boolean)
    .reduce((text, part) => (text ? `${text}${/\p{STerm}$/u.test(text) ? '' : '.'} ${part}` : part), '')
}
