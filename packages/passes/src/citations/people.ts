// From a field such as `author` to names.
import { plainText } from '@crossdeck/ir'
import type { Creator } from '@retorquere/bibtex-parser'
import { defined } from '../drafts/fields.js'
import type { Tex } from './tex.js'
import type { Name, Names } from './work.js'

/** As in "al-Hakim" and "d'Alembert", but not in "de' Medici". */
const JOINS_ITS_NAME = /(?:[-\u2010]|(?<!\bde)['\u2019])$/

/** Two or three capitals pass for initials, as in "Hoare, CAR". In a name that is all capitals, a syllable is none. */
function withoutFalseInitials(given: string, family: string): string {
  if (/\p{Ll}/u.test(given + family)) return given
  return given.replace(/(?<!\p{L})\p{Lu}{2,}/gu, (word) =>
    /[AEIOUY]/.test(word.normalize('NFD')) ? word.charAt(0) + word.slice(1).toLowerCase() : word,
  )
}

function nameOf({ name, lastName, firstName, prefix, suffix }: Creator, tex: Tex): Name {
  const plain = (markup: string | undefined) => plainText(tex.inlinesOf(markup ?? ''))
  const sortsAs = plain(name ?? lastName)
  const particle = plain(prefix)
  const family = [particle, sortsAs].filter(Boolean).join(JOINS_ITS_NAME.test(particle) ? '' : ' ')
  const given = withoutFalseInitials(plain(firstName), sortsAs)
  return defined({ family, given: given || undefined, suffix: plain(suffix) || undefined, sortsAs })
}

export function namesOf(written: string, tex: Tex): Names {
  // The parser parts words only at plain spaces.
  const all = tex.names(written.replace(/\s|(?<!\\)~|&nbsp;/g, ' ')).map((creator) => nameOf(creator, tex))
  const people = all.filter(({ family, given }) => family !== 'others' || given)
  return { people, hasOthers: people.length < all.length }
}
