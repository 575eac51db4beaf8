// The seventh edition of the APA's manual.
import type { Inline } from '@crossdeck/ir'
import { creatorsOf, familyFirst, furtherEditorsOf, givenFirst, initialsOf, isEdited } from '../names.js'
import { around, italic, join, type Part, sentences, within } from '../phrases.js'
import type { Wording } from '../wording.js'
import type { Work } from '../work.js'
import { addressOf, familyNames, type Style } from './style.js'

const MOST_NAMES = 20
const AMPERSAND = '{first} & {last}'

const asEditors = ({ length }: string[], say: Wording) => `(${say.capital(length > 1 ? 'editors' : 'editor')})`

function creators(work: Work, say: Wording): string {
  const { people, hasOthers } = creatorsOf(work)
  const names = people.map((name) => familyFirst(name, initialsOf))
  let all = say.listed(names, { and: AMPERSAND, hasCommaForTwo: true })
  if (hasOthers) all = `${names.join(', ')}, ${say.terms.etAl}`
  else if (names.length > MOST_NAMES) all = `${names.slice(0, MOST_NAMES - 1).join(', ')}, \u2026 ${names.at(-1)}`
  return isEdited(work) ? `${all} ${asEditors(names, say)}` : all
}

const details = (...parts: Part[]): Inline[] => around('(', join(', ', ...parts), ')')

function titleAndSource(work: Work, say: Wording): [title: Part, ...source: Part[]] {
  const { title, container, publisher, volume, number, pages } = work
  const edition = say.edition(work)
  switch (work.kind) {
    case 'article':
      return [title, join(', ', italic(container), join('', italic(volume), details(number)), pages)]
    case 'chapter':
    case 'paper': {
      const editors = furtherEditorsOf(work).map((name) => givenFirst(name, initialsOf))
      const book = join(
        ' ',
        italic(container),
        details(edition, within(say.capital('volume'), volume), say.atPages(pages)),
      )
      return [
        title,
        within(
          say.capital('in'),
          join(', ', around('', say.listed(editors, { and: AMPERSAND }), ` ${asEditors(editors, say)}`), book),
        ),
        publisher,
      ]
    }
    case 'thesis':
      return [join(' ', italic(title), around('[', join(', ', say.thesis(work), publisher), ']'))]
    case 'report':
      return [
        join(' ', italic(title), details(join(' ', work.genre, within(say.capital('number'), number)))),
        publisher,
      ]
    case 'book':
      return [
        join(' ', italic(title), details(edition, within(say.capital('volume'), volume), say.atPages(pages))),
        publisher,
      ]
    case 'other':
      return [italic(title), container, publisher, work.note]
  }
}

export const apa: Style = {
  cited: (work, isInSentence, say) => familyNames(work, 2, say, isInSentence ? undefined : AMPERSAND),
  sortsJoint: true,
  beforeYear: ', ',
  locator: (written, say) => say.atPages(written),
  entry(work, year, say) {
    const [title, ...source] = titleAndSource(work, say)
    const names = creators(work, say)
    const opening = names ? [names, `(${year})`, title] : [title, `(${year})`]
    return join(' ', sentences(...opening, ...source), addressOf(work))
  },
}
