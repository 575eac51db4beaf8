// The IEEE's reference guide.

import type { Inline } from '@crossdeck/ir'
import { doiUrl } from '../doi.js'
import { creatorsOf, furtherEditorsOf, givenFirst, initialsOf, isEdited } from '../names.js'
import { around, ended, italic, join, linked, type Part, sentences, within } from '../phrases.js'
import type { Wording } from '../wording.js'
import type { Names, Work } from '../work.js'
import { familyNames, type Style } from './style.js'

const MOST_NAMES = 6

function named({ people, hasOthers }: Names, areEditors: boolean, say: Wording): Inline[] {
  const names = people.map((name) => givenFirst(name, initialsOf))
  const all = hasOthers || names.length > MOST_NAMES ? join(' ', names[0], italic(say.terms.etAl)) : say.listed(names)
  return around('', all, areEditors ? `, ${say.capital(names.length > 1 ? 'editors' : 'editor')}` : '')
}

/** All that follows the names. */
function titleAndSource(work: Work, say: Wording): Inline[] {
  const { container, publisher, place, number, year } = work
  const date = say.date(work)
  const pages = say.atPages(work.pages)
  const volume = within(say.terms.volume, work.volume)
  const editors = named({ people: furtherEditorsOf(work), hasOthers: false }, true, say)
  const book = (title: Inline[]) =>
    join(
      ' ',
      ended(join(', ', italic(title), volume, say.edition(work), editors), '.'),
      join(', ', join(': ', place, publisher), year, pages),
    )
  const titled = (...parts: Part[]) => {
    const source = join(', ', ...parts)
    return join(' ', say.quoted(work.title, source.length > 0 ? ',' : '.'), source)
  }
  switch (work.kind) {
    case 'article':
      return titled(italic(container), volume, within(say.terms.number, number), pages, date)
    case 'paper':
      return titled(within(say.terms.in, italic(container)), volume, editors, join(': ', place, publisher), date, pages)
    case 'chapter':
      return titled(within(say.terms.in, book(container)))
    case 'thesis':
      return titled(say.thesis(work), publisher, place, year)
    case 'report':
      return titled(publisher, place, join(' ', work.genre || say.terms.report, number), date)
    case 'book':
      return book(work.title)
    case 'other':
      return titled(container, publisher, work.note, date)
  }
}

export const ieee: Style = {
  isNumeric: true,
  english: { doctoralThesis: 'Ph.D. dissertation', mastersThesis: 'M.S. thesis', report: 'Tech. Rep.' },
  cited: (work, _isInSentence, say) => familyNames(work, 2, say),
  beforeYear: ' ',
  locator: (written, say) => say.atPages(written),
  entry(work, _year, say) {
    const text = join(', ', named(creatorsOf(work), isEdited(work), say), titleAndSource(work, say))
    if (work.doi) return sentences(join(', ', text, around('doi: ', linked(doiUrl(work.doi), work.doi))))
    return join(' ', sentences(text), within(say.terms.online, linked(work.url)))
  },
}
