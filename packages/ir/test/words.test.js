import { describe, expect, test } from 'vitest'
import { english, loadWords, TRANSLATIONS } from '../src/words/index.ts'
import { languageTagOf } from '../src/words/tags.ts'
import { fill, fillCount } from '../src/words/words.ts'

test.each([
  ['de', 'de'],
  ['DE', 'de'],
  ['pt_BR', 'pt-BR'],
  ['zh_cn', 'zh-CN'],
  ['sr_Latn', 'sr-Latn'],
  ['es-419', 'es-419'],
  ['german', undefined],
  ['de_DE.UTF-8', undefined],
  ['de-DE-DE', undefined],
  ['', undefined],
])('the tag of "%s" is %s', (name, tag) => expect(languageTagOf(name)).toBe(tag))

test.each([
  ['de-AT', 'de'],
  ['pt', 'pt'],
  ['pt-AO', 'pt'],
  ['pt_BR', 'pt-BR'],
  ['zh', 'zh-Hans'],
  ['zh_CN', 'zh-Hans'],
  ['zh_TW', 'zh-Hant'],
  ['zh-HK', 'zh-Hant'],
  ['zh-Hans-HK', 'zh-Hans'],
  ['en-GB', 'en'],
  ['sr_Latn', 'en'],
  ['no such', 'en'],
  [undefined, 'en'],
])('%s gets the words of %s', async (name, lang) => expect((await loadWords(name)).lang).toBe(lang))

test('a value is put in as it is', () => {
  expect(fill('{first} and {last}', { first: '$& {last}', last: 0 })).toBe('$& {last} and 0')
})

test('a count has the form that its language gives it', async () => {
  const words = await loadWords('pl')
  const counts = [1, 3, 5, 22].map((count) => fillCount(words.content.slideCount, count, words))
  expect(counts).toEqual(['1 slajd', '3 slajdy', '5 slajdów', '22 slajdy'])
})

/** The names in each phrase, by where it stands. A plural is judged by its general form. */
const namesIn = (value) =>
  typeof value === 'string'
    ? (value.match(/\{\w+\}/g) ?? []).sort()
    : Object.fromEntries(Object.entries(value).map(([key, each]) => [key, namesIn(each.other ?? each)]))

describe.each([...TRANSLATIONS.keys()])('%s', (tag) => {
  test('has its own file, with the names that the English phrases have, and twelve months', async () => {
    const words = await loadWords(tag)
    expect(words.lang).toBe(tag)
    expect(namesIn(words)).toEqual(namesIn(english))
    expect(words.citations.months.split('|')).toHaveLength(12)
  })
})
