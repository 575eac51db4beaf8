import { readWords } from '../config.js'
import { all, create } from '../dom.js'

/** A list with fewer entries helps nobody, and one with more stays closed until it is wanted. */
const ENTRIES = { least: 3, mostOpen: 14 }

interface Entry {
  slide: HTMLElement
  title: string
  isSection: boolean
}

function titleOf(slide: HTMLElement): string {
  const heading = slide.querySelector(':scope > :is(h1, h2)')?.cloneNode(true) as HTMLElement | undefined
  for (const each of heading ? all(heading, 'br, sup.footnote, svg') : []) each.replaceWith(' ')
  return heading?.textContent.replace(/\s+/g, ' ').trim() ?? ''
}

/** Slides that go on under one title have one entry. */
const entriesOf = (slides: HTMLElement[]): Entry[] =>
  slides
    .filter(({ id, dataset }) => id && dataset.layout !== 'title')
    .map((slide) => ({ slide, title: titleOf(slide), isSection: slide.dataset.layout === 'section' }))
    .filter(({ title }) => title)
    .filter(({ title }, index, entries) => title !== entries[index - 1]?.title)

function listOf(entries: Entry[]): HTMLElement {
  const list = create('ol')
  // In a talk of short phrases, most slides have only a title, and start no section.
  const hasSections = entries.filter(({ isSection }) => isSection).length <= entries.length / 2
  let section: HTMLElement | undefined
  for (const { slide, title, isSection } of entries) {
    const item = create('li', {}, create('a', { href: `#${encodeURIComponent(slide.id)}`, dir: 'auto' }, title))
    if (isSection && hasSections) section = list.appendChild(item)
    else (section ? (section.querySelector('ol') ?? section.appendChild(create('ol'))) : list).append(item)
  }
  return list
}

/** Puts a list of the slides after the title slide, and returns a button that leads to it. */
export function addContents(slides: HTMLElement[]): HTMLElement | undefined {
  const entries = entriesOf(slides)
  const [first] = slides
  if (!first || entries.length < ENTRIES.least) return undefined
  const summary = create('summary', { lang: readWords().lang }, readWords().contents)
  const details = create('details', {}, summary, listOf(entries))
  details.open = entries.length <= ENTRIES.mostOpen
  const contents = create('nav', { class: 'reading-contents', 'aria-label': readWords().contents }, details)
  if (first.dataset.layout === 'title') first.after(contents)
  else first.before(contents)

  const button = create('button', { type: 'button', lang: readWords().lang }, readWords().contents)
  button.addEventListener('click', () => {
    details.open = true
    contents.scrollIntoView()
    summary.focus({ preventScroll: true })
  })
  return button
}
