// The IEEE's reference guide.
import type { Inline } from '@crossdeck/ir'
import { creatorsOf, furtherEditorsOf, givenFirst, initialsOf, isEdited } from '../names.js'
import { around, atPages, ended, italic, join, linked, listed, type Part, quoted, sentences } from '../phrases.js'
import type { Names, Work } from '../work.js'
import { doiUrl, familyNames, type Style } from './style.js'

const MOST_NAMES = 6
const MONTHS = ['Jan.', 'Feb.', 'Mar.', 'Apr.', 'May', 'Jun.', 'Jul.', 'Aug.', 'Sep.', 'Oct.', 'Nov.', 'Dec.']
const DEGREES = { doctor: 'Ph.D. dissertation', master: 'M.S. thesis' }

function named({ people, hasOthers }: Names, areEditors: boolean): Inline[] {
  const names = people.map((name) => givenFirst(name, initialsOf))
  const all = hasOthers || names.length > MOST_NAMES ? join(' ', names[0], italic('et al.')) : listed(names, 'and')
  return around('', all, areEditors ? (names.length > 1 ? ', Eds.' : ', Ed.') : '')
}

/** All that follows the names. */
function titleAndSource(work: Work): Inline[] {
  const { container, publisher, place, number, year } = work
  const date = join(' ', year && MONTHS[(work.month ?? 0) - 1], year)
  const pages = atPages(work.pages)
  const volume = around('vol. ', work.volume)
  const editors = named({ people: furtherEditorsOf(work), hasOthers: false }, true)
  const book = (title: Inline[]) =>
    join(
      ' ',
      ended(join(', ', italic(title), volume, around('', work.edition, ' ed.'), editors), '.'),
      join(', ', join(': ', place, publisher), year, pages),
    )
  const titled = (...parts: Part[]) => {
    const source = join(', ', ...parts)
    return join(' ', quoted(work.title, source.length > 0 ? ',' : '.'), source)
  }
  switch (work.kind) {
    case 'article':
      return titled(italic(container), volume, around('no. ', number), pages, date)
    case 'paper':
      return titled(around('in ', italic(container)), volume, editors, join(': ', place, publisher), date, pages)
    case 'chapter':
      return titled(around('in ', book(container)))
    case 'thesis':
      return titled(work.genre || DEGREES[work.degree ?? 'doctor'], publisher, place, year)
    case 'report':
      return titled(publisher, place, join(' ', work.genre || 'Tech. Rep.', number), date)
    case 'book':
      return book(work.title)
    case 'other':
      return titled(container, publisher, work.note, date)
  }
}

export const ieee: Style = {
  isNumeric: true,
  cited: (work) => familyNames(work, 2, 'and'),
  beforeYear: ' ',
  locator: atPages,
  entry(work) {
    const text = join(', ', named(creatorsOf(work), isEdited(work)), titleAndSource(work))
    if (work.doi) return sentences(join(', ', text, around('doi: ', linked(doiUrl(work.doi), work.doi))))
    return join(' ', sentences(text), around('[Online]. Available: ', linked(work.url)))
  },
}
