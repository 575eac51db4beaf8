import type { Inline } from '@crossdeck/ir'
import type { Variables } from './csl/variables.js'

/** A person, or without given names also a body such as the WHO. */
export interface Name {
  /** With its particles, as in "van Beethoven". */
  family: string
  given?: string
  /** Such as "Jr.". */
  suffix?: string
  /** The family name without its particles. */
  sortsAs: string
}

export interface Names {
  people: Name[]
  /** The list ends in `and others`. */
  hasOthers: boolean
}

/** What the styles tell apart. A `paper` is in a conference's proceedings. */
export type Kind = 'article' | 'book' | 'chapter' | 'paper' | 'thesis' | 'report' | 'other'

/** Something that can be cited. What its entry lacks is empty. */
export interface Work {
  key: string
  kind: Kind
  authors: Names
  editors: Names
  title: Inline[]
  /** The journal, book or proceedings that it is in. */
  container: Inline[]
  /** Or the school, the institution or the web site. */
  publisher: Inline[]
  place: Inline[]
  note: Inline[]
  /** For a thesis. */
  degree?: 'doctor' | 'master'
  /** The entry's own words for its kind, such as "Bachelor's thesis". */
  genre: string
  /** As it is written, such as "2" or "Second edition". */
  edition: string
  volume: string
  number: string
  pages: string
  year: string
  /** From 1. */
  month?: number
  doi: string
  url: string
  /** What a CSL style knows of it, besides or in place of the fields above. Only such a style has it read. */
  variables(): Variables
}
