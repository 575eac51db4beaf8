// From the fields of a BibTeX or BibLaTeX entry to a work.

import { type Inline, plainText } from '@crossdeck/ir'
import type { Creator } from '@retorquere/bibtex-parser'
import { defined } from '../drafts/fields.js'
import { addressIn, type Parser, Tex } from './tex.js'
import type { Kind, Name, Names, Work } from './work.js'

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
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec']

/** BibLaTeX's `type` may be one of these in place of words. */
const TYPE_KEYS = /^(?:phdthesis|mathesis|techreport|resreport)$/

function nameOf({ name, lastName, firstName, prefix, suffix }: Creator, tex: Tex): Name {
  const plain = (markup: string | undefined) => plainText(tex.inlinesOf(markup ?? '')) || undefined
  const sortsAs = plain(name ?? lastName) ?? ''
  const family = [plain(prefix), sortsAs].filter(Boolean).join(' ')
  return defined({ family, given: plain(firstName), suffix: plain(suffix), sortsAs })
}

function namesOf(written: string, tex: Tex): Names {
  const all = tex.names(written).map((creator) => nameOf(creator, tex))
  const people = all.filter(({ family, given }) => family !== 'others' || given)
  return { people, hasOthers: people.length < all.length }
}

function monthOf(written: string): number | undefined {
  const month = Number(written) || MONTHS.indexOf(written.slice(0, 3).toLowerCase()) + 1
  return Number.isInteger(month) && month >= 1 && month <= 12 ? month : undefined
}

export function workOf({ type, key, fields }: Entry, parser: Parser, warn: (message: string) => void): Work {
  const tex = new Tex(parser, warn)
  const source = (...names: string[]) => names.map((name) => fields[name]?.trim()).find(Boolean) ?? ''
  const rich = (...names: string[]): Inline[] => tex.text(source(...names))
  const plain = (...names: string[]) => plainText(rich(...names))
  const address = (name: string) => addressIn(source(name))

  const container = rich('journal', 'journaltitle', 'booktitle')
  const written = KINDS.find(([, ...types]) => types.includes(type))?.[0] ?? 'other'
  const kind = (container.length === 0 && WITHOUT_CONTAINER[written]) || written
  const [year = '', month = ''] = plain('date').split(/[-/]/)
  const isArxiv = /^arxiv$/i.test(source('archiveprefix', 'eprinttype'))
  return defined({
    key,
    kind,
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
    doi: address('doi').replace(/^(?:https?:\/\/(?:dx\.)?doi\.org\/|doi:)/i, ''),
    url: address('url') || (isArxiv && source('eprint') ? `https://arxiv.org/abs/${address('eprint')}` : ''),
  })
}
