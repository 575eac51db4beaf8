// What a CSL style can ask of a work. The names are those of the CSL specification, version 1.0.2.
import type { Inline } from '@crossdeck/ir'
import type { Name, Names } from '../work.js'

export const NAME_PARTS = [
  'family',
  'given',
  'suffix',
  'dropping-particle',
  'non-dropping-particle',
  'literal',
] as const
export type CslName = Partial<Record<(typeof NAME_PARTS)[number], string>>

export interface CslDate {
  /** Year, month and day, as far as they are known. A range has two of them. */
  'date-parts'?: number[][]
  /** Such as "in press". */
  literal?: string
  season?: number
  circa?: boolean
}

export interface Variables {
  type: string
  /** They are all there is to know, as the work came in CSL-JSON. */
  isComplete?: boolean
  texts: Record<string, Inline[]>
  names: Record<string, CslName[]>
  dates: Record<string, CslDate>
}

/** The last name of a list that ends in `and others`, for which CSL has no sign. It is a character for private use. */
export const OTHERS = '\ue012'

function cslNameOf({ family, given, suffix, sortsAs }: Name): CslName {
  if (!given) return { literal: [family, suffix].filter(Boolean).join(' ') }
  const particle = family.endsWith(sortsAs) ? family.slice(0, family.length - sortsAs.length).trim() : ''
  return { family: particle ? sortsAs : family, 'non-dropping-particle': particle, given, suffix }
}

export const cslNamesOf = ({ people, hasOthers }: Names): CslName[] => [
  ...people.map(cslNameOf),
  ...(hasOthers && people.length > 0 ? [{ literal: OTHERS }] : []),
]

/** A date as in ISO 8601, such as `2020-06` or `2019/2020`. Any other is shown as it is written. */
export function dateFrom(written: string): CslDate {
  const ends = written.split('/').map((end) => /^(-?\d{1,4})(?:-(\d\d?)(?:-(\d\d?)(?:T.*)?)?)?$/.exec(end.trim()))
  const parts = ends.map((end) => end?.slice(1).filter(Boolean).map(Number) ?? [])
  const isRead = parts.length <= 2 && parts.every(({ length }) => length > 0 && length === parts[0]?.length)
  return isRead ? { 'date-parts': parts } : { literal: written }
}

export const isWebAddress = (text: string): boolean => /^(?:https?|ftp):\/\//i.test(text)
