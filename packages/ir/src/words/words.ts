import type { english, Plural } from './languages/en.js'

/** All that crossdeck says to an audience or a speaker, in one language. */
export type Words = typeof english

/** One group of words for a script. `lang` and `dir` are theirs, and not the deck's if its language has no words. */
export type Spoken<Group> = Group & Pick<Words, 'lang' | 'dir'>

export type PageWords = Spoken<Words['page']>

export const spoken = <Group>({ lang, dir }: Words, group: Group): Spoken<Group> => ({ lang, dir, ...group })

/** Puts each value in the place of its `{name}`. */
export const fill = (phrase: string, values: Record<string, string | number>): string =>
  phrase.replace(/\{(\w+)\}/g, (place, name: string) => String(values[name] ?? place))

/** The form of a phrase that goes with a `{count}`. */
export const fillCount = (phrase: Plural, count: number, { lang }: Words): string =>
  fill(phrase[new Intl.PluralRules(lang).select(count)] ?? phrase.other, { count })
