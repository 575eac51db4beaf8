import { stripNotes } from '@crossdeck/passes/internal'
import { describe, expect, test } from 'vitest'
import { citing, plain } from './citing.js'
import { findAll } from './lowering.js'

const BIB = String.raw`
@article{roe, author={Roe, Ana and van Dam, Lu}, title={Tides}, journal={Coasts}, number=2, pages={1--10}, date={2020-03-04}}
@book{ebbs, author={Roe, Ana and van Dam, Lu}, title={Ebbs}, year=2020, edition={Second}, series={Seas}, translator={Ho, Cy}}
@book{lin, author={Lin, Bo}, title={Bays}, year=2021}
@book{many, author={Bo, Di and others}, title={Fjords}, year=2001}
@online{odd, title={On \textit{E. coli} in $O(n)$ at x<y \& \$' more}, url={https://example.org/?a=1&b="2"}}
@online{script, title={Script}, url={javascript:go()}}`

const styleOf = (kind, citation, bibliography = '', attributes = '') => `<?xml version="1.0"?>
<style xmlns="http://purl.org/net/xbiblio/csl" class="${kind}" version="1.0" ${attributes}>
<info><id>test</id></info>
<macro name="place"><group delimiter=" "><label variable="locator" form="short"/><text variable="locator"/></group></macro>
<macro name="names"><names variable="author"><name form="short" and="text"/></names></macro>
<macro name="year"><date variable="issued"><date-part name="year"/></date></macro>
${citation}
${bibliography}
</style>`
const listOf = (layout) => `<bibliography><layout><group delimiter=". ">${layout}</group></layout></bibliography>`
const BY_YEAR = `<citation disambiguate-add-year-suffix="true" collapse="year">
<sort><key macro="names"/></sort>
<layout prefix="(" suffix=")" delimiter="; "><group delimiter=", "><text macro="names"/><text macro="year"/><text macro="place"/></group></layout>
</citation>`
const SORTED = `<bibliography subsequent-author-substitute="--"><sort><key macro="names"/><key variable="title"/></sort>
<layout><group delimiter=". "><text macro="names"/><text macro="year"/><text variable="title" font-style="italic"/><text variable="URL"/></group></layout>
</bibliography>`
const AUTHOR_DATE = styleOf('in-text', BY_YEAR, SORTED)
const NUMERIC = styleOf(
  'in-text',
  `<citation collapse="citation-number"><sort><key variable="citation-number"/></sort>
<layout vertical-align="sup" delimiter=","><text variable="citation-number"/></layout></citation>`,
  `<bibliography second-field-align="flush"><layout><text variable="citation-number" suffix="."/><text variable="title"/></layout></bibliography>`,
)
const NOTES = styleOf(
  'note',
  `<citation><layout suffix="." delimiter="; "><group delimiter=", "><choose>
<if position="ibid-with-locator"><text term="ibid"/><text macro="place"/></if>
<else-if position="ibid"><text term="ibid"/></else-if>
<else-if position="subsequent"><text macro="names"/><text variable="first-reference-note-number" prefix="note "/></else-if>
<else><text macro="names"/><text variable="title"/><text macro="place"/></else>
</choose></group></layout></citation>`,
)

const cite = (style, body, header = '', files = {}) =>
  citing(`:bibtex-style: styles/a.csl\n${header}`, body, { 'a.bib': BIB, 'styles/a.csl': style, ...files })
const listed = (style, body, ...rest) => cite(style, `${body}\n\nbibliography::[]`, ...rest)
const linksOf = ({ deck }) => findAll(deck, 'xref').map((link) => `${link.target}: ${plain(link)}`)
const spansOf = ({ deck }, format) =>
  findAll(deck, 'span')
    .filter((span) => span.format === format)
    .map(plain)

