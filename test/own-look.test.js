// Under reveal.js's own look a deck looks as it did under asciidoctor-reveal.js 5.2.0, whose pages gave these values.
import { convert } from 'crossdeck'
import { describe, expect, test } from 'vitest'
import { BACKENDS, openDeck } from './support/browser.js'

const WHITE = { revealjs_theme: 'white' }
const SOURCE = '[source,js]\n----\nlet a\n----'

describe('the markup', () => {
  const markupOf = async (body, attributes = {}) =>
    (await convert(`== A\n\n${body}`, { attributes: { ...WHITE, ...attributes }, standalone: false })).html

  test.each([
    ['NOTE: Ebb', '<td class="icon"><div class="title">Note</div></td><td class="content">Ebb</td>'],
    ['[quote,Ada,Log]\nEbb', '<blockquote>Ebb</blockquote><div class="attribution"><cite>Log</cite><br>— Ada</div>'],
    ['> Ebb', '<blockquote><div class="paragraph"><p>Ebb</p></div></blockquote>'],
    ['[verse]\nEbb', '<pre class="content">Ebb</pre>'],
    ['[abstract]\nEbb', '<div class="quoteblock abstract"><blockquote>Ebb</blockquote>'],
    ['.Tide\n****\nEbb\n****', '<div class="sidebarblock"><div class="content"><div class="title">Tide</div>'],
    ['[.small]\nEbb', '<div class="paragraph small"><small>Ebb</small></div>'],
    ['toc::[]\n\n== B', '<ol class="sectlevel1"><li><a href="#_b">B</a></li></ol>'],
    ['image::https://example.org/a.png[A,"300 "," 200"]', 'width="300" height="200"'],
    ['Ebb #and# flood', '<p>Ebb and flood</p>'],
    ['[.fragment.step]\nEbb', 'class="paragraph step fragment"'],
    ['Ebb:: Out', '<dl><dt class="hdlist1">Ebb</dt><dd><p>Out</p></dd></dl>'],
    ['[%step]\nEbb:: Out', '<dd class="fragment" data-fragment-index="0">'],
    ['[horizontal]\nEbb:: Out', '<tr><td class="hdlist1">Ebb</td><td class="hdlist2"><p>Out</p></td></tr>'],
    ['[qanda]\nEbb?:: Out', '<ol><li><p><em>Ebb?</em></p><p>Out</p></li></ol>'],
    [
      '.Sea\nimage::https://example.org/a.png[A,50%]',
      'alt="A" width="50%"></div><div class="title">Figure 1. Sea</div>',
    ],
    ['|===\n|A\n\n|b\n|===', '<table class="tableblock frame-all grid-all" style="width:100%">'],
    ['|===\n|A\n\n|b\n|===', 'valign-top">A</th>'],
    ['|===\n|A\n\n|b\n|===', 'valign-top"><p class="tableblock">b</p></td>'],
    ['----\nEbb\n----', '<pre dir="ltr"><span class="line">Ebb'],
    [SOURCE, '<pre class="highlight" dir="ltr"><code class="language-js" data-lang="js"><span class="line">let a'],
    ['----\nEbb <1>\n----\n<1> Out', '<b>(1)</b>'],
    ['[source,js,highlight=1]\n----\nlet a\n----', 'data-line="1"'],
  ])('of %j has %s', async (body, expected) => {
    expect(await markupOf(body)).toContain(expected)
  })

  test('follows :source-highlighter: and :icons:', async () => {
    const attributes = { 'source-highlighter': 'highlightjs', icons: 'font' }
    const markup = await markupOf(`${SOURCE}\n\n[source]\n----\nEbb <1>\n----\n<1> Out`, attributes)
    expect(markup).toContain('<span class="hljs-keyword">let</span>')
    expect(markup).toContain('<code class="language-none hljs">')
    expect(markup).toMatch(/<div class="colist arabic"><table><tr><td><i class="conum" data-value="1"/)
  })

  test('stays ours under a portable theme', async () => {
    expect(await markupOf('NOTE: Ebb', { 'slides-theme': 'light' })).not.toContain('<table')
  })
})

