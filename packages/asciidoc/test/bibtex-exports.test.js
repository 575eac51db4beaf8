import { plainText } from '@crossdeck/ir'
import { describe, expect, test } from 'vitest'
import { ASTRONOMY_JOURNALS } from '../../passes/src/citations/journals.ts'
import { findAll, lowered } from './lowering.js'

const { raw } = String
const plain = (nodes) => plainText(nodes).replaceAll('\u00a0', ' ')

/** Lowers a body with each text as a BibTeX file: a.bib, b.bib and so on. */
async function read(body, texts, style = 'apa') {
  const files = Object.fromEntries([texts].flat().map((text, index) => [`${'abc'[index]}.bib`, text]))
  const result = await lowered(`:bibtex-style: ${style}\n\n== A\n\n${body}`, { files })
  return { ...result, text: plain(result.blocks) }
}

async function expectEntry(texts, expected, style) {
  const result = await read('bibitem:[k]', texts, style)
  expect([result.text, result.warnings]).toEqual([expected, []])
  return result
}

const book = (key) => `@book{${key}, author = {Ana Roe}, title = {Tides}, year = 2020}\n`
const formatsIn = (blocks) =>
  findAll(blocks, 'span').flatMap((span) => (span.format ? `${span.format} ${plain(span)}` : []))

describe('a key', () => {
  test.each([
    'roe__2020',
    '_roe_',
    'a**b',
    'a#b#',
    'a^b^c~d~',
    'c++',
    'a$$b',
    'a`b`',
    '2020A&A...641A...6P',
    'a->b<c>',
    'DBLP:conf/x/Roe20',
    'https://doi.org/10.1016/S0140-6736(20)30183-5',
    'müller–2020',
  ])('%s is no markup', async (key) => {
    const { text, warnings } = await read(`cite:[${key}] and cite:[${key}(3)]`, book(key))
    expect([text, warnings]).toEqual(['(Roe, 2020) and (Roe, 2020, p. 3)', []])
  })

  test.each([
    ['cite:[a__b] is __so__', '(Roe, 2020) is so'],
    ['_cite:[a__b] cite:[a__b]_', '(Roe, 2020) (Roe, 2020)'],
    ['* cite:[a__b] cite:[a__b]', '(Roe, 2020) (Roe, 2020)'],
    ['|===\na|cite:[a__b] cite:[a__b]\n|===', '(Roe, 2020) (Roe, 2020)'],
    [':key: a__b\n\ncite:[{key}]', '(Roe, 2020)'],
    ['cite: see[a__b]', '(see Roe, 2020)'],
    ['cite: see also[a__b(eq. (3))]', '(see also Roe, 2020, eq. (3))'],
    ['Please cite: https://example.org[this]', 'Please cite: this'],
    [raw`\cite:[a__b] +cite:[a__b]+ pass:[cite:[a__b\]]`, 'cite:[a__b] cite:[a__b] cite:[a__b]'],
    ['----\ncite:[a__b]\n----', 'cite:[a__b]'],
  ])('%j is %s', async (body, expected) => {
    const { text, warnings } = await read(body, book('a__b'))
    expect([text.trim(), warnings]).toEqual([expected, []])
  })

  test.each([
    ':slides-footer: cite:[A&A__1] cite:[A&A__1]\n\n== B',
    '[quote,Roe,Tides cite:[A&A__1]]\nWet.',
    '== On cite:[A&A__1] and cite:[A&A__1]',
    'Wet.footnote:[See cite:[A&A__1] and cite:[A&A__1].]',
  ])('is found in %j', async (body) => {
    const { deck, warnings } = await read(body, book('A&A__1'))
    expect([JSON.stringify(deck), warnings]).toEqual([expect.stringContaining('Roe, 2020'), []])
  })

  test('with the spaces that Scopus leaves is cited without them', async () => {
    expect((await read('cite:[VanRoe2020]', book('Van Roe2020'))).text).toBe('(Roe, 2020)')
  })
})

