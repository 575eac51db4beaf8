import { plainText } from '@crossdeck/ir'
import { creatorsOf } from './names.js'
import type { Work } from './work.js'

export interface Order {
  (one: Work, other: Work): number
  /** The same for words and numbers. */
  compare(one: string, other: string): number
}

function sortKeyOf(work: Work): string[] {
  const names = creatorsOf(work).people.flatMap(({ sortsAs, given = '' }) => [sortsAs, given])
  return [names.join(' ') || plainText(work.title), work.year, plainText(work.title)]
}

/** By names, year and title, in the alphabet of a language. */
export function alphabeticalOrder(language = 'en'): Order {
  // Without the second, a language that `Intl` does not know would sort as the machine's does.
  const { compare } = new Intl.Collator([language, 'en'], { numeric: true })
  const keys = new Map<Work, string[]>()
  function keyOf(work: Work): string[] {
    const key = keys.get(work) ?? sortKeyOf(work)
    keys.set(work, key)
    return key
  }
  const order = (one: Work, other: Work) =>
    keyOf(one).reduce((found, part, index) => found || compare(part, keyOf(other)[index] ?? ''), 0)
  return Object.assign(order, { compare })
}
