import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { build, THEME_NAMES } from '@crossdeck/ir'
import { contrast, distanceForAll, SERIES } from '@crossdeck/ir/internal'
import { describe, expect, test } from 'vitest'
import { boxOf, decorOf, growthOf, loadTheme, mixed, schemeOf } from '../src/index.ts'
import { chartColoursOf } from '../src/internal.ts'

const fontFile = (name) =>
  readFileSync(
    createRequire(new URL('../../html/', import.meta.url)).resolve(
      `@fontsource/${name.split('-latin')[0]}/files/${name}.woff2`,
    ),
  )

async function load(settings, { files = {}, look } = {}) {
  const deck = {
    ...build.deck([]),
    settings,
    attributePositions: { 'slides-accent-color': { file: 'a.adoc', line: 3 } },
  }
  const warnings = []
  const theme = await loadTheme(deck, {
    look: look ?? schemeOf(deck, 'light'),
    files: {
      open: (name) => (files[name] ? { bytes: () => files[name] } : { code: 'missing-file', problem: `no ${name}` }),
    },
    warn: (code, message, position) => warnings.push({ code, message, line: position?.line }),
  })
  return { ...theme, own: theme.colours[theme.scheme], warnings }
}

/** The pairs that are under some contrast. */
function faint({ background, text, heading = text, accent, code, admonitions }, muted, least) {
  const onGround = { text, heading, accent, muted: mixed(text, muted, background), ...admonitions }
  const { background: box, ...tokens } = code
  const under = (colours, ground) => Object.entries(colours).filter(([, colour]) => contrast(colour, ground) < least)
  return [...under(onGround, background), ...under(tokens, box)]
}

describe.each(THEME_NAMES)('%s', (name) => {
  test('can be read in both of its schemes, and white on its charts', async () => {
    const { colours, shades, series, leastContrast, warnings } = await load({ theme: name })
    expect(faint(colours.light, shades.muted, leastContrast)).toEqual([])
    expect(faint(colours.dark, shades.muted, leastContrast)).toEqual([])
    expect(series.filter((colour) => contrast(colour, '#fff') < 4.5)).toEqual([])
    expect([new Set(series).size, warnings]).toEqual([SERIES.length, []])
  })

  test('derives legible colours on any ground', async () => {
    const levels = [0, 64, 112, 128, 192, 255]
    const grounds = levels.flatMap((r) => levels.flatMap((g) => [0, 128, 255].map((b) => `rgb(${r},${g},${b})`)))
    for (const background of grounds) {
      const { own, shades, warnings } = await load({ theme: name, brand: { background } })
      expect([background, faint(own, shades.muted, 4.5), warnings]).toEqual([background, [], []])
    }
  })
})