describe('HTML in a field', () => {
  test.each([
    ['<i>Ulva</i> &amp; CO<sub>2</sub>', 'Ulva & CO2', ['emphasis Ulva', 'subscript 2']],
    [raw`{\textless}i{\textgreater}Ulva{\textless}/i{\textgreater} \&amp; kelp`, 'Ulva & kelp', ['emphasis Ulva']],
    [raw`$\less$b$\greater$A$\less$/b$\greater$ {\&}amp$\mathsemicolon$ B`, 'A & B', ['strong A']],
    [raw`&lt;I&gt;A&lt;/I&gt; &amp;amp; &#x3b1;\&\#946;&eacute;`, 'A & αβé', ['emphasis A']],
    ['<scp>DNA</scp> of<br/><span class="nocase">pH</span> H<inf>2</inf>', 'DNA of pH H2', ['subscript 2']],
    ['<title>On <jats:italic>A</jats:italic></title>', 'On A', ['emphasis A']],
    [
      '<mml:math xmlns:mml="http://www.w3.org/1998/Math/MathML"><mml:msup><mml:mi>x</mml:mi><mml:mn>2</mml:mn></mml:msup></mml:math>',
      'x2',
      ['superscript 2'],
    ],
    ['a < b, c<d and e>f, List<T>, the <i> tag', 'a < b, c<d and e>f, List<T>, the <i> tag', []],
    [raw`R&D, AT\&T; x&not y`, 'R&D, AT&T; x&not y', []],
    ['<script>alert(1)</script>', '<script>alert(1)</script>', []],
  ])('%s', async (title, text, formats) => {
    const { blocks } = await expectEntry(`@article{k, author = {Roe}, title = {${title}}}`, `Roe. (n.d.). ${text}.`)
    expect(formatsIn(blocks)).toEqual(formats)
  })

  test('leaves a formula whole', async () => {
    const { blocks } = await read('bibitem:[k]', '@article{k, title = {<tex-math>$a<b &gt; c$</tex-math>}}')
    expect(findAll(blocks, 'inlineMath').map(({ formula }) => formula)).toEqual(['a<b > c'])
  })
})

test.each([
  ['Sept', 'Sep.'],
  ['june', 'Jun.'],
  ['{Sept.}', 'Sep.'],
  ['{{NOV 15}}', 'Nov.'],
  ['{3 March}', 'Mar.'],
  ['"12~" # jul # "/" # aug', 'Jul.'],
  ['{04}', 'Apr.'],
  [raw`{M{\"a}rz}`, 'Mar.'],
  ['okt', 'Oct.'],
  ['{juillet}', 'Jul.'],
])('month = %s is %s', async (month, expected) => {
  const { text, warnings } = await read('bibitem:[k]', `@article{k, title={A}, year=2020, month=${month}}`, 'ieee')
  expect([text, warnings]).toEqual([expect.stringContaining(`${expected} 2020`), []])
})

test('each command of NASA ADS is its journal', async () => {
  expect(ASTRONOMY_JOURNALS.get('apj')).toBe('The Astrophysical Journal')
  for (const [command, name] of ASTRONOMY_JOURNALS)
    await expectEntry(`@article{k, author={Roe}, title={A}, journal={\\${command}}}`, `Roe. (n.d.). A. ${name}.`)
})

describe('a string', () => {
  const entry = '@article{k, author={Roe}, title={A}, journal=j}'
  test.each([
    ['of an earlier file', ['@string{a="Sea"} @string{J=a # "s"}', entry], 'Seas'],
    ['of a later file', [entry, '@string{j="Seas"}'], 'Seas'],
    ['that is defined again', ['@string{j="Bays"}', `@string{j="Seas"} ${entry} @string{j="Ebbs"}`], 'Seas'],
    ["of BibTeX's styles", `@string{j=cacm} ${entry}`, 'Communications of the ACM'],
  ])('%s', (_what, texts, journal) => expectEntry(texts, `Roe. (n.d.). A. ${journal}.`))
})

describe('crossref', () => {
  const seas = '@book{p, author={Roe}, title={Seas}, subtitle={A guide}, shorttitle={S}, date={2020-05}, publisher={P}}'
  test.each([
    ['a chapter', `@inbook{k, title={Ebbs}, crossref={p}} ${seas}`, 'Roe. (2020). Ebbs. In Seas: A guide. P.'],
    ['a chapter without a title', `@inbook{k, crossref={p}} ${seas}`, 'Roe. (2020). Seas: A guide. P.'],
    [
      'its own book and date',
      `@incollection{k, title={Ebbs}, booktitle={Bays}, date=2021, crossref={p}} @book{p, author={Roe}, title={Seas}, subtitle={A guide}, year=2020}`,
      'Roe. (2021). Ebbs. In Bays.',
    ],
    [
      'a chapter of a volume',
      '@inbook{k, title={Ebbs}, crossref={v}} @book{v, title={Bays}, crossref={m}} @mvbook{m, author={Roe}, title={Works}, subtitle={All}, year=2020}',
      'Roe. (2020). Ebbs. In Bays.',
    ],
    [
      'an article',
      '@article{k, author={Roe}, title={Ebbs}, crossref={p}} @periodical{p, title={Seas}, year=2020}',
      'Roe. (2020). Ebbs. Seas.',
    ],
    ['xdata', '@book{k, author={Roe}, title={Ebbs}, xdata={x}} @xdata{x, publisher={P}}', 'Roe. (n.d.). Ebbs. P.'],
    [
      'a circle',
      '@book{k, author={Roe}, title={Ebbs}, crossref={p}} @book{p, year=2020, crossref={k}}',
      'Roe. (2020). Ebbs.',
    ],
  ])('of %s', (_what, text, expected) => expectEntry(text, expected))
})

