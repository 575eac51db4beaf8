import { describe, expect, test } from 'vitest'
import { builderFor, standIn } from '../../../test/support/stand-ins.js'
import { deckjs } from '../src/index.ts'

const extension = (name) => [`extensions/${name}/deck.${name}.js`, `extensions/${name}/deck.${name}.css`]
const VERSION_1_1 = [
  'core/deck.core.js',
  'core/deck.core.css',
  'modernizr.custom.js',
  'jquery.min.js',
  ...['menu', 'goto', 'status', 'navigation'].flatMap(extension),
  ...['web-2.0', 'neon', 'swiss'].map((name) => `themes/style/${name}.css`),
  ...['horizontal-slide', 'fade'].map((name) => `themes/transition/${name}.css`),
]
const without = (name) => VERSION_1_1.filter((each) => each !== name)

const copyIn = (folder, names = VERSION_1_1) => standIn(folder, names)
const built = builderFor(deckjs)

test.each([
  ['== A', /<div class="deck-container">\s*<section [^>]*class="slide"[^>]*><h2>A<\/h2>/],
  ['== A\n\n=== B', /<h2>A<\/h2>(?:(?!<section).)*<\/section>\s*<section [^>]*id="_b"/s],
  ['== A\n\n[.notes]\nPsst', /<div class="notes" hidden>.*Psst/],
])('%j has the markup %s', async (body, markup) => {
  expect((await built('', {}, body)).html).toMatch(markup)
})

describe("an author's copy", () => {
  const SCRIPTS = 'modernizr.custom.js jquery.min.js deck.core.js'
  const PLAIN = `deck.core.css deck.menu.css ${SCRIPTS} deck.menu.js`
  const themed = (...sheets) => ['deck.core.css deck.menu.css', ...sheets, SCRIPTS, 'deck.menu.js'].join(' ')

  test.each([
    ['', 'elsewhere', ''],
    ['', 'deck.js', PLAIN],
    [':deckjsdir: lib/deck/', 'lib/deck', PLAIN],
    [':goto:', 'deck.js', `deck.core.css deck.goto.css deck.menu.css ${SCRIPTS} deck.goto.js deck.menu.js`],
    [':deckjs_theme: neon', 'deck.js', themed('neon.css', 'horizontal-slide.css')],
    [':deckjs_transition: fade', 'deck.js', themed('web-2.0.css', 'fade.css')],
    [':deckjs_theme: swiss\n:deckjs_transition: none', 'deck.js', themed('swiss.css')],
    [':deckjs_theme: neon\n:slides-theme: dark', 'deck.js', PLAIN],
  ])('with %j and a copy in %s, the page takes %j', async (header, folder, taken) => {
    expect((await built(header, copyIn(folder))).taken).toBe(taken)
  })

  test('from before 1.1 gets its own jQuery, and the extension for addresses', async () => {
    const files = copyIn('deck.js', [...without('jquery.min.js'), 'jquery-1.7.2.min.js', ...extension('hash')])
    expect((await built('', files)).taken).toBe(
      'deck.core.css deck.menu.css deck.hash.css modernizr.custom.js jquery-1.7.2.min.js deck.core.js deck.menu.js deck.hash.js',
    )
  })

  test('on a server is linked, with any theme', async () => {
    const { html } = await built(':deckjsdir: https://example.org/deck/\n:deckjs_theme: mine')
    expect(html).toContain('src="https://example.org/deck/core/deck.core.js"')
    expect(html).toContain('href="https://example.org/deck/themes/style/mine.css"')
  })

  test.each([
    [':navigation:', '<a class="deck-next-link"'],
    [':status:', '<span class="deck-status-total">'],
    [':goto:', '<form class="goto-form">'],
  ])('with %s gets %s', async (header, control) => {
    const has = async (...given) => (await built(...given)).html.includes(control)
    const copy = copyIn('deck.js')
    expect([await has(header, copy), await has('', copy), await has(header)]).toEqual([true, false, false])
  })

  test.each(['modernizr.custom.js', 'jquery.min.js', 'extensions/menu/deck.menu.css'])(
    'without %s is refused at its line',
    async (missing) => {
      await expect(built(':lang: en\n:deckjsdir: lib', copyIn('lib', without(missing)))).rejects.toMatchObject({
        code: 'invalid-runtime',
        message: expect.stringContaining(`lib/${missing} is not there`),
        position: { line: 2 },
      })
    },
  )

  test('that lacks the theme names the nearest, and gives its usual one', async () => {
    expect(await built(':deckjs_theme: noen', copyIn('deck.js'))).toMatchObject({
      warnings: ['1 invalid-value: deck.js/themes/style has no noen.css; did you mean "neon"?'],
      taken: themed('web-2.0.css', 'horizontal-slide.css'),
    })
  })
})

test.each([
  [':goto:', []],
  [':deckjs_theme: neon', [/^1 needs-framework: :deckjs_theme: needs the real deck.js/]],
  [':deckjs_theme: neon\n:deckjs_transition: fade', [/:deckjs_theme: and :deckjs_transition: need the real/]],
  [':deckjs_theme: neon\n:slides-theme: dark', []],
])('on the built-in player, %j warns of %s', async (header, warnings) => {
  expect((await built(header)).warnings).toEqual(warnings.map((each) => expect.stringMatching(each)))
})

test.each([
  [{}, undefined],
  [{ deckjs_theme: 'swiss' }, { attribute: 'deckjs_theme', scheme: 'light', available: false }],
  [
    { deckjs_transition: 'fade', deckjs_theme: 'neon', deckjsdir: 'lib' },
    { attribute: 'deckjs_theme', scheme: 'dark', available: true },
  ],
])("%j asks for deck.js's own look as %j", (attributes, look) => {
  expect(deckjs.frameworkLook({ attributes }, { open: () => ({ problem: 'not there' }) })).toEqual(look)
})
