// Formats a deck's citations by a CSL style. Whatever is wrong with the style, the deck is built, with a built-in one.
import { type Inline, messageOf } from '@crossdeck/ir'
import type { BibliographyRequest, Citation, DraftDeck, DraftInline } from '../../drafts/types.js'
import { visit } from '../../drafts/walk.js'
import type { PassContext } from '../../reading.js'
import { join } from '../phrases.js'
import type { CslSettings, StyleName } from '../settings.js'
import type { Cited, Sources } from '../sources.js'
import type { Work } from '../work.js'
import { Formatter } from './formatter.js'
import { findLocale, type Locale } from './locales.js'
import { isProcessor, type Processor } from './processor.js'
import { closeUp } from './spacing.js'
import { type CslStyle, readStyle } from './style-file.js'
import { citationsIn, turnsOf } from './turns.js'
import { CslFault } from './xml.js'

interface Csl {
  processor: Processor
  style: CslStyle
  locale: Locale
}

/** A deck's citations and entries, written out. */
interface Written {
  /** With its citations and lists still in it, and the text around them made to fit. */
  draft: DraftDeck
  citations: Map<Citation, DraftInline[]>
  /** In the order of the list. */
  entries: Map<Work, Inline[]>
}

const LOCALES = 'https://github.com/citation-style-language/locales'
const INSTALL =
  'run "npm install citeproc" where crossdeck is installed, or "npm install -g citeproc" if that is global'

export interface Prepared {
  /** The built-in style that comes nearest. */
  standIn: StyleName
  /** That of the style's words. */
  language?: string
  /** Where this is missing or gives nothing, a warning has said why. */
  write?(job: Job): Written | undefined
}

export async function prepareCsl(
  settings: CslSettings,
  language: string | undefined,
  { warn }: PassContext,
): Promise<Prepared> {
  let standIn: StyleName = 'ieee'
  try {
    const style = readStyle(settings)
    if (style.citesBy !== 'number') standIn = style.citesBy === 'note' ? 'chicago-author-date' : 'apa'
    const processor = settings.loadProcessor()
    if (!isProcessor(processor)) {
      warn(
        'missing-package',
        `a CSL style needs the package citeproc, so ${standIn} is used; ${INSTALL}`,
        settings.position,
      )
      return { standIn }
    }
    const locale = await findLocale(language, style, settings, processor)
    if (locale.missing)
      warn(
        'missing-file',
        `the style's words are English, as ${locale.missing} is not beside ${settings.file.path}; get it from ${LOCALES}`,
        settings.position,
      )
    return { standIn, language: locale.tag, write: (job) => writeByCsl({ processor, style, locale }, job, warn) }
  } catch (error) {
    if (!(error instanceof CslFault)) throw error
    warn('invalid-csl', `${error.message} (${standIn} is used in its place)`, error.position)
    return { standIn }
  }
}

interface Job {
  draft: DraftDeck
  cited: Map<Citation, Cited[]>
  /** The audience's works, in the order that counts unless the style sorts them. */
  works: Work[]
  builtIn: Sources
  /** The first that the audience sees. */
  list: BibliographyRequest | undefined
}

function writeByCsl(csl: Csl, job: Job, warn: PassContext['warn']): Written | undefined {
  const { processor, style } = csl
  const position = { file: style.path, line: style.root.line }
  const remarks = new Set<string>()
  const onEmpty = (works: Work[]) =>
    remarks.add(
      `this style shows nothing for ${works.map(({ key }) => `"${key}"`).join(' or ')}, so a built-in one stands in`,
    )
  const { debug } = processor
  processor.debug = (message) => remarks.add(`citeproc says of this style: ${message}`)
  try {
    const formatter = new Formatter({ ...csl, works: job.works, builtIn: job.builtIn, onEmpty })
    const citations = writeCitations(formatter, style, job)
    if (job.list && !style.hasBibliography)
      warn(
        'invalid-csl',
        `${style.path} has no <bibliography>, so it does not say how to write this list; remove the list, or choose another style`,
        job.list.position,
      )
    for (const remark of remarks) warn('invalid-csl', remark, position)
    return { draft: closeUp(job.draft, citations), citations, entries: formatter.entries }
  } catch (error) {
    const reason = messageOf(error).replace(/^citeproc-js error: /, '')
    warn('invalid-csl', `citeproc cannot use this style, so a built-in one stands in: ${reason}`, position)
    return undefined
  } finally {
    processor.debug = debug
  }
}

function writeCitations(formatter: Formatter, { citesBy }: CslStyle, { draft, cited }: Job): Written['citations'] {
  const turns = turnsOf(draft, cited, citesBy === 'note')
  const inFootnotes = new Set<Citation>()
  visit(draft, (node) => {
    if (node.type === 'pendingFootnote') for (const citation of citationsIn(node)) inFootnotes.add(citation)
  })
  const write = (citation: Citation, works: Cited[]): DraftInline[] => {
    const { form, prefix, position } = citation
    const inlines = formatter.citation(citation, works, turns.get(citation))
    if (citesBy !== 'note' || form === 'bibitem') return inlines
    if (inFootnotes.has(citation)) return form === 'citenp' ? join(' ', prefix, inlines) : inlines
    const names = form === 'citenp' ? join(' ', prefix, formatter.namesIn(works)) : []
    return [...names, { type: 'pendingFootnote', inlines: [{ type: 'span', roles: ['citation'], inlines }], position }]
  }
  return new Map([...cited].map(([citation, works]) => [citation, write(citation, works)]))
}
