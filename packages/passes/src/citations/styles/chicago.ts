// The author-date system of the Chicago manual's seventeenth edition.
import { creatorsOf, familyFirst, furtherEditorsOf, givenFirst, isEdited } from '../names.js'
import { around, italic, join, type Part, sentences, within } from '../phrases.js'
import type { Wording } from '../wording.js'
import type { Work } from '../work.js'
import { addressOf, familyNames, type Style } from './style.js'

/** Of more than ten, seven are named. */
const NAMES = { most: 10, named: 7 }

function creators(work: Work, say: Wording): string {
  const { people, hasOthers } = creatorsOf(work)
  const names = people.map((name, index) => (index === 0 ? familyFirst(name) : givenFirst(name)))
  const isCut = hasOthers || names.length > NAMES.most
  const all = isCut
    ? `${names.slice(0, NAMES.named).join(', ')}, ${say.terms.etAl}`
    : say.listed(names, { hasCommaForTwo: Boolean(people[0]?.given) })
  return isEdited(work) ? `${all}, ${names.length > 1 ? say.terms.editors : say.terms.editor}` : all
}

function titleAndSource(work: Work, say: Wording): [title: Part, ...source: Part[]] {
  const { container, publisher, volume, number, pages } = work
  const title = say.quoted(work.title, '.')
  const editors = say.listed(furtherEditorsOf(work).map((name) => givenFirst(name)))
  const edition = say.edition(work)
  const imprint = join(': ', work.place, publisher)
  switch (work.kind) {
    case 'article':
      if (!volume && !number) return [title, join(', ', italic(container), pages)]
      return [title, join(': ', join(' ', italic(container), volume, around('(', number, ')')), pages)]
    case 'chapter':
    case 'paper':
      return [
        title,
        within(say.capital('in'), join(', ', italic(container), edition, within(say.terms.editedBy, editors), pages)),
        imprint,
      ]
    case 'thesis':
      return [title, join(', ', say.thesis(work), publisher)]
    case 'report':
      return [title, join(' ', work.genre || say.terms.report, number), imprint]
    case 'book':
      return [
        join(', ', italic(work.title), pages),
        edition,
        within(say.capital('editedBy'), editors),
        within(say.capital('volume'), volume),
        imprint,
      ]
    case 'other':
      return [title, container, imprint, work.note]
  }
}

export const chicago: Style = {
  english: { doctoralThesis: 'PhD diss.' },
  cited: (work, _isInSentence, say) => familyNames(work, 3, say),
  beforeYear: ' ',
  locator: (written) => written,
  entry(work, year, say) {
    const [title, ...source] = titleAndSource(work, say)
    const names = creators(work, say)
    return sentences(...(names ? [names, year, title] : [title, year]), ...source, addressOf(work))
  },
}
