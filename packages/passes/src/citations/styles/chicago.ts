// The author-date system of the Chicago manual's seventeenth edition.
import { creatorsOf, familyFirst, furtherEditorsOf, givenFirst, isEdited } from '../names.js'
import { around, italic, join, listed, type Part, quoted, sentences } from '../phrases.js'
import type { Work } from '../work.js'
import { addressOf, familyNames, type Style } from './style.js'

/** Of more than ten, seven are named. */
const NAMES = { most: 10, named: 7 }
const DEGREES = { doctor: 'PhD diss.', master: 'Master\u2019s thesis' }

function creators(work: Work): string {
  const { people, hasOthers } = creatorsOf(work)
  const names = people.map((name, index) => (index === 0 ? familyFirst(name) : givenFirst(name)))
  const isCut = hasOthers || names.length > NAMES.most
  const all = isCut
    ? `${names.slice(0, NAMES.named).join(', ')}, et al.`
    : listed(names, 'and', Boolean(people[0]?.given))
  return isEdited(work) ? `${all}, ${names.length > 1 ? 'eds.' : 'ed.'}` : all
}

function titleAndSource(work: Work): [title: Part, ...source: Part[]] {
  const { container, publisher, volume, number, pages } = work
  const title = quoted(work.title, '.')
  const editors = listed(
    furtherEditorsOf(work).map((name) => givenFirst(name)),
    'and',
  )
  const edition = around('', work.edition, ' ed.')
  const imprint = join(': ', work.place, publisher)
  switch (work.kind) {
    case 'article':
      if (!volume && !number) return [title, join(', ', italic(container), pages)]
      return [title, join(': ', join(' ', italic(container), volume, around('(', number, ')')), pages)]
    case 'chapter':
    case 'paper':
      return [
        title,
        around('In ', join(', ', italic(container), edition, around('edited by ', editors), pages)),
        imprint,
      ]
    case 'thesis':
      return [title, join(', ', work.genre || DEGREES[work.degree ?? 'doctor'], publisher)]
    case 'report':
      return [title, join(' ', work.genre || 'Technical report', number), imprint]
    case 'book':
      return [
        join(', ', italic(work.title), pages),
        edition,
        around('Edited by ', editors),
        around('Vol. ', volume),
        imprint,
      ]
    case 'other':
      return [title, container, imprint, work.note]
  }
}

export const chicago: Style = {
  cited: (work) => familyNames(work, 3, 'and'),
  beforeYear: ' ',
  locator: (written) => written,
  entry(work, year) {
    const [title, ...source] = titleAndSource(work)
    const names = creators(work)
    return sentences(...(names ? [names, year, title] : [title, year]), ...source, addressOf(work))
  },
}
