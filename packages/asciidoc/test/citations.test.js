import { plainText } from '@crossdeck/ir'
import { stripNotes } from '@crossdeck/passes/internal'
import { describe, expect, test } from 'vitest'
import { findAll, lowered } from './lowering.js'

const BIB = String.raw`@string{cl = "Coastal Letters"}
@article{tides, author = {M{\o}ller, Ida and Roe, Ana}, title = {Tides of the {North Sea}}, journal = cl,
  volume = 3, number = 2, pages = {1--10}, month = mar, year = 2021, doi = {10.1/a\_b}}
@book{waves, author = {Ludwig van Dam}, title = {Waves}, edition = 2, publisher = {Wiley and Sons}, address = {Oslo}, year = 1999}
@incollection{part, author = {Jean-Luc Bo and A. Lin and C. Ho}, title = {Why?}, booktitle = {Seas}, editor = {Lee, Ann},
  publisher = {Springer}, pages = {33-58}, year = 2019}
@techreport{who, author = {{World Health Organization}}, title = {Floods}, institution = {WHO}, number = 12, year = 2004}
@phdthesis{thesis, author = {Ida M{\o}ller}, title = {Ebbs}, school = {Bergen}, year = 2021}
@online{site, title = {Tide tables}, url = {https://example.org/a_b%20c}}
`
const cite = (body, header = '', bib = BIB) =>
  lowered(`:bibtex-file: a.bib\n${header}\n\n== A\n\n${body}`, { files: { 'a.bib': bib } })
const plain = (nodes) => plainText(nodes).replaceAll('\u00a0', ' ')
const textOf = async (body, header, bib) => plain((await cite(`${body}\n\nbibliography::[]`, header, bib)).blocks[0])
const entriesOf = ({ deck }) => findAll(deck, 'listItem').map(plain)

describe.each([
  [
    'ieee',
    ['[1]', '[1; 2, p. 12]', '[1]', '[1–3]', 'see [1, pp. 3–5]', '[1, ch. 2]'],
    [
      '[1] I. Møller and A. Roe, “Tides of the North Sea,” Coastal Letters, vol. 3, no. 2, pp. 1–10, Mar. 2021, doi: 10.1/a_b.',
      '[2] L. van Dam, Waves, 2nd ed. Oslo: Wiley and Sons, 1999.',
      '[3] J.-L. Bo, A. Lin, and C. Ho, “Why?” in Seas, A. Lee, Ed. Springer, 2019, pp. 33–58.',
      '[4] World Health Organization, “Floods,” WHO, Tech. Rep. 12, 2004.',
      '[5] I. Møller, “Ebbs,” Ph.D. dissertation, Bergen, 2021.',
      '[6] “Tide tables.” [Online]. Available: https://example.org/a_b%20c',
    ],
  ],
  [
    'apa',
    [
      '(Møller & Roe, 2021)',
      '(van Dam, 1999, p. 12; Møller & Roe, 2021)',
      'Møller and Roe (2021)',
      '(Bo et al., 2019; van Dam, 1999; Møller & Roe, 2021)',
      '(see van Dam, 1999, pp. 3–5)',
      '(van Dam, 1999, ch. 2)',
    ],
    [
      'Bo, J.-L., Lin, A., & Ho, C. (2019). Why? In A. Lee (Ed.), Seas (pp. 33–58). Springer.',
      'van Dam, L. (1999). Waves (2nd ed.). Wiley and Sons.',
      'Møller, I. (2021). Ebbs [Doctoral dissertation, Bergen].',
      'Møller, I., & Roe, A. (2021). Tides of the North Sea. Coastal Letters, 3(2), 1–10. https://doi.org/10.1/a_b',
      'Tide tables. (n.d.). https://example.org/a_b%20c',
      'World Health Organization. (2004). Floods (No. 12). WHO.',
    ],
  ],
  [
    'chicago-author-date',
    [
      '(Møller and Roe 2021)',
      '(Møller and Roe 2021; van Dam 1999, 12)',
      'Møller and Roe (2021)',
      '(Møller and Roe 2021; van Dam 1999; Bo, Lin, and Ho 2019)',
      '(see van Dam 1999, 3–5)',
      '(van Dam 1999, ch. 2)',
    ],
    [
      'Bo, Jean-Luc, A. Lin, and C. Ho. 2019. “Why?” In Seas, edited by Ann Lee, 33–58. Springer.',
      'van Dam, Ludwig. 1999. Waves. 2nd ed. Oslo: Wiley and Sons.',
      'Møller, Ida. 2021. “Ebbs.” PhD diss., Bergen.',
      'Møller, Ida, and Ana Roe. 2021. “Tides of the North Sea.” Coastal Letters 3 (2): 1–10. https://doi.org/10.1/a_b.',
      '“Tide tables.” n.d. https://example.org/a_b%20c.',
      'World Health Organization. 2004. “Floods.” Technical report 12. WHO.',
    ],
  ],
])('%s', (style, citations, entries) => {
  const header = `:bibtex-style: ${style}`
  test('citations', async () => {
    const written = [
      'cite:[tides]',
      'cite:[tides, waves(12)]',
      'citenp:[tides]',
      'cite:[tides,waves,part]',
      'cite:see[waves(3--5)]',
      'cite:[waves(ch. 2)]',
    ]
    expect(await Promise.all(written.map((each) => textOf(each, header)))).toEqual(citations)
  })
  test('entries', async () => {
    const result = await cite('cite:[tides,waves,part,who,thesis,site]\n\nbibliography::[]', header)
    expect([entriesOf(result), result.warnings]).toEqual([entries, []])
  })
})

