import { isPages } from '../wording.js'
import type { Engine } from './processor.js'

/** CSL's names for the units of a work, with abbreviations that authors use in any language. */
const UNITS: Record<string, string[]> = {
  page: ['p', 'pp'],
  chapter: ['ch', 'chap'],
  section: ['sec', 'sect'],
  paragraph: ['para'],
  figure: ['fig'],
  volume: ['vol'],
  book: [],
  column: [],
  folio: [],
  line: [],
  note: [],
  part: [],
  verse: [],
}

const bare = (word: string) => word.toLowerCase().replace(/\.$/, '')

/** The unit and the place in `12`, `ch. 2` or `Kap. 2`. CSL has no unit for such as `Theorem 2`. */
export function readLocator(written: string, engine: Engine): { label: string; locator: string } | undefined {
  const [, word = '', place = ''] = /^(\p{L}+\.|\p{L}+(?=\s)|[§¶]+)\s*(.+)$/u.exec(written) ?? []
  const wordsFor = (unit: string) =>
    ['long', 'short', 'symbol'].flatMap((form) => [0, 1].flatMap((plural) => engine.getTerm(unit, form, plural) || []))
  const [label] =
    Object.entries(UNITS).find(([unit, usual]) => [unit, ...usual, ...wordsFor(unit)].map(bare).includes(bare(word))) ??
    []
  const found = label ? { label, locator: place } : isPages(written) ? { label: 'page', locator: written } : undefined
  return found && { ...found, locator: found.locator.replace(/(?<=\d)\u2013(?=\d)/g, '-') }
}
