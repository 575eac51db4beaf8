// The part of citeproc-js that is used here. The package has no types.
import type { Element } from './xml.js'

export interface Item {
  id: string
  type: string
  [variable: string]: unknown
}

/** One of a citation's works. */
export interface Cite {
  id: string
  prefix?: string
  suffix?: string
  locator?: string
  label?: string
  position?: number
  'near-note'?: boolean
  'first-reference-note-number'?: number
  'author-only'?: boolean
  'suppress-author'?: boolean
}

export interface System {
  retrieveItem(id: string): Item | undefined
  retrieveLocale(tag: string): Element
  /** What it returns follows the work's entry. */
  embedBibliographyEntry(id: string): string
  variableWrapper?(
    about: { itemData: Item; variableNames: string[]; context: string },
    before: string,
    html: string,
    after: string,
  ): string
}

export interface Engine {
  updateItems(ids: string[]): void
  makeCitationCluster(cites: Cite[]): string
  makeBibliography(filter?: { select: { field: string; value: string }[] }): false | [about: unknown, entries: string[]]
  getTerm(name: string, form?: string, plural?: number): string | undefined
}

export interface Processor {
  Engine: new (system: System, style: Element, language: string, overridesStyle: boolean) => Engine
  /** Gets its warnings, and prints them unless it is replaced. */
  debug(message: string): void
  /** The usual locale of each language, as in `de-DE`. */
  LANG_BASES: Record<string, string>
  POSITION_FIRST: number
  POSITION_SUBSEQUENT: number
  POSITION_IBID: number
  POSITION_IBID_WITH_LOCATOR: number
}

export const isProcessor = (module: unknown): module is Processor =>
  typeof module === 'object' && module !== null && 'Engine' in module && 'LANG_BASES' in module
