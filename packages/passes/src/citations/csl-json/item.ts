// From an item of a CSL-JSON file to a work.

import { type Inline, plainText, type Span } from '@crossdeck/ir'
import { Parser } from 'htmlparser2'
import { defined } from '../../drafts/fields.js'
import { KEEPS_CASE, SMALL_CAPS } from '../csl/markup.js'
import { type CslDate, type CslName, dateFrom, isWebAddress, NAME_PARTS, type Variables } from '../csl/variables.js'
import { bareDoi } from '../doi.js'
import { join } from '../phrases.js'
import type { Kind, Name, Names, Work } from '../work.js'

export type Fields = Record<string, unknown>
type Warn = (message: string) => void

const ROLES = new Set(
  `author chair collection-editor compiler composer container-author contributor curator director editor editorial-director
  executive-producer guest host illustrator interviewer narrator organizer original-author performer producer recipient
  reviewed-author script-writer series-creator translator`.split(/\s+/),
)
const DATES = new Set(['accessed', 'available-date', 'event-date', 'issued', 'original-date', 'submitted'])
/** Older names, which exports still have. */
const RENAMED = new Map([
  ['journalAbbreviation', 'container-title-short'],
  ['shortTitle', 'title-short'],
])
/** Those that are shown. Exports have many more, of any shape. */
const MUST_BE_TEXT = new Set([
  'title',
  'container-title',
  'publisher',
  'publisher-place',
  'volume',
  'issue',
  'page',
  'DOI',
  'URL',
])

const KINDS = new Map<string, Kind>([
  ['article-journal', 'article'],
  ['article-magazine', 'article'],
  ['article-newspaper', 'article'],
  ['book', 'book'],
  ['chapter', 'chapter'],
  ['entry-dictionary', 'chapter'],
  ['entry-encyclopedia', 'chapter'],
  ['paper-conference', 'paper'],
  ['report', 'report'],
  ['thesis', 'thesis'],
])
/** Crossref gives these for CSL's own. */
const OF_CROSSREF = new Map([
  ['book-chapter', 'chapter'],
  ['journal-article', 'article-journal'],
  ['monograph', 'book'],
  ['posted-content', 'article'],
  ['proceedings-article', 'paper-conference'],
])

const SPANS = new Map<string, Pick<Span, 'format' | 'roles'>>([
  ['i', { format: 'emphasis' }],
  ['b', { format: 'strong' }],
  ['sub', { format: 'subscript' }],
  ['sup', { format: 'superscript' }],
  ['sc', { roles: [SMALL_CAPS] }],
])
/** The bracket of anything but the tags that CSL-JSON has. */
const PLAIN_BRACKET = /<(?!\/?(?:i|b|sub|sup|sc|span)>|span (?:class|style)="[^"<>]*">)/g

export const isRecord = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export function textOf(value: unknown): string | undefined {
  const only = Array.isArray(value) ? (value[0] ?? '') : value
  return typeof only === 'string' || typeof only === 'number'
    ? String(only)
        .replace(/[\r\n]+/g, ' ')
        .trim()
    : undefined
}

function richText(text: string): Inline[] {
  const root: Inline[] = []
  const open = [root]
  new Parser({
    onopentag(name, { class: role, style }) {
      const inlines: Inline[] = []
      const roles = role === KEEPS_CASE ? [KEEPS_CASE] : style?.includes(SMALL_CAPS) ? [SMALL_CAPS] : undefined
      open.at(-1)?.push({ type: 'span', ...(SPANS.get(name) ?? (roles && { roles })), inlines })
      open.push(inlines)
    },
    ontext: (value) => open.at(-1)?.push({ type: 'text', value }),
    onclosetag: () => open.pop(),
  }).end(text.replace(PLAIN_BRACKET, '&lt;'))
  return join('', root)
}

function readNames(value: unknown): CslName[] | undefined {
  if (!Array.isArray(value) || !value.every(isRecord)) return undefined
  // Crossref has `name` for a body.
  const names = value.map((name) => ({ literal: name.name, ...name }) as Fields)
  const read = names.map((name): CslName => Object.fromEntries(NAME_PARTS.map((part) => [part, textOf(name[part])])))
  return read.every(({ family, given, literal }) => family || given || literal) ? read : undefined
}

