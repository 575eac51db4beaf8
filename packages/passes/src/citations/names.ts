import type { Name, Names, Work } from './work.js'

/** "J.-P." for Jean-Paul, and "J. R. R." for J.R.R. or for the JRR of some exports. */
export function initialsOf(given = ''): string {
  const words = given.split(/[\s.]+(?!-)/).flatMap((word) => (/^\p{Lu}{2,3}$/u.test(word) ? [...word] : word || []))
  const initial = (part: string) => `${/\p{L}\p{M}*/u.exec(part)?.[0] ?? part}.`
  return words.map((word) => word.split('-').filter(Boolean).map(initial).join('-')).join(' ')
}

/** "Ida Møller", or "I. Møller" with `initialsOf` for `shorten`. */
export const givenFirst = ({ given, family, suffix }: Name, shorten = (name = '') => name): string =>
  [shorten(given), family, suffix].filter(Boolean).join(' ')

/** "Møller, Ida". */
export const familyFirst = ({ given, family, suffix }: Name, shorten = (name = '') => name): string =>
  [family, shorten(given), suffix].filter(Boolean).join(', ')

/** Those under whose names a work is listed. */
export const creatorsOf = ({ authors, editors }: Work): Names => (authors.people.length > 0 ? authors : editors)

/** The editors, unless they stand in the authors' place. */
export const furtherEditorsOf = (work: Work): Name[] => (creatorsOf(work) === work.editors ? [] : work.editors.people)

export const isEdited = (work: Work): boolean => creatorsOf(work) === work.editors && work.editors.people.length > 0