describe("a brand's colours", () => {
  test('stay as they are given', async () => {
    const brand = { background: '#10302b', text: 'ivory', heading: 'rgb(255 255 255)', accent: '#FFC857' }
    const { scheme, own, series } = await load({ brand })
    expect([scheme, own]).toMatchObject([
      'dark',
      { background: '#10302b', text: '#fffff0', heading: '#ffffff', accent: '#ffc857' },
    ])
    expect(series[0]).not.toBe(SERIES[0])
  })

  test('light text alone makes a deck dark, and dark text light', async () => {
    expect((await load({ theme: 'paper', brand: { text: '#eee' } })).scheme).toBe('dark')
    expect((await load({ theme: 'night', brand: { text: '#222' } })).scheme).toBe('light')
  })

  test('a dark title slide takes their hue, and is like the others in a dark deck', async () => {
    const red = await load({ theme: 'meadow', brand: { accent: '#cc0000' } })
    expect(red.colours.dark.background).toMatch(/^#[5-8].0000$/)
    expect((await load({ theme: 'meadow', brand: { background: '#000' } })).openings.title.ground).toBeUndefined()
  })

  test.each([
    ['bleu', 'invalid-value', /not "bleu"; the theme's is used/],
    ['c8290b', 'invalid-value', /did you mean "#c8290b"/],
    ['#c8290b80', 'invalid-value', /not transparent/],
    ['', 'invalid-value', /takes a colour/],
    ['#ffc857', 'low-contrast', /contrast of 1\.5 on #ffffff, and AA asks for 4\.5; #\w{6} would do/],
  ])('"%s" is a warning with its line', async (accent, code, message) => {
    const { warnings, own } = await load({ brand: { accent } })
    expect(warnings).toEqual([{ code, message: expect.stringMatching(message), line: 3 }])
    expect(own.accent).toBe(code === 'low-contrast' ? accent : '#4338dc')
  })

  test("have no effect under a framework's look, and say so", async () => {
    const { warnings, own } = await load({ brand: { accent: 'red' } }, { look: 'framework' })
    expect([warnings, own.accent]).toMatchObject([[{ code: 'ignored', line: 3 }], '#4338dc'])
  })
})

describe("a brand's fonts", () => {
  const named = (...families) => ({ files: [], families })

  test("headings follow the text's, and a name gets a fallback", async () => {
    const { fonts } = await load({ theme: 'poster', brand: { font: named('Gill Sans'), codeFont: named('monospace') } })
    expect(fonts.heading).toMatchObject({ families: ['Gill Sans', 'system-ui', 'sans-serif'], office: 'Gill Sans' })
    expect(fonts.code).toMatchObject({ families: ['monospace'], office: 'Courier New' })
  })

  test('a file says what it is', async () => {
    const files = { 'a.woff2': fontFile('oswald-latin-600-normal'), 'b.woff2': fontFile('inter-latin-400-italic') }
    const { fonts } = await load({ brand: { font: { files: ['b.woff2', 'a.woff2'], families: [] } } }, { files })
    expect(fonts.text).toMatchObject({
      office: 'Inter',
      files: [
        { weights: [400, 400], isItalic: true },
        { weights: [600, 600], isItalic: false },
      ],
    })
  })

  test.each([
    [{ files: ['gone.ttf'], families: [] }, /no gone\.ttf/],
    [{ files: ['text.ttf'], families: [] }, /text\.ttf is none/],
    [{ files: ['https://example.org/a.woff2'], families: [] }, /beside the deck/],
    [named('a;}</style>'), /not "a;}<\/style>"/],
    [named(), /takes the name of a font/],
  ])("what is none is a warning, and the theme's holds", async (font, message) => {
    const { fonts, warnings } = await load(
      { brand: { font } },
      { files: { 'text.ttf': Buffer.from('no font at all') } },
    )
    expect([fonts.text.families[0], warnings]).toMatchObject(['Inter', [{ message: expect.stringMatching(message) }]])
  })
})

test("a theme's ground and ornaments give way to a slide's own background", async () => {
  const theme = await load({ theme: 'meadow' })
  const cover = (background) => decorOf({ ...build.slide('A'), kind: 'title', background }, theme)
  expect(Object.keys(cover())).toEqual(['ground', 'ornaments'])
  expect([cover({ color: 'red' }), cover({ image: 'a.png' }), cover({ image: 'a.png', side: 'left' })]).toEqual([
    {},
    {},
    { ground: 'dark' },
  ])
})

test('an ornament keeps to the side where lines end', () => {
  const ornament = { shape: 'circle', x: 100, y: 50, radius: 10, isFromEnd: true }
  expect([boxOf(ornament, 960, false).x, boxOf(ornament, 960, true).x]).toEqual([850, 90])
})

test('a short slide grows under every theme, and without fillsRoom only cards do', async () => {
  const slide = build.slide('A', [build.paragraph('b')])
  const growths = (theme) =>
    [slide, { ...slide, roles: ['cards'] }, { ...slide, autoAnimate: {} }].map((each) => growthOf(each, theme))
  for (const theme of THEME_NAMES) expect(growths(await load({ theme })), theme).toEqual(['text', 'text', 'none'])
  expect(growths({ ...(await load({})), fillsRoom: false })).toEqual([undefined, 'text', undefined])
})

test.each([
  ...THEME_NAMES.map((theme) => ({ theme })),
  ...['#dd7d08', '#008000', '#c00000'].map((accentColor) => ({ theme: 'light', brand: { accentColor } })),
])('with %j, the series of a chart are told apart without seeing red and green', async (settings) => {
  const theme = await load(settings)
  const colours = chartColoursOf(theme)
  const { accent, background } = theme.colours[theme.scheme]
  const leastDistance = (some) =>
    Math.min(...some.flatMap((one, index) => some.slice(0, index).map((other) => distanceForAll(one, other))))
  expect(colours[0]).toBe(accent)
  expect(leastDistance(colours.slice(0, 4))).toBeGreaterThan(0.12)
  expect(leastDistance(colours)).toBeGreaterThan(0.06)
  expect(Math.min(...colours.map((colour) => contrast(colour, background)))).toBeGreaterThan(2.99)
})

test('a red and a green of one lightness are not told apart', () =>
  expect(distanceForAll('#b5532a', '#5f7a1e')).toBeLessThan(0.06))