test('a field of Web of Science may have spaces in its name', () =>
  expectEntry(
    '@article{ k,\nAuthor = {Roe, Ana},\nTitle = {{Ebbs}},\nEarly Access Date = {{NOV 2019}},\nYear = {{2020}},\n}',
    'Roe, A. (2020). Ebbs.',
  ))

test.each([
  ['Ana Roe\u00a0and\u00a0Bo\u00a0Lin', 'Roe, A., & Lin, B.'],
  ['A.~Roe and\u202fB.~Pe{\\~n}a', 'Roe, A., & Peña, B.'],
  ['family=Hakim, given=Tawfiq, prefix=al-, useprefix=true', 'al-Hakim, T.'],
  ['Tawfiq al-Hakim and al-Hakim, Ali', 'al-Hakim, T., & al-Hakim, A.'],
  ["family=Alembert, given=Jean, prefix=d'", 'd’Alembert, J.'],
  ['JIE LI and WANG, YI-AN', 'LI, J., & WANG, Y.-A.'],
  ['SMITH, JM and Hoare, CAR', 'SMITH, J. M., & Hoare, C. A. R.'],
])('the authors %s are %s', async (author, expected) => {
  const { text } = await read('bibitem:[k]', `@book{k, author={${author}}, title={A}}`)
  expect(text.replace("'", '’')).toBe(`${expected} (n.d.). A.`)
})

test.each([
  ['url={javascript:alert(1)}', 'javascript:alert(1)', []],
  ['url={ Java\nScript:alert(1)}', 'JavaScript:alert(1)', []],
  ['url={data:text/html,a}', 'data:text/html,a', []],
  ['doi={javascript:alert(1)}', 'javascript:alert(1)', []],
  [raw`note={\url{vbscript:a}}`, 'vbscript:a', []],
  [raw`note={\href{javascript:alert(1)}{Here}}`, 'Here', []],
  ['note={<a href="javascript:alert(1)">Here</a>}', 'Here', []],
  [raw`note={\href{https://a.org/b_c%20d}{Here}}`, 'Here', ['https://a.org/b_c%20d']],
  ['url={www.a.org}', 'www.a.org', ['https://www.a.org']],
  ['url={papers/a.pdf}', 'papers/a.pdf', ['papers/a.pdf']],
])('%s shows %s and links to %j', async (field, shown, urls) => {
  const { text, blocks } = await read('bibitem:[k]', `@misc{k, title={A}, ${field}}`)
  expect([text, findAll(blocks, 'link').map(({ url }) => url)]).toEqual([expect.stringContaining(shown), urls])
})

describe('a broken entry', () => {
  describe.each([
    ['a missing comma', '@book{x,\n title={a}\n year=1}', /comma.*line 3/],
    ['an open brace', '@book{x, title={a,\n year=1}', /never closed/],
    ['open braces', '@book{x, title={{{a,\n year=1}', /never closed/],
    ['an open quotation mark', '@book{x, title="a,\n year=1}', /never closed/],
    ['no end', '@book{x, title={a},', /never closed/],
    ['no comma after its key', '@book{x title={a}, year}', /comma.*line 1/],
  ])('with %s', (_what, broken, reason) => {
    const text = `${broken}\n${book('k')}`
    test('is silent, and spares the next', () => expectEntry(text, 'Roe, A. (2020). Tides.'))
    test('is a warning in both files once it is cited', async () => {
      const { warnings } = await read('cite:[x]', text)
      expect(warnings.toSorted()).toEqual([
        expect.stringMatching(new RegExp(`^a.bib:1 invalid-bibtex .*${reason.source}`)),
        expect.stringMatching(/^talk.adoc:5 unknown-citation .*cannot be read/),
      ])
    })
  })

  test.each([
    [`@book{x, title={{a},\n${book('k')}}}`, /"k" in line 2 of a.bib is inside the entry "x".*line 1/],
    [`\n% ${book('k')}`, /"k" in line 2 of a.bib is in a comment/],
    [book('k').slice(1), /"k" in line 1 of a.bib .* does not start as/],
  ])('%j loses a key, and says how', async (text, warning) => {
    expect((await read('cite:[k]', text)).warnings).toEqual([expect.stringMatching(warning)])
  })

  test('is a warning if a cited one inherits from it', async () => {
    const { warnings } = await read('cite:[k]', '@inbook{k, title={A}, crossref={x}}\n@book{x, title=')
    expect(warnings).toEqual([expect.stringMatching(/^a.bib:2 invalid-bibtex cannot read/)])
  })
})

test('a file that has changed is read again', async () => {
  await expectEntry(book('k'), 'Roe, A. (2020). Tides.')
  await expectEntry(book('k').replace('2020', '2021'), 'Roe, A. (2021). Tides.')
})
