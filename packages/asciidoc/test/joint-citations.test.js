import { expect, test } from 'vitest'
import { citing, plain } from './citing.js'
import { findAll } from './lowering.js'

const book = (key, author, year, title = key) => `@book{${key}, author={${author}}, title={${title}}, year=${year}}\n`
const BIB = [
  book('r19', 'Ana Roe', 2019),
  book('r20a', 'Ana Roe', 2020),
  book('r20b', 'Ana Roe', 2020),
  book('other', 'Zed Roe', 2018),
  book('lin', 'Bo Lin', 2021),
  book('oe', 'Ida Öberg', 2000),
].join('')
const cite = (header, body, bib = BIB) => citing(header, `${body}\n\nbibliography::[]`, { 'a.bib': bib })

test.each([
  ['apa', 'cite:[r20b,lin,r19,r20a]', '(Lin, 2021; Roe, 2019, 2020a, 2020b)'],
  ['apa', 'citenp:[r20a,r19,lin]', 'Lin (2021); Roe (2019, 2020)'],
  ['apa', 'cite:[other,r19]', '(Roe, 2019; Roe, 2018)'],
  ['apa', 'cite:[lin(3),LIN(5),lin(3)]', '(Lin, 2021, pp. 3, 5)'],
  ['chicago-author-date', 'cite:[r20b,lin,r19,r20a]', '(Roe 2019, 2020a, 2020b; Lin 2021)'],
  ['chicago-author-date', 'cite:[r19(328),r20a(475)]', '(Roe 2019, 328; 2020, 475)'],
  ['ieee', 'cite:[r19,r20a,r20b,lin,oe] cite:[oe,r20b,r19,r20a,r19]', '[1–5] [1–3, 5]'],
])('in %s, %s is %s', async (style, body, expected) => {
  expect((await cite(`:bibtex-style: ${style}`, body)).paragraphs).toEqual([expected])
})

test('each year of a merged citation links to its own entry', async () => {
  const links = findAll((await cite(':bibtex-style: apa', 'cite:[r20a,r19]')).deck, 'xref')
  expect(links.map((link) => `${link.target}: ${plain(link)}`)).toEqual(['r19: Roe, 2019', 'r20a: 2020'])
})

test('the letters of a year go on after z', async () => {
  const keys = Array.from({ length: 54 }, (_, index) => `k${index}`)
  const { entries } = await cite(
    ':bibtex-style: apa',
    `cite:[${keys}]`,
    keys.map((key) => book(key, 'A Roe', 2020)).join(''),
  )
  const letters = entries.map((entry) => /2020(\w+)/.exec(entry)[1])
  expect([0, 25, 26, 27, 51, 52].map((index) => letters[index])).toEqual(['a', 'z', 'aa', 'ab', 'az', 'ba'])
})

test.each([
  ['de', '(Öberg, 2000; Roe, 2019)'],
  ['sv', '(Roe, 2019; Öberg, 2000)'],
])('names are sorted by the alphabet of %s', async (lang, expected) => {
  expect((await cite(`:bibtex-style: apa\n:lang: ${lang}`, 'cite:[r19,oe]')).paragraphs).toEqual([expected])
})
