// A work as citeproc-js takes it.
import { type Inline, plainText } from '@crossdeck/ir'
import { bareDoi, doiUrl } from '../doi.js'
import { join, linked, type Part } from '../phrases.js'
import { editionNumberOf, type Wording } from '../wording.js'
import type { Work } from '../work.js'
import type { Markup } from './markup.js'
import type { Item } from './processor.js'
import { type CslDate, cslNamesOf, dateFrom, isWebAddress } from './variables.js'

const mapValues = <From, To>(record: Record<string, From>, change: (value: From) => To | undefined) =>
  Object.fromEntries(
    Object.entries(record).flatMap(([name, value]) => {
      const changed = change(value)
      return changed ? [[name, changed] as const] : []
    }),
  )

function textsOf(work: Work, say: Wording): Record<string, Inline[]> {
  const { kind, edition } = work
  const numbered =
    kind === 'article' ? 'issue' : ['book', 'chapter', 'paper'].includes(kind) ? 'collection-number' : 'number'
  const texts: Record<string, Part> = {
    title: work.title,
    'container-title': work.container,
    publisher: work.publisher,
    'publisher-place': work.place,
    note: work.note,
    genre: kind === 'thesis' ? say.thesis(work) : work.genre,
    // A style makes its own words of a number.
    edition: String(editionNumberOf(edition) || edition),
    volume: work.volume,
    [numbered]: work.number,
    page: work.pages.replaceAll('\u2013', '-'),
    DOI: work.doi,
    URL: work.url,
    'citation-key': work.key,
  }
  return mapValues(texts, (text) => join('', text))
}

function issuedOf({ year, month }: Work): Record<string, CslDate> {
  if (!year) return {}
  return { issued: dateFrom(month && /^\d+$/.test(year) ? `${year}-${month}` : year) }
}

export function itemOf(id: string, work: Work, say: Wording, markup: Markup): Item {
  const { type, isComplete, ...own } = work.variables()
  const texts = { ...(!isComplete && textsOf(work, say)), ...own.texts }
  const names = {
    ...(!isComplete && { author: cslNamesOf(work.authors), editor: cslNamesOf(work.editors) }),
    ...own.names,
  }
  const doi = bareDoi(plainText(texts.DOI ?? []))
  const url = plainText(texts.URL ?? [])
  const addresses = { DOI: linked(doiUrl(doi), doi), URL: isWebAddress(url) ? linked(url) : [] }
  const plain = (text: string | undefined) => markup.text(text ?? '')
  return {
    ...mapValues(texts, (inlines) => markup.write(inlines)),
    ...mapValues(addresses, (inlines) => markup.write(inlines)),
    ...mapValues(names, (people) => (people.length > 0 ? people.map((name) => mapValues(name, plain)) : undefined)),
    ...mapValues({ ...issuedOf(work), ...own.dates }, (date) =>
      date.literal ? { literal: plain(date.literal) } : date,
    ),
    id,
    // citeproc-js tells only by this whose entry it has written.
    system_id: id,
    type,
  }
}
