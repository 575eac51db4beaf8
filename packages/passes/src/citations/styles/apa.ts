// The seventh edition of the APA's manual.
import type { Inline } from '@crossdeck/ir'
import { creatorsOf, familyFirst, furtherEditorsOf, givenFirst, initialsOf, isEdited } from '../names.js'
import { around, atPages, italic, join, listed, type Part, sentences } from '../phrases.js'
import type { Work } from '../work.js'
import { addressOf, familyNames, type Style } from './style.js'

const MOST_NAMES = 20
const DEGREES = { doctor: 'Doctoral dissertation', master: 'Master\u2019s thesis' }

const asEditors = (count: number) => (count > 1 ? '(Eds.)' : '(Ed.)')

function creators(work: Work): string {
  const { people, hasOthers } = creatorsOf(work)
  const names = people.map((name) => familyFirst(name, initialsOf))
  let all = listed(names, '&', true)
  if (hasOthers) all = `${names.join(', ')}, et al.`
  else if (names.length > MOST_NAMES) all = `${names.slice(0, MOST_NAMES - 1).join(', ')}, \u2026 ${names.at(-1)}`
  return isEdited(work) ? `${all} ${asEditors(names.length)}` : all
}

const details = (...parts: Part[]): Inline[] => around('(', join(', ', ...parts), ')')

function titleAndSource(work: Work): [title: Part, ...source: Part[]] {
  const { title, container, publisher, volume, number, pages } = work
  const edition = around('', work.edition, ' ed.')
  switch (work.kind) {
    case 'article':
      return [title, join(', ', italic(container), join('', italic(volume), details(number)), pages)]
    case 'chapter':
    case 'paper': {
      const editors = furtherEditorsOf(work).map((name) => givenFirst(name, initialsOf))
      const book = join(' ', italic(container), details(edition, around('Vol. ', volume), atPages(pages)))
      return [
        title,
        around('In ', join(', ', around('', listed(editors, '&'), ` ${asEditors(editors.length)}`), book)),
        publisher,
      ]
    }
    case 'thesis':
      return [
        join(
          ' ',
          italic(title),
          around('[', join(', ', work.genre || DEGREES[work.degree ?? 'doctor'], publisher), ']'),
        ),
      ]
    case 'report':
      return [join(' ', italic(title), details(join(' ', work.genre, around('No. ', number)))), publisher]
    case 'book':
      return [join(' ', italic(title), details(edition, around('Vol. ', volume), atPages(pages))), publisher]
    case 'other':
      return [italic(title), container, publisher, work.note]
  }
}

export const apa: Style = {
  cited: (work, isInSentence) => familyNames(work, 2, isInSentence ? 'and' : '&'),
  beforeYear: ', ',
  locator: atPages,
  entry(work, year) {
    const [title, ...source] = titleAndSource(work)
    const names = creators(work)
    const opening = names ? [names, `(${year})`, title] : [title, `(${year})`]
    return join(' ', sentences(...opening, ...source), addressOf(work))
  },
}
