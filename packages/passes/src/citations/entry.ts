// From the fields of a BibTeX or BibLaTeX entry to a work.

import { type Inline, plainText } from '@crossdeck/ir'
import { defined } from '../drafts/fields.js'
import { variablesOfEntry } from './csl/bibtex-variables.js'
import { bareDoi } from './doi.js'
import { monthOf } from './months.js'
import { namesOf } from './people.js'
import { addressIn, type Parser, Tex } from './tex.js'
import type { Kind, Work } from './work.js'

export interface Entry {
  type: string
  key: string
  /** In TeX. */
  fields: Record<string, string>
}

const KINDS: [Kind, ...types: string[]][] = [
  ['article', 'article'],
  ['book', 'book', 'mvbook', 'proceedings', 'collection', 'manual', 'booklet', 'reference'],
  ['chapter', 'incollection', 'inbook', 'inreference'],
  ['paper', 'inproceedings', 'conference'],
  ['thesis', 'thesis', 'phdthesis', 'mastersthesis'],
  ['report', 'techreport', 'report'],
]
/** In BibTeX, the title of an `inbook` is that of the book. */
const WITHOUT_CONTAINER: Partial<Record<Kind, Kind>> = { chapter: 'book', paper: 'article' }

/** BibLaTeX's `type` may be one of these in place of words. */
const TYPE_KEYS = /^(?:phdthesis|mathesis|techreport|resreport)$/

export function workOf({ type, key, fields }: Entry, parser: Parser, warn: (message: string) => void): Work {
  const tex = new Tex(parser, warn)
  const source = (...names: string[]) => names.map((name) => fields[name]?.trim()).find(Boolean) ?? ''
  const rich = (...names: string[]): Inline[] => tex.text(source(...names))
  const plain = (...names: string[]) => plainText(rich(...names))
  const address = (name: string) => addressIn(source(name))
  const titled = (title: string, subtitle: string) => tex.text([title, title && subtitle].filter(Boolean).join(': '))

  const journal = source('journal', 'journaltitle')
  const container = titled(journal || source('booktitle'), source(journal ? 'journalsubtitle' : 'booksubtitle'))
  const doi = bareDoi(address('doi'))
  // Any other address in that field is no DOI.
  const misplaced = /^[a-z][\w+.-]*:/i.test(doi) ? doi : ''
  const written = KINDS.find(([, ...types]) => types.includes(type))?.[0] ?? 'other'
  const kind = (container.length === 0 && WITHOUT_CONTAINER[written]) || written
  const [year = '', month = ''] = plain('date').split(/[-/]/)
  const isArxiv = /^arxiv$/i.test(source('archiveprefix', 'eprinttype'))
  return defined({
    key,
    kind,
    variables: () => variablesOfEntry(type, kind, { source, rich, names: (name) => namesOf(source(name), tex) }),
    authors: namesOf(source('author'), tex),
    editors: namesOf(source('editor'), tex),
    title: tex.text([source('title'), source('subtitle')].filter(Boolean).join(': ')),
    container: kind === 'book' ? [] : container,
    publisher: rich('publisher', 'school', 'institution', 'organization', 'howpublished'),
    place: rich('address', 'location'),
    // Zotero puts its own remarks there, which only a work without any other origin needs.
    note: kind === 'other' ? rich('note') : [],
    degree:
      kind === 'thesis' ? (type === 'mastersthesis' || source('type') === 'mathesis' ? 'master' : 'doctor') : undefined,
    genre: TYPE_KEYS.test(source('type')) ? '' : plain('type'),
    edition: plain('edition'),
    volume: plain('volume'),
    number: plain('number', 'issue'),
    pages: plain('pages').replace(/\s*[-\u2013\u2014]+\s*/g, '\u2013'),
    year: plain('year') || year,
    month: monthOf(plain('month') || month),
    doi: misplaced ? '' : doi,
    url: address('url') || (isArxiv && source('eprint') ? `https://arxiv.org/abs/${address('eprint')}` : misplaced),
  })
}