function readDate(value: unknown): CslDate | undefined {
  if (!isRecord(value)) return mapText(value, dateFrom)
  const { 'date-parts': parts, literal, raw, season, circa } = value
  if (!Array.isArray(parts)) return mapText(literal, (text) => ({ literal: text })) ?? mapText(raw, dateFrom)
  if (!parts.every(Array.isArray)) return undefined
  const date = dateFrom(parts.map((end) => end.filter(Boolean).join('-')).join('/'))
  if (date.literal) return undefined
  return date['date-parts']
    ? defined({ ...date, season: Number(season) || undefined, circa: circa ? true : undefined })
    : {}
}

function mapText(value: unknown, change: (text: string) => CslDate): CslDate | undefined {
  const text = textOf(value)
  return text ? change(text) : undefined
}

function variablesOf({ id: _id, type, ...fields }: Fields, warn: Warn): Variables {
  const written = textOf(type)
  if (!written) warn('this item has no "type", such as "book" or "article-journal"')
  const variables: Variables = {
    type: OF_CROSSREF.get(written ?? '') ?? (written || 'document'),
    isComplete: true,
    texts: {},
    names: {},
    dates: {},
  }
  const leaveOut = (name: string, shape: string) => warn(`"${name}" is left out, as it must be ${shape}`)
  for (const [name, value] of Object.entries(fields)) {
    if (value === null) continue
    if (ROLES.has(name)) {
      const names = readNames(value)
      if (names) variables.names[name] = names
      else leaveOut(name, 'a list such as [{ "family": "Roe", "given": "Ana" }]')
    } else if (DATES.has(name)) {
      const date = readDate(value)
      if (!date) leaveOut(name, 'a date such as { "date-parts": [[2020, 6]] }')
      else if (date.literal || date['date-parts']) variables.dates[name] = date
    } else {
      const text = textOf(value)
      if (text)
        variables.texts[RENAMED.get(name) ?? name] = name === 'URL' || name === 'DOI' ? join('', text) : richText(text)
      else if (text === undefined && MUST_BE_TEXT.has(name)) leaveOut(name, 'text')
    }
  }
  return variables
}

function nameOf({ literal, family, given, suffix, ...particles }: CslName): Name {
  const sortsAs = literal || family || given || ''
  const parts = [particles['dropping-particle'], particles['non-dropping-particle'], sortsAs].filter(Boolean)
  // Nothing stands after such as "al-" and "d’".
  const whole = parts.join(' ').replace(/(?<=[-'\u2019]) /g, '')
  return defined({ family: whole, given: family && !literal ? given : undefined, suffix, sortsAs })
}

const namesOf = (names: CslName[] = []): Names => ({ people: names.map(nameOf), hasOthers: false })

export function workOfItem(key: string, fields: Fields, warn: Warn): Work {
  const variables = variablesOf(fields, warn)
  const { type, texts, names, dates } = variables
  const rich = (name: string) => texts[name] ?? []
  const plain = (name: string) => plainText(rich(name))
  const kind = KINDS.get(type) ?? 'other'
  const isLink = isWebAddress(plain('URL'))
  const [year, month] = dates.issued?.['date-parts']?.[0] ?? []
  return defined({
    key,
    kind,
    variables: () => variables,
    authors: namesOf(names.author),
    editors: namesOf(names.editor),
    title: rich('title'),
    container: kind === 'book' ? [] : rich('container-title'),
    publisher: rich('publisher'),
    place: rich('publisher-place'),
    // An address that is no link is still shown.
    note: kind === 'other' && !isLink ? rich('URL') : [],
    genre: plain('genre'),
    edition: plain('edition'),
    volume: plain('volume'),
    number: plain('issue') || plain('number'),
    pages: plain('page').replace(/\s*[-\u2013\u2014]+\s*/g, '\u2013'),
    year: String(year ?? dates.issued?.literal ?? ''),
    month,
    doi: bareDoi(plain('DOI')),
    url: isLink ? plain('URL') : '',
  })
}
