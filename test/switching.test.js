// What a deck means to Asciidoctor and to asciidoctor-reveal.js, it means here.
import { readFileSync, utimesSync } from 'node:fs'
import path from 'node:path'
import { CrossdeckError, convert, convertFile, parse } from 'crossdeck'
import { plainText } from 'crossdeck/ir'
import { expect, onTestFinished, test, vi } from 'vitest'
import { IGNORED } from '../packages/asciidoc/src/vocabulary/other-converters.ts'
import { BACKENDS, letterboxOf, openDeck } from './support/browser.js'
import { crossdeck } from './support/cli.js'
import { folderWith, PICTURE, ROOT } from './support/files.js'

const files = { 'canvas.png': PICTURE, 'asciidoctor-revealjs.css': '.own{}' }
const textOf = async (source, options) =>
  plainText((await parse(source, options)).deck.slides[0])
    .replace(/\s+/g, ' ')
    .trim()
const warningsOf = async (source, options) =>
  (await convert(source, { files, ...options })).diagnostics.map(
    ({ position, message }) => `${position?.line} ${message}`,
  )

test.each([
  ['[.fragment]\n* a\n* b', /<div class="ulist fragment"[^>]*><ul><li><p>/],
  ['a{counter:n}\n\n* b{counter:n}\n\n|===\n|c{counter:n}\n|===\n\nd{counter:n}', /a1.*b2.*c3.*d4/],
  ['image::canvas.png[]', /<img src="data:/],
  ['image::canvas.png[A,background=white]', /<img [^>]*style="background:white"/],
  [':customcss:\n\nText', /\.own\{\}/],
  ['[%interactive]\n* [x] a', /<input type="checkbox" checked/],
  [':nofootnotes:\n\nAfootnote:[Zebra]', /^(?!.*Zebra).*<sup class="footnote">/s],
  [
    ':sectnums:\n\n[#a]\n== Ebb\n\nxref:a[xrefstyle=short] <<a>>\n\n:xrefstyle: full\n\n<<a>>',
    />Section 1<.*>Ebb<.*>Section 1, “Ebb”</,
  ],
  ['== A\n\n=== B\n\n[#deep%notitle]\n==== C\n\nText', /<div id="deep"/],
  ['video::12[vimeo,hash=ab]', /video\/12\?h=ab/],
  [
    'video::a[youtube,playlist="b,c",lang=fr,opts=nofullscreen]',
    /hl=fr&amp;fs=0&amp;playlist=a%2Cb%2Cc.*allow="autoplay; picture/,
  ],
  [':toc-title: Plan\n\n== A\n\ntoc::[]\n\n== B', /class="title">Plan</],
  [
    '= T\n:backend: html5\n\n== A\n\n:deckjsite: x\n\nifdef::backend-revealjs[Slides only]',
    /class="reveal".*Slides only/s,
  ],
])('%j is honoured, without a warning', async (source, expected) => {
  const { html, diagnostics } = await convert(source, { files })
  expect([expected.test(html), diagnostics]).toEqual([true, []])
})

test('what is not honoured gives a warning, and the manual lists exactly that', async () => {
  for (const name of IGNORED.inHeader.keys())
    expect(await warningsOf(`:${name}: a\n\nText`)).toEqual([expect.stringMatching(/^1 .*no effect/)])
  for (const name of IGNORED.onBlocks.keys())
    expect(await warningsOf(`[${name}=a]\nText`)).toEqual([expect.stringContaining('no effect')])
  const listed = readFileSync(path.join(ROOT, 'docs/switching.md'), 'utf8')
    .split('## What has no effect')[1]
    .split('\n## ')[0]
  const spelled = [
    ...[...IGNORED.inHeader.keys()].map((name) => `:${name}:`),
    ...[...IGNORED.onBlocks.keys()].map((name) => name.replace(/(.*)-option/, '%$1')),
  ]
  expect(listed.match(/(?<=^\| `)[^`]+/gm)).toEqual(spelled)
})

test("{docdate} is the file's date, or SOURCE_DATE_EPOCH", async () => {
  const file = path.join(folderWith({ 'a.adoc': 'On {docdate}' }), 'a.adoc')
  utimesSync(file, new Date(2019, 2, 4, 12), new Date(2019, 2, 4, 12))
  expect((await convertFile(file)).html).toContain('On 2019-03-04')
  onTestFinished(() => vi.unstubAllEnvs())
  vi.stubEnv('SOURCE_DATE_EPOCH', '1000036800')
  expect((await convertFile(file)).html).toContain('On 2001-09-09')
})

test.each(['bg@2x.png', 'a,b#c.png'])('the background %s loads on reveal.js as a file', async (name) => {
  const page = await openDeck(`== A\n\nimage::${name}[background]`, BACKENDS[0], {
    files: { [name]: PICTURE },
    assets: 'link',
  })
  await expect.poll(() => letterboxOf(page)).toBe('0 128 128')
})

test("the base folder's name stays in a URL, and in a longer name", async () => {
  const { deck } = await parse(':a: https://example.org/data/x\n:b: /database\n:c: {docdir}/x\n\nText', {
    baseDir: '/data',
    safe: 'unsafe',
    files: {},
  })
  expect(deck.attributes).toEqual({ a: 'https://example.org/data/x', b: '/database', c: './x' })
})

test('the quotation marks of 2013 get one hint', async () => {
  const source = "Text\n\n``One''\n\n``Two''\n\n----\n``code''\n----"
  expect(await warningsOf(source)).toEqual([expect.stringMatching(/^3 .*:compat-mode:/)])
  expect(await warningsOf(`:compat-mode:\n\n${source}`)).toEqual([])
})

test('one stray byte leaves the accents whole, and its line is named', async () => {
  const source = Buffer.concat([Buffer.from('Café\n\nZoë '), Buffer.of(0x92)])
  expect([await textOf(source), await warningsOf(source)]).toEqual([
    'Café Zoë \ufffd',
    [expect.stringMatching(/^3 .*not UTF-8/)],
  ])
})

test.each([
  [{ a: true, b: 2, c: null, d: false }, 'a= b=2 c={c} d=own'],
  [['a', 'b=x=y', 'c!'], 'a= b=x=y c={c} d=own'],
  ['a b=two\\ words d=given', 'a= b=two words c=own d=given'],
])('attributes may be %j', async (attributes, expected) => {
  expect(await textOf(':c: own\n:d: own\n\na={a} b={b} c={c} d={d}', { attributes })).toBe(expected)
})

test('a wrong source is a CrossdeckError, and a wrong option a warning', async () => {
  for (const source of [undefined, null, 3, {}]) await expect(convert(source)).rejects.toBeInstanceOf(CrossdeckError)
  expect(await warningsOf('A', { stripnotes: true })).toEqual([expect.stringContaining('did you mean "stripNotes"?')])
})

test('a pattern that no shell has expanded names its files', async () => {
  const { stdout } = await crossdeck('*.adoc', folderWith({ 'a.adoc': 'A', 'b.adoc': 'B', 'c.txt': 'C' }))
  expect(stdout.match(/\w\.html/g)).toEqual(['a.html', 'b.html'])
})

test('for asciidoctor-kroki, the message says what is built in', async () => {
  const folder = folderWith({ 'a.adoc': 'A', 'node_modules/asciidoctor-kroki/index.js': 'Opal.module()' })
  expect((await crossdeck('a.adoc -r asciidoctor-kroki', folder)).stderr).toContain(
    'Mermaid and Graphviz, are built in',
  )
})

test('an extension that converts a block gets HTML', async () => {
  let html
  const register = (registry) =>
    registry.treeProcessor(function () {
      this.process(async (document) => {
        html = await document.findBy({ context: 'ulist' })[0].convert()
      })
    })
  const { deck } = await parse('* *a*\n** b', { extensions: [{ register }] })
  expect(html.replaceAll('\n', '')).toMatch(/^<div class="ulist"><ul><li><p><strong>a<\/strong><\/p>.*<p>b<\/p>/)
  expect(deck.slides[0].blocks[0].items[0].inlines).toMatchObject([{ format: 'strong' }])
})