test('a citation links to its entry, wherever it stands, and a key that is an id already gets another', async () => {
  const { deck, warnings } = await cite(
    '.On cite:[tides]\n|===\n|cite:[waves]\na|cite:[who]\n|===\n\nAnd.footnote:[See cite:[part].] <<tides>>\n\n[#waves]\n== By citenp:[thesis]\n\nbibliography::[]',
  )
  const ids = ['tides', 'bib-waves', 'who', 'part', 'thesis']
  expect(findAll(deck, 'listItem').map(({ id }) => id)).toEqual(ids)
  expect([new Set(findAll(deck, 'xref').map(({ target }) => target)), warnings]).toEqual([new Set(ids), []])
})

test('a key is found as it was typed', async () => {
  expect(await textOf("cite:[O'Bo--a&b...c]", '', "@book{O'Bo--a&b...c, title={A}}")).toBe('[1]')
})

test('works of the same people and year get letters', async () => {
  const bib = '@book{b, author={A Roe}, title={Waves}, year=2020}\n@book{a, author={A Roe}, title={Ebbs}, year=2020}'
  expect(await textOf('cite:[b,a]', ':bibtex-style: apa', bib)).toBe('(Roe, 2020a, 2020b)')
})

test('what only a note or a hidden slide cites is neither listed nor numbered, and leaves no trace', async () => {
  const result = await cite(
    '[.notes]\ncite:[who,waves]\n\ncite:[waves]\n\n[visibility=hidden]\n== B\n\ncite:[part]\n\n== C\n\nbibliography::[]',
  )
  expect(entriesOf(result)).toEqual([expect.stringMatching(/^\[1\] L. van Dam/)])
  expect(plain(result.slides[0].notes)).toBe('[1, World Health Organization 2004]')
  expect(JSON.stringify(stripNotes(result.deck))).not.toMatch(/Health|who|Seas|"part"/)
})

test('bibitem gives the entry in place, and adds nothing to the list', async () => {
  const result = await cite('bibitem:[waves] cite:[who]\n\nbibliography::[]')
  expect([plain(result.blocks[0]), entriesOf(result).length]).toEqual([
    'L. van Dam, Waves, 2nd ed. Oslo: Wiley and Sons, 1999. [1]',
    1,
  ])
})

test.each([
  [':bibtex-order: alphabetical', 'cite:[waves] cite:[part]', '[2] [1]'],
  [':bibtex-citation-template: /$id/', 'cite:[waves]', '/1/'],
  ['', 'cite:[WAVES]', '[1]'],
  ['', '[quote,A <b>,Waves cite:[waves]]\nWet.', 'Wet.\nA <b>\nWaves [1]'],
  [
    '',
    String.raw`\cite:[waves] +cite:[waves]+ recite:[waves] I cite: it [1]`,
    'cite:[waves] cite:[waves] recite:[waves] I cite: it [1]',
  ],
])('with "%s", %s is %s', async (header, body, expected) => expect(await textOf(body, header)).toBe(expected))

test('the file may be named by the list, or be found beside the deck', async () => {
  const files = { 'a.bib': BIB }
  const named = await lowered('== A\n\ncite:[waves]\n\nbibliography::a.bib[apa]', { files })
  const found = await lowered('== A\n\ncite:[waves]\n\nbibliography::[]', { files })
  expect([named, found].map(({ blocks }) => plain(blocks[0]))).toEqual(['(van Dam, 1999)', '[1]'])
})