describe('the styles', () => {
  const open = (body, attributes, css = '') =>
    openDeck(
      `:customcss: a.css\n\n${body}`,
      { ...BACKENDS[0], attributes: { ...WHITE, ...attributes } },
      { files: { 'a.css': css } },
    )
  const styleOf = (page, selector, names) =>
    page.$eval(selector, (element, wanted) => wanted.map((name) => getComputedStyle(element)[name]), names)

  test("leave spacing, sizes and colours to the theme and the author's stylesheet", async () => {
    const body = `== A\n\n* Ebb\n\n.Tide\n${SOURCE}\n\n[.output]\n----\nout\n----\n\n== B\n\n|===\n|a |b\n|===`
    const page = await open(body, { 'source-highlighter': 'highlightjs' }, '.output { color: rgb(1, 2, 3) }')
    expect(await styleOf(page, 'li > p', ['marginTop'])).toEqual(['20px'])
    expect(await styleOf(page, '.listingblock > .title', ['fontSize', 'fontWeight'])).toEqual(['42px', '400'])
    expect(await styleOf(page, 'code.hljs', ['padding', 'backgroundColor'])).toEqual(['5px', 'rgb(39, 40, 34)'])
    expect(await styleOf(page, '.output .line', ['color'])).toEqual(['rgb(1, 2, 3)'])
    expect(await styleOf(page, 'table', ['borderTop'])).toEqual(['1px solid rgb(222, 222, 222)'])
    expect(await styleOf(page, 'td', ['borderRightWidth'])).toEqual(['1px'])
  })

  test('keep a stray child of columns in the row', async () => {
    const page = await open('[.columns]\n== A\n\n[.column]\nEbb\n\nor\n\n[.column]\nFlood')
    const tops = await page.$$eval('.slide-content > *', (all) => all.map(({ offsetTop }) => offsetTop))
    expect(tops).toEqual([tops[0], tops[0], tops[0]])
  })

  test.each([
    ['.sand', undefined],
    ['.sand.canvas', 'rgb(1, 2, 3)'],
  ])("fill the window with a role's colour only when asked: %s", async (roles, colour) => {
    const page = await open(`[${roles}]\n== A`, {}, '.sand { background: rgb(1, 2, 3) }')
    expect(await page.$eval('section', ({ dataset }) => dataset.backgroundColor)).toBe(colour)
  })

  test.each([
    ['beige', undefined, ['84.4px', '400', 'uppercase'], 'League Gothic'],
    ['simple', undefined, ['84.4px', '400', 'none'], 'News Cycle'],
    ['serif', undefined, ['84.4px', '400', 'none'], 'Palatino'],
    ['dracula', undefined, ['84.4px', '400', 'none'], 'League Gothic'],
    ['beige', '6', ['67.2px', '600', 'uppercase'], 'Source Sans Pro'],
  ])('give %s its headings, with the version %s', async (theme, version, expected, font) => {
    const page = await open('== A', { revealjs_theme: theme, ...(version && { revealjs_themeversion: version }) })
    expect(await styleOf(page, 'h2', ['fontSize', 'fontWeight', 'textTransform', 'fontFamily'])).toEqual([
      ...expected,
      expect.stringContaining(font),
    ])
  })
})

test('a wrong version of the themes gets a warning with its line', async () => {
  const { diagnostics } = await convert('= A\n:revealjs_themeVersion: 5')
  expect(diagnostics).toMatchObject([{ code: 'invalid-value', position: { line: 2 } }])
})

test("the stylesheet of a deck's handout stays out, with a warning", async () => {
  const files = { 'handout.css': '.handout{}', 'slides.css': '.for-slides{}' }
  const source = '= A\n:revealjs_theme: white\n:stylesheet: handout.css\n:customcss: slides.css'
  const { html, diagnostics } = await convert(source, { files })
  expect([html.includes('.handout'), html.includes('.for-slides')]).toEqual([false, true])
  expect(diagnostics).toMatchObject([{ code: 'ignored', position: { line: 3 } }])
})
