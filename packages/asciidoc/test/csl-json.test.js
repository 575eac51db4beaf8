import { expect, test } from 'vitest'
import { readCatalogue } from '../src/citations/catalogue.ts'
import { citing, plain } from './citing.js'
import { findAll } from './lowering.js'

const ARTICLE = {
  id: 'https://example.org/items/1',
  'citation-key': 'kelp',
  type: 'article-journal',
  title: 'Growth of <i>Ulva</i> at p < 0.05 & <script>',
  author: [{ family: 'Dam', 'non-dropping-particle': 'van', given: 'Ludwig' }, { literal: 'Sea Council' }],
  'container-title': 'Coasts',
  volume: 3,
  issue: '2',
  page: '1-10',
  issued: { 'date-parts': [['2021', 3]] },
  DOI: '10.1/a',
}
const fileOf = (...items) => `[\n${items.map((item) => JSON.stringify(item)).join(',\n')}\n]`
const cite = (body, json, names = 'a.json') =>
  citing(`:bibtex-file: ${names}\n:bibtex-style: apa`, `${body}\n\nbibliography::[]`, {
    'a.json': json,
    'b.bib': '@book{waves, author={Ana Roe}, title={Waves}, year=1999}',
  })

test('an item is cited by its key or its id, beside the works of a BibTeX file', async () => {
  const result = await cite(
    'cite:[kelp,waves] cite:[7]',
    fileOf(ARTICLE, { id: 7, type: 'book', title: 'Seas', issued: { raw: '1980-02' } }),
    'a.json, b.bib',
  )
  expect([result.paragraphs, result.warnings]).toEqual([['(van Dam & Sea Council, 2021; Roe, 1999) (Seas, 1980)'], []])
  expect(result.entries[0]).toBe(
    'van Dam, L., & Sea Council. (2021). Growth of Ulva at p < 0.05 & <script>. Coasts, 3(2), 1–10. https://doi.org/10.1/a',
  )
  expect(
    findAll(result.deck, 'span')
      .filter(({ format }) => format === 'emphasis')
      .map(plain),
  ).toContain('Ulva')
})

test.each(['doi:10.1/a', 'http://dx.doi.org/10.1/a'])('the DOI %s loses its prefix', async (DOI) => {
  const { deck } = await cite('cite:[kelp]', fileOf({ ...ARTICLE, DOI }))
  expect(findAll(deck, 'link').map(({ url }) => url)).toEqual(['https://doi.org/10.1/a'])
})

test('an address that is not of the web is no link', async () => {
  const { deck, entries } = await cite(
    'cite:[a]',
    fileOf({ id: 'a', type: 'webpage', title: 'A', URL: 'javascript:go()' }),
  )
  expect([entries, findAll(deck, 'link')]).toEqual([['A. (n.d.). javascript:go().'], []])
})

test.each(['a.json', 'a.json, b.bib'])('the start of a key in %s gets the whole key as a guess', async (names) => {
  const { warnings } = await cite(
    'cite:[vanDam]',
    fileOf({ ...ARTICLE, 'citation-key': 'vanDamGrowthUlva2021' }),
    names,
  )
  expect(warnings[0]).toMatch(/unknown-citation .*did you mean "vanDamGrowthUlva2021"\?/)
})

const BOOK = { id: 'a', type: 'book', title: 'A' }
test.each([
  ['a name as text', fileOf(ARTICLE, { ...BOOK, author: 'Roe' }), /^a.json:3 invalid-csl-json "author" is left out/],
  ['a wrong date', fileOf({ ...BOOK, issued: { 'date-parts': [2020] } }), /^a.json:2 invalid-csl-json "issued"/],
  ['a title that is no text', fileOf({ ...BOOK, title: {} }), /^a.json:2 invalid-csl-json "title"/],
  ['no type', fileOf({ id: 'a', title: 'A' }), /^a.json:2 invalid-csl-json .*"type"/],
  ['no id', fileOf(BOOK, null, { title: 'B' }), /^a.json:3 invalid-csl-json .*"id"/],
  ['an id used twice', fileOf(BOOK, ARTICLE, BOOK), /^a.json:4 invalid-csl-json an earlier/],
])('%s is one warning with its line', async (_what, json, warning) => {
  expect((await cite('cite:[a]', json)).warnings).toEqual([expect.stringMatching(warning)])
})

test('an item that nothing cites is not checked', async () => {
  expect((await cite('cite:[kelp]', fileOf(ARTICLE, { ...BOOK, author: 1 }))).warnings).toEqual([])
})

test('broken JSON and an unknown key name their lines', async () => {
  expect((await cite('cite:[a]', '[\n{"id": "a"\n"type": "book"}]')).warnings[0]).toMatch(/^a.json:3 invalid-csl-json/)
  expect((await cite('cite:[kelpp]', fileOf(ARTICLE))).warnings[0]).toMatch(/^talk.adoc:6 unknown-citation .*"kelp"\?/)
})

test('an editor gets the keys, entries and lines of the items', async () => {
  const open = (path) => ({ path, identity: path, text: () => fileOf(BOOK, ARTICLE) })
  const catalogue = await readCatalogue({ 'bibtex-file': 'a.json' }, [], { open })
  expect(catalogue.list().map(({ key }) => key)).toEqual(['a', 'kelp'])
  expect(catalogue.lookUp('kelp')).toEqual({
    text: expect.stringContaining('Ulva'),
    position: { file: 'a.json', line: 3 },
  })
})