test.each([
  [
    'Google Scholar',
    String.raw`@article{k, title={Is p< 0.05 in $O(n)$ 5% \& more}, author={Kaiser, {\L}ukasz and Garc{\'\i}a, JM and others}, journal={Nature}, year={2017}}`,
    'Kaiser, Ł., García, J. M., et al. (2017). Is p< 0.05 in O(n) 5% & more. Nature.',
  ],
  [
    'Zotero',
    String.raw`@book{k,
	title = {The {\textless}b{\textgreater} of \textit{{E}. coli}},
	abstract = {Costs $5, write to a@example.org},
	author = {{\"O}zt{\"u}rk, {\c{C}}a{\u{g}}r{\i}}, month = jan, year = {2019}, note = {Publisher: X},
	file = {PDF:C\:\\Users\\a.pdf:application/pdf},
}`,
    'Öztürk, Ç. (2019). The <b> of E. coli.',
  ],
  [
    'JabRef',
    String.raw`% Encoding: UTF-8
@InProceedings{k, author = {King, Jr., Martin}, title = {On \LaTeX}, crossref = {p}}
@Proceedings{p, title = {Meeting}, date = {2020-06-02}, location = {Oslo}, publisher = {ACM}}
@Comment{jabref-meta: databaseType:biblatex;}`,
    'King, M., Jr. (2020). On LaTeX. In Meeting. ACM.',
  ],
  [
    'a hand',
    String.raw`@misc{k, author="Ana Roe", title="Page", howpublished={\url{https://a.org/b_c%20d}}}`,
    'Roe, A. (n.d.). Page. https://a.org/b_c%20d.',
  ],
])('a file from %s', async (_origin, bib, entry) => {
  const result = await cite('bibitem:[k]', ':bibtex-style: apa', bib)
  expect([plain(result.blocks), result.warnings]).toEqual([entry, []])
})

test.each([
  ['an unknown key', 'One\ncite:[wavs]', '', BIB, /^talk.adoc:7 unknown-citation .*"wavs".*did you mean "waves"/],
  [
    'an undefined string',
    'cite:[k]',
    '',
    '\n@article{k, title={a}, journal=jx}',
    /^a.bib:2 invalid-bibtex no @string defines "jx"/,
  ],
  ['an unknown command', 'cite:[k]', '', '@book{k, title={a \\mine b}}', /^a.bib:1 invalid-bibtex .*\\mine/],
  [
    'a key used twice',
    'cite:[k]',
    '',
    '@book{k, title={a}}\n@book{k, title={b}}',
    /^a.bib:2 invalid-bibtex an earlier/,
  ],
  ['an unknown style', 'cite:[waves]', ':bibtex-style: harvard', BIB, /^talk.adoc:2 invalid-value .*ieee, apa/],
  ['a missing file', 'cite:[waves]', ':bibtex-file: b.bib', BIB, /^talk.adoc:\d missing-file b.bib/],
  ['nothing cited', 'Text', '', BIB, /^talk.adoc:8 empty-bibliography/],
])('%s is one warning with its line', async (_what, body, header, bib, warning) => {
  expect((await cite(`${body}\n\nbibliography::[]`, header, bib)).warnings).toEqual([expect.stringMatching(warning)])
})

test('numbers without a list are a warning, and names are not', async () => {
  expect((await cite('cite:[waves]')).warnings).toEqual([expect.stringMatching(/^talk.adoc:6 no-bibliography/)])
  expect((await cite('cite:[waves]', ':bibtex-style: apa')).warnings).toEqual([])
})

test('an entry with no-break spaces between its fields is read', async () => {
  const bib = '@book{a,\n__author_=_{Ana Roe},_year__= 2021,\n__title = {Tides}}'.replaceAll('_', '\u00a0')
  expect(entriesOf(await cite('cite:[a]\n\nbibliography::[]', '', bib))).toEqual(['[1] A. Roe, Tides. 2021.'])
})

describe("the words are those of the deck's language", () => {
  const BODY = 'cite:[tides(3-5)] cite:[waves] cite:[part] cite:[thesis] cite:[site]\n\nbibliography::[]'

  test('in the list', async () => {
    expect(entriesOf(await cite(BODY, ':lang: de'))).toEqual([
      '[1] I. Møller und A. Roe, „Tides of the North Sea“, Coastal Letters, Bd. 3, Nr. 2, S. 1–10, März 2021, doi: 10.1/a_b.',
      '[2] L. van Dam, Waves, 2. Aufl. Oslo: Wiley and Sons, 1999.',
      '[3] J.-L. Bo, A. Lin und C. Ho, „Why?“, in Seas, A. Lee, Hrsg. Springer, 2019, S. 33–58.',
      '[4] I. Møller, „Ebbs“, Dissertation, Bergen, 2021.',
      '[5] „Tide tables“. [Online]. Verfügbar unter: https://example.org/a_b%20c',
    ])
  })

  test.each([
    [':lang: pl', 'Møller i Roe (2021, s. 3) (Bo i in., 2019; Tide tables, b.d.)'],
    [':lang: pl\n:bibtex-locale: en-US', 'Møller and Roe (2021, p. 3) (Bo et al., 2019; Tide tables, n.d.)'],
  ])('in the text, with %j', async (header, expected) => {
    expect(await textOf('citenp:[tides(3)] cite:[part,site]', `:bibtex-style: apa\n${header}`)).toBe(expected)
  })
})