describe('a style of authors and years', () => {
  test.each([
    ['cite:[roe,lin,ebbs]', '(Lin, 2021; Roe and van Dam, 2020b, 2020a)'],
    ['cite:see[roe,lin]', '(see Lin, 2021; Roe and van Dam, 2020)'],
    ['citenp:[lin(3-5)]', 'Lin (2021, pp. 3–5)'],
    ['cite:[lin(ch. 2)] cite:[lin(Theorem 2)]', '(Lin, 2021, chap. 2) (Lin, 2021, Theorem 2)'],
    ['cite:[many]', '(Bo et al., 2001)'],
    ['bibitem:[roe] cite:[roe,ebbs]', expect.stringMatching(/^Roe and van Dam. 2020b. Tides \(/)],
  ])('%s', async (body, expected) => {
    const { paragraphs, warnings } = await listed(AUTHOR_DATE, body)
    expect([paragraphs, warnings]).toEqual([[expected], []])
  })

  test('sorts the list, and each work links to its entry', async () => {
    const result = await listed(AUTHOR_DATE, 'cite:[roe,lin(3)] cite:[ebbs]')
    expect(result.entries).toEqual(['Lin. 2021. Bays', 'Roe and van Dam. 2020a. Ebbs', '--. 2020b. Tides'])
    expect(linksOf(result)).toEqual(['lin: Lin, 2021', 'roe: Roe and van Dam, 2020b', 'ebbs: Roe and van Dam, 2020a'])
  })

  test('keeps text as text, with its formulas, and links only to the web', async () => {
    const result = await cite(AUTHOR_DATE, 'bibitem:[odd]\n\nbibitem:[script]')
    expect(result.paragraphs[0]).toMatch(/^On E. coli in O\(n\) at x<y & \$['’] more. https/)
    expect(findAll(result.deck, 'inlineMath')).toMatchObject([{ formula: 'O(n)' }])
    expect(spansOf(result, 'emphasis').join('|')).toMatch(/^On \| in /)
    expect(findAll(result.deck, 'link').map(({ url }) => url)).toEqual(['https://example.org/?a=1&b="2"'])
  })

  test('a work that only the speaker has changes no letter and leaves no trace', async () => {
    const result = await listed(AUTHOR_DATE, '[.notes]\ncite:[ebbs]\n\ncite:[roe]\n\n[visibility=hidden]\ncite:[lin]')
    expect([result.paragraphs[0], plain(result.slides[0].notes)]).toEqual(Array(2).fill('(Roe and van Dam, 2020)'))
    expect(JSON.stringify(stripNotes(result.deck))).not.toMatch(/Ebbs|Lin/)
  })
})

describe('a style of numbers', () => {
  test('has ranges and links, and no space before a raised number', async () => {
    const result = await listed(NUMERIC, 'One cite:[lin] two cite:[roe,ebbs,lin], citenp:[roe].')
    expect([result.paragraphs, result.entries]).toEqual([
      ['One1 two1–3, Roe and van Dam2.'],
      ['1. Bays', '2. Tides', '3. Ebbs'],
    ])
    expect(linksOf(result)).toEqual(['lin: 1', 'lin: 1', 'ebbs: 3', 'roe: 2'])
    expect(JSON.stringify(result.deck)).not.toContain('small-caps')
  })

  test('shows a page although it has no place for one, and gives no number outside the list', async () => {
    const result = await listed(NUMERIC, '[.notes]\ncite:[roe]\n\ncite:[lin(1)] bibitem:[lin]')
    expect([result.paragraphs, plain(result.slides[0].notes)]).toEqual([['1, p. 1 Bays'], '[Roe and van Dam 2020]'])
    expect(linksOf(result)).toEqual(['lin: 1'])
  })
})

describe('a style of notes', () => {
  test('gives footnotes, and refers back only on the same slide', async () => {
    const { footnotes, blocks, warnings } = await cite(
      NOTES,
      'Own.footnote:[Own.] cite:[lin(1)] cite:[lin(1)] cite:[lin(2)] cite:[roe] cite:[lin]\n\n== B\n\ncite:[lin]',
    )
    expect([footnotes, warnings]).toEqual([
      [
        ['Own.', 'Lin, Bays, p. 1.', 'Ibid.', 'Ibid., p. 2.', 'Roe and van Dam, Tides.', 'Lin, note 2.'],
        ['Lin, Bays.'],
      ],
      [],
    ])
    expect(
      findAll(blocks, 'text')
        .map(({ value }) => value)
        .join(''),
    ).toBe(`Own.${' '.repeat(5)}`)
  })

  test('what the speaker cites is not what "ibid." refers to', async () => {
    const { footnotes, slides } = await cite(
      NOTES,
      'cite:[roe]\n\n[.notes]\ncite:[lin]\n\n[visibility=hidden]\ncite:[lin]\n\ncite:[lin]',
    )
    expect([footnotes[0], plain(slides[0].notes).trim()]).toEqual([
      ['Roe and van Dam, Tides.', 'Lin, Bays.'],
      '(Lin, Bays.)',
    ])
  })

  test('a citation in a footnote stays there, and citenp names the authors in the sentence', async () => {
    const { footnotes, paragraphs } = await cite(NOTES, 'As citenp:[roe] say.footnote:[But see cite:[lin].]')
    expect(footnotes).toEqual([['Roe and van Dam, Tides.', 'But see Lin, Bays.']])
    expect(paragraphs[0]).toMatch(/^As Roe and van Dam/)
  })

  test('a footer and a named footnote, which several slides show, never say "ibid."', async () => {
    const body =
      'cite:[lin] A.footnote:a[cite:[lin]]\n\n:slides-footer: By cite:[lin]\n== B\n\ncite:[lin] B.footnote:a[]'
    const { footnotes, warnings } = await cite(NOTES, body)
    expect([footnotes.flat(), warnings]).toEqual([Array(5).fill('Lin, Bays.'), []])
  })

  test('without a bibliography, a list has the full notes and a warning', async () => {
    const { entries, warnings } = await listed(NOTES, 'cite:[lin]')
    expect([entries, warnings]).toEqual([
      ['Lin, Bays.'],
      [expect.stringMatching(/^talk.adoc:8 invalid-csl .*no <bibliography>/)],
    ])
  })
})

test('a style gets the fields of BibTeX, and those of CSL-JSON', async () => {
  const variables = ['issue', 'page', 'edition', 'collection-title', 'archive'].map(
    (name) => `<text variable="${name}"/>`,
  )
  const layout = `<date variable="issued" form="text"/>${variables.join('')}<names variable="translator" font-variant="small-caps"/>`
  const json = JSON.stringify([{ id: 'j', type: 'manuscript', archive: 'Bergen', issued: { literal: 'in press' } }])
  const style = styleOf('in-text', BY_YEAR.replace('true', 'false'), listOf(layout))
  const result = await listed(style, 'cite:[roe,ebbs,j]', ':bibtex-file: a.bib b.json', { 'b.json': json })
  expect(result.entries).toEqual(['March 4, 2020. 2. 1–10', '2020. 2. Seas. Cy Ho', 'in press. Bergen'])
  expect(
    findAll(result.deck, 'span')
      .filter(({ roles }) => roles?.includes('small-caps'))
      .map(plain),
  ).toEqual(['Cy Ho'])
})

describe('the language', () => {
  const SWEDISH = `<locale xml:lang="sv-SE"><terms><term name="and">och</term><term name="page" form="short">s.</term></terms></locale>`
  const GERMAN = styleOf('in-text', BY_YEAR, SORTED, 'default-locale="de-DE"')

  test.each([
    [':lang: de', AUTHOR_DATE, '(Roe und van Dam, 2020, S. 3)'],
    [':lang: de-AT', AUTHOR_DATE, '(Roe und van Dam, 2020, S. 3)'],
    [':lang: de\n:bibtex-locale: sv', AUTHOR_DATE, '(Roe och van Dam, 2020, s. 3)'],
    ['', GERMAN, '(Roe und van Dam, 2020, S. 3)'],
    [':lang: en', GERMAN, '(Roe and van Dam, 2020, p. 3)'],
  ])('with %j', async (header, style, expected) => {
    const { paragraphs, warnings } = await cite(style, 'cite:[roe(3)]', header, { 'styles/locales-sv-SE.xml': SWEDISH })
    expect([paragraphs, warnings]).toEqual([[expected], []])
  })

  test('is English where its file is missing, and a warning names that', async () => {
    const { paragraphs, warnings } = await cite(AUTHOR_DATE, 'cite:[roe]', ':lang: pl')
    expect(paragraphs).toEqual(['(Roe and van Dam, 2020)'])
    expect(warnings).toEqual([expect.stringMatching(/^talk.adoc:1 missing-file .*locales-pl-PL.xml/)])
  })
})

const DEPENDENT = `<style version="1.0" default-locale="de-DE"><info>
<link rel="independent-parent" href="http://www.zotero.org/styles/parent"/></info></style>`

test('a dependent style takes the one beside it, and a name stands for a file', async () => {
  const dependent = await cite(DEPENDENT, 'cite:[roe]', '', { 'styles/parent.csl': AUTHOR_DATE })
  const named = await citing(':bibtex-style: own', 'cite:[roe]', { 'a.bib': BIB, 'own.csl': AUTHOR_DATE })
  expect([...dependent.paragraphs, ...named.paragraphs]).toEqual(['(Roe und van Dam, 2020)', '(Roe and van Dam, 2020)'])
})

test.each([
  ['no parent', DEPENDENT, /^styles\/a.csl:2 invalid-csl .*parent.csl/],
  ['an empty file', '', /^styles\/a.csl:1 invalid-csl this is no CSL style/],
  ['a web page', '<!doctype html>\n<html><body></body></html>', /^styles\/a.csl:2 invalid-csl .*web page/],
  ['an open element', AUTHOR_DATE.replace('</sort>', ''), /^styles\/a.csl:8 invalid-csl this <sort> is never closed/],
  ['no citation', styleOf('in-text', ''), /^styles\/a.csl:2 invalid-csl .*no <citation>/],
  ['an unknown macro', AUTHOR_DATE.replace('name="year">', 'name="yaer">'), /^styles\/a.csl:9 invalid-csl .*"year"/],
  ['an unknown element', AUTHOR_DATE.replace('<text macro="year"/>', '<txet/>'), /^styles\/a.csl:2 invalid-csl .*txet/],
  [
    'a macro that calls itself',
    AUTHOR_DATE.replace('<text variable="locator"/>', '<text macro="place"/>'),
    /^styles\/a.csl:2 invalid-csl/,
  ],
  [
    'nothing to show',
    styleOf('in-text', '<citation><layout><text variable="archive"/></layout></citation>', SORTED),
    /invalid-csl .*nothing for "lin"/,
  ],
])('with %s, one warning has the line, and a built-in style stands in', async (_what, style, warning) => {
  const { warnings, paragraphs, entries } = await listed(style, 'cite:[lin]')
  expect(warnings).toEqual([expect.stringMatching(warning)])
  expect([paragraphs, entries]).toEqual([
    [expect.stringMatching(/^\[1\]$|^\(Lin, 2021\)$/)],
    [expect.stringContaining('Bays')],
  ])
})
