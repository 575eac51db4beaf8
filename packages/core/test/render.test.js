import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { folderWith, PICTURE } from '../../../test/support/files.js'
import { convert } from '../src/index.ts'

const pageOf = async (source, options) => (await convert(source, options)).files[0].content
const slidesOf = (source, options) => pageOf(source, { standalone: false, ...options })
const warningsOf = async (source, options) =>
  (await convert(source, options)).diagnostics.map(
    ({ position, code, message }) => `${position?.line} ${code} ${message}`,
  )
const BASE64 = PICTURE.toString('base64')

describe('code', () => {
  test('a token that spans lines is closed on each, with markup, steps and callouts in place', async () => {
    const html = await slidesOf('[source,js,subs="+quotes"]\n----\n/* a <1>\n__b__ */ [.step]#if#\n----')
    const lines = html.split('<span class="line">').slice(1)
    expect(lines[0]).toMatch(/^<span class="hljs-comment">\/\* a <\/span><i class="conum" data-value="1"/)
    expect(lines[1]).toContain('<em><span class="hljs-comment">b</span></em>')
    expect(lines[1]).toContain(
      '<span class="step fragment" data-fragment-index="0"><span class="hljs-keyword">if</span></span>',
    )
  })

  test.each(['monokai', 'https://cdn.example/styles/monokai.min.css'])('the theme %s is in the page', async (theme) => {
    expect(await pageOf(`:highlightjs-theme: ${theme}\n\n[source,js]\nx`)).toContain('.hljs{background:#272822')
  })
})

test.each([
  ['[source,pyton]\nx', /^2 unknown-language .*"python"/],
  ['a\nlatexmath:[\\frac{]', /^2 invalid-math/],
  ['icon:hart[]', /^1 unknown-icon/],
  ['== A\n\nimage::no.png[background]', /^3 missing-file no.png/],
  [':revealjs_theme: nigth\n\nx', /^1 invalid-value .*"night"/],
  [':revealjs_plugin_serch: enabled\n\nx', /^1 unknown-option .*"search"/],
])('%j gives one warning', async (source, expected) =>
  expect(await warningsOf(source)).toEqual([expect.stringMatching(expected)]),
)

test.each([
  ['[transition=convex]\n== A', /^2 unsupported-feature .*convex/],
  [':deckjs_theme: swiss\n:deckjs_transition: fade\n\nx', /^1 needs-framework .*:deckjsdir:/],
])('%j gives one warning on the built-in player', async (source, expected) => {
  expect(await warningsOf(source, { backend: 'deckjs' })).toEqual([expect.stringMatching(expected)])
})

test('an older deck.js runs with the jQuery that it has, and its extension for addresses', async () => {
  const names = [
    'jquery-1.7.2.min.js',
    'modernizr.custom.js',
    ...['core/deck.core', 'extensions/menu/deck.menu', 'extensions/hash/deck.hash'].flatMap((name) => [
      `${name}.js`,
      `${name}.css`,
    ]),
  ]
  const baseDir = folderWith(Object.fromEntries(names.map((name) => [`deck.js/${name}`, `/*! ${name} */`])))
  expect(await pageOf('== A', { baseDir, backend: 'deckjs' })).toMatch(
    /jquery-1\.7\.2.*deck\.core\.js.*deck\.hash\.js/s,
  )
})

test.each([
  ['deckjs', 'core/deck.core.js'],
  ['dzslides', 'template.html'],
])('a wrong %sdir says what is missing', async (backend, missing) => {
  await expect(convert(`:${backend}dir: nowhere\n\nx`, { backend })).rejects.toMatchObject({
    code: 'invalid-runtime',
    message: expect.stringContaining(missing),
    position: { line: 1 },
  })
})

