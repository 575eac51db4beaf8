// What an entry takes from the one that its `crossref` names, by BibLaTeX's default rules.
import type { Entry } from './entry.js'

type Fields = Entry['fields']

const TITLES = ['title', 'subtitle', 'titleaddon']
const NEVER_INHERITED =
  /^(?:ids|crossref|xref|xdata|entryset|entrysubtype|execute|label|options|presort|related.*|shorthand.*|sortkey|(?:short|sort|index|indexsort)title)$/

/** Fields that say one thing between them. An entry that has one of them takes none of the others. */
const GROUPS = [
  TITLES,
  ['booktitle', 'booksubtitle', 'booktitleaddon'],
  ['journal', 'journaltitle', 'journalsubtitle'],
  ['address', 'location'],
  ['school', 'institution'],
]

/** What the parent's title is to the child: its `booktitle`, `maintitle` or `journaltitle`, or else its own. */
function prefixOfTitles(child: Entry, parent: Entry): string {
  if (parent.type === 'periodical') return 'journal'
  const isPart = /^(?:in|supp|bookinbook|conference|article)/.test(child.type)
  if (parent.type.startsWith('mv') && !isPart && child.fields.title) return 'main'
  // In BibTeX, an `inbook` has no title but that of its book.
  return isPart && child.fields.title ? 'book' : ''
}

/** The child's fields, and those that it inherits. */
export function inherit(child: Entry, parent: Entry): Fields {
  const prefix = prefixOfTitles(child, parent)
  const given = Object.entries(parent.fields).filter(([name]) => !NEVER_INHERITED.test(name))
  const titles = given.filter(([name]) => TITLES.includes(name)).map(([name, value]) => [prefix + name, value])
  // A BibTeX parent has a `booktitle` for this very purpose, which wins.
  const offered: Fields = Object.fromEntries([...titles, ...given.filter(([name]) => !TITLES.includes(name))])
  return withDefaults(child.fields, offered)
}

/** The fields, and those of the others that they leave open. */
export function withDefaults(own: Fields, others: Fields): Fields {
  const taken = GROUPS.filter((group) => group.some((name) => own[name])).flat()
  if (own.date) taken.push('year', 'month')
  if (own.year) taken.push('date')
  return { ...Object.fromEntries(Object.entries(others).filter(([name]) => !taken.includes(name))), ...own }
}
