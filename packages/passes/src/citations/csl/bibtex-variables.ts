// The fields of BibTeX and BibLaTeX that only CSL styles use.
import { type Inline, plainText } from '@crossdeck/ir'
import { join } from '../phrases.js'
import type { Kind, Names } from '../work.js'
import { cslNamesOf, dateFrom, type Variables } from './variables.js'

interface Fields {
  /** The first of these that the entry has, in TeX. */
  source(...names: string[]): string
  rich(...names: string[]): Inline[]
  names(name: string): Names
}

const OF_KINDS: Record<Kind, string> = {
  article: 'article-journal',
  book: 'book',
  chapter: 'chapter',
  paper: 'paper-conference',
  thesis: 'thesis',
  report: 'report',
  other: 'document',
}

/** Where an entry's type or subtype says more than its kind. */
const OF_TYPES = new Map([
  ['artwork', 'graphic'],
  ['audio', 'song'],
  ['booklet', 'pamphlet'],
  ['dataset', 'dataset'],
  ['electronic', 'webpage'],
  ['inreference', 'entry-encyclopedia'],
  ['jurisdiction', 'legal_case'],
  ['legislation', 'legislation'],
  ['letter', 'personal_communication'],
  ['magazine', 'article-magazine'],
  ['movie', 'motion_picture'],
  ['newspaper', 'article-newspaper'],
  ['online', 'webpage'],
  ['patent', 'patent'],
  ['periodical', 'periodical'],
  ['software', 'software'],
  ['standard', 'standard'],
  ['unpublished', 'manuscript'],
  ['video', 'motion_picture'],
  ['www', 'webpage'],
])

const TEXTS: Record<string, string[]> = {
  annote: ['annotation', 'annote'],
  'chapter-number': ['chapter'],
  'collection-title': ['series'],
  'container-title-short': ['shortjournal'],
  'event-place': ['venue'],
  'event-title': ['eventtitle'],
  ISBN: ['isbn'],
  ISSN: ['issn'],
  'number-of-pages': ['pagetotal'],
  'number-of-volumes': ['volumes'],
  'original-publisher': ['origpublisher'],
  'original-title': ['origtitle'],
  PMCID: ['pmcid'],
  PMID: ['pmid'],
  status: ['pubstate'],
  'title-short': ['shorttitle'],
  'citation-label': ['shorthand', 'label'],
  version: ['version'],
}
const NAMES = { translator: 'translator', 'container-author': 'bookauthor', director: 'director' }
const DATES = { issued: 'date', accessed: 'urldate', 'original-date': 'origdate', 'event-date': 'eventdate' }

/** Styles give capitals to the words of English titles only. These are babel's names for that language. */
const ENGLISH = /^(?:(?:us|uk)?english|american|british|canadian|australian|newzealand)$/i

function typeOf(type: string, kind: Kind, { source }: Fields): string {
  const named = OF_TYPES.get(source('entrysubtype')) ?? OF_TYPES.get(type)
  if (named || kind !== 'other') return named ?? OF_KINDS[kind]
  if (source('eprint')) return 'article'
  return source('url') ? 'webpage' : OF_KINDS.other
}

export function variablesOfEntry(type: string, kind: Kind, fields: Fields): Variables {
  const { source, rich, names } = fields
  const language = source('langid', 'language')
  const dates = Object.entries(DATES).filter(([, field]) => source(field))
  return {
    type: typeOf(type, kind, fields),
    texts: {
      ...Object.fromEntries(Object.entries(TEXTS).map(([variable, sources]) => [variable, rich(...sources)])),
      language: join('', ENGLISH.test(language) ? 'en' : language),
    },
    names: Object.fromEntries(Object.entries(NAMES).map(([role, field]) => [role, cslNamesOf(names(field))])),
    dates: Object.fromEntries(dates.map(([variable, field]) => [variable, dateFrom(plainText(rich(field)))])),
  }
}