describe('assets', () => {
  const files = {
    'deck/a b#é.png': PICTURE,
    'deck/film.webm': 'film',
    'deck/css/a.css': '@import "b.css";',
    'deck/css/b.css': 'p{background:url("../a%20b%23é.png")}',
    'up.png': PICTURE,
    'deck/big.png': Buffer.alloc(10_000_001),
  }
  const source =
    ':customcss: css/a.css\n\n== A\n\nimage::a b#é.png[]\n\nvideo::film.webm[]\n\nimage::../up.png[]\n\nimage::https://a.example/b.png[]\n\nimage::big.png[]'
  const build = (assets, outputDir) =>
    convert(source, { assets, outputDir, safe: 'unsafe', baseDir: path.join(folderWith(files), 'deck') })

  test('inline embeds all but films and large files', async () => {
    const {
      files: [page],
      kept,
      diagnostics,
    } = await build('inline')
    expect(page.content.split(BASE64)).toHaveLength(4)
    expect(page.content).toContain('src="https://a.example/b.png"')
    expect([kept.map((file) => file.path), diagnostics]).toEqual([['film.webm', 'big.png'], []])
  })

  test('copy keeps every file inside the output folder', async () => {
    const {
      files: [page],
      kept,
    } = await build('copy', '/out')
    expect(kept.map((file) => file.path).sort()).toEqual([
      '_outside/1/up.png',
      'a b#é.png',
      'big.png',
      'css/a.css',
      'css/b.css',
      'film.webm',
    ])
    expect(page.content).toMatch(/href="css\/a.css".*src="a%20b%23%C3%A9.png".*src="_outside\/1\/up.png"/s)
  })

  test("link leaves the author's paths", async () => {
    const {
      files: [page],
      kept,
    } = await build('link', '/out')
    expect([kept, page.content.includes('src="../up.png"'), page.content.includes(BASE64)]).toEqual([[], true, false])
  })

  test('a picture on 200 slides is stored once', async () => {
    const page = await pageOf(
      '== A\n\nimage::a.png[]\n\nimage::./a.png[background]\n\n+++<img src="a.png">+++\n\n'.repeat(200),
      { baseDir: folderWith({ 'a.png': PICTURE }) },
    )
    expect(page.split(BASE64)).toHaveLength(2)
  })

  test('a name that differs only in case is pointed out', async () => {
    expect(await warningsOf('image::img/a.png[]', { baseDir: folderWith({ 'Img/A.png': PICTURE }) })).toEqual([
      expect.stringMatching(/Img\/A.png.*letter case/),
    ])
  })

  test('revealjsdir counts with link', async () => {
    const source = ':revealjsdir: https://cdn.example/r\n\nx'
    expect(await pageOf(source, { assets: 'link' })).toContain('<script src="https://cdn.example/r/dist/reveal.js">')
    expect(await pageOf(source)).not.toContain('cdn.example')
  })

  test('only the fonts that the text needs are embedded', async () => {
    const faces = async (source) => (await pageOf(source, { backend: 'deckjs' })).split('@font-face').length - 1
    expect([await faces('a'), await faces('_a_ `b`'), await faces('a я')]).toEqual([3, 5, 6])
  })
})

test('docinfo stands where asciidoctor-reveal.js puts it', async () => {
  const baseDir = folderWith({
    'docinfo-revealjs.html': '<!--head-->',
    'docinfo-header-revealjs.html': '<!--header-->',
    'docinfo-footer-revealjs.html': '<!--footer-->',
    'docinfo-footer.html': '<!--end-->',
    'docinfo-deckjs.html': '<!--other-->',
  })
  const page = await pageOf(':docinfo: shared\n\nx', { baseDir })
  expect(page).toMatch(
    /<!--head--><\/head>.*class="slides"><!--header-->\s*<section.*<\/section>\s*<!--footer--><\/div>.*<\/script><!--end--><\/body>/s,
  )
  expect(page).not.toContain('<!--other-->')
})

test.each([
  ['', 'revealjs', 'light', false],
  [':revealjs_center: false', 'revealjs', 'framework', true],
  [':revealjs_center: false', 'deckjs', 'dark', true],
  [':revealjs_theme: white', 'dzslides', 'light', true],
  [':deckjs_theme: neon', 'revealjs', 'dark', true],
  [':revealjs_theme: white\n:slides-theme: dark', 'revealjs', 'dark', false],
])('with %j, %s has the look %s', async (header, backend, look, isNoted) => {
  const { files, summary } = await convert(`= T\n${header}`, { backend })
  expect(files[0].content.slice(0, 100)).toContain(`data-look="${look}"`)
  expect(summary.some((line) => line.includes(':slides-theme:'))).toBe(isNoted)
})

test.each([
  ['Plain \u201cquoted\u201d caf\u00e9', 1],
  ['\u0141\u00f3d\u017a', 2],
  ['\u041f\u0440\u0438\u043b\u0438\u0432 \u03a9', 3],
])('a page with "%s" has the alphabets of its font that it needs', async (text, alphabets) => {
  const { html } = await convert(`== Tides\n\n${text}`)
  expect(html.match(/font-weight: 700; src:url\(data:font/g)).toHaveLength(alphabets)
})

test('a second build with the same cache gives the same page and the same warnings', async () => {
  const source = `== Tides\n\nlatexmath:[h^2]\n\n[graphviz]\n----\ndigraph { a -> b }\n----\n\n[,js]\n----\nlet a\n----\n\n[,jvaa]\n----\nint a\n----`
  const cache = new Map()
  const { html, diagnostics } = await convert(source)
  expect(diagnostics.map(({ code }) => code)).toEqual(['unknown-language'])
  for (const _round of [1, 2]) expect(await convert(source, { cache })).toMatchObject({ html, diagnostics })
})
