import { describe, expect, test } from 'vitest'
import { BACKENDS, openDeck, UPSTREAMS } from './support/browser.js'
import { numbered, readSlide, wordsInView } from './support/reading.js'

const context = { viewport: { width: 1280, height: 720 } }
const OWN_LOOK = {
  revealjs: { revealjs_theme: 'white' },
  deckjs: { deckjs_theme: 'swiss' },
  dzslides: { 'dzslides-aspect': '16-9' },
}
const LOOKS = [
  ...BACKENDS,
  ...[BACKENDS[0], ...UPSTREAMS].map((each) => ({
    ...each,
    name: `${each.name}, own look`,
    attributes: { ...each.attributes, ...OWN_LOOK[each.backend] },
  })),
]

const list = (count) => numbered(count, (word) => `* ${word}`).join('\n')
const listing = (lines) => `[source,js]\n----\n${lines.join('\n')}\n----`
const table = (count) => `|===\n${numbered(count, (word) => `|${word}_________`).join(' ')}\n|===`

async function open(slides, look, options) {
  const page = await openDeck(`${slides}\n\n== End`, look, { context, ...options })
  await page.evaluate(() => window.crossdeck.measure())
  return page
}

describe.each(LOOKS)('$name', (look) => {
  test.skipIf(look.missing)('every word can be read, at 13 px or more', async () => {
    const slides = [
      [18, list(18)],
      [70, list(70)],
      [24, listing(numbered(24))],
      [90, listing(numbered(90))],
      [60, listing([numbered(60).join(' + ')])],
      [14, table(14)],
      [50, `[.columns]\n--\n[.column]\n${list(50)}\n\n[.column]\nBeside\n--`],
      [
        30,
        `++++\n<div style="max-height: 100px; overflow: auto">${numbered(30, (word) => `<p>${word}</p>`).join('')}</div>\n++++`,
      ],
    ]
    const page = await open(slides.map(([, text]) => `== Title\n\n${text}`).join('\n\n'), look)
    for (const [count, text] of slides) {
      const words = (await readSlide(page)).flat()
      expect.soft([...new Set(words.map(({ word }) => word))], text.slice(0, 30)).toEqual(numbered(count))
      expect.soft(Math.min(...words.map(({ size }) => size)), text.slice(0, 30)).toBeGreaterThan(13)
    }
  })

  test.skipIf(look.missing)(
    'pages turn back too, with a sign, and a slide that fits or opts out is left alone',
    async () => {
      const page = await open(`== Long\n\n${list(70)}\n\n== Short\n\nText\n\n[%nofit]\n== Own\n\n${list(30)}`, look)
      const sign = () => page.$eval('.slide-more', (element) => getComputedStyle(element, '::after').content)
      expect(await sign()).toMatch(/1 \/ \d ▾/)
      const forward = await readSlide(page)
      expect(forward.length).toBeGreaterThan(1)
      for (const screen of forward.toReversed()) {
        await page.keyboard.press('PageUp')
        await expect.poll(async () => (await page.evaluate(wordsInView))[0]?.word).toBe(screen[0].word)
      }
      expect(await page.evaluate(() => window.crossdeck.measure())).toMatchObject([
        { overflows: true, pages: forward.length },
        { scale: 1, overflows: false },
        { scale: 1, overflows: true },
        { scale: 1, overflows: false },
      ])
    },
  )

  test.skipIf(look.missing)('each column is fitted by itself', async () => {
    const page = await open(
      `[.columns]\n== Stock\n\n[.column]\n--\n${table(4)}\n--\n\n[.column]\nW9\n\n[%nofit]\n== Plain\n\nW9`,
      look,
    )
    const [wide, neighbour] = await page.$$eval('.column table, .column + .column', (all) =>
      all.map((each) => each.getBoundingClientRect().toJSON()),
    )
    expect(wide.right).toBeLessThanOrEqual(neighbour.left + 1)
    const [crowded] = await readSlide(page)
    const [plain] = await readSlide(page)
    expect(crowded.at(-1).size).toBeGreaterThan(plain[0].size - 0.5)
  })
})

test.each(BACKENDS)('on $name a page turns with the step that is on it', async (runtime) => {
  const screens = await readSlide(await open(`== Steps\n\n[%step]\n${list(40)}`, runtime))
  expect(screens.map((words) => words.at(-1)?.word)).toEqual([undefined, ...numbered(40)])
  expect(screens.at(-1)[0].word).not.toBe('W1')
})

test.each(BACKENDS)('on $name a wide table that is a column keeps to its share', async (runtime) => {
  const page = await open(`[.columns]\n== A\n\n[.column.is-half]\n${table(4)}\n\n[.column]\nBeside`, runtime)
  const boxOf = (selector) => page.$eval(selector, (element) => element.getBoundingClientRect().toJSON())
  const [wide, own, neighbour] = await Promise.all(['table', '.column', '.column + .column'].map(boxOf))
  expect(wide.right).toBeLessThanOrEqual(neighbour.left)
  expect(own.width).toBeCloseTo(neighbour.width, 0)
})

test('only the tall column shrinks', async () => {
  const page = await open(`[.columns]\n== A\n\n[.column]\n${list(16)}\n\n[.column]\nW99`, BACKENDS[1])
  const [words] = await readSlide(page)
  expect([words.length, words[0].size < 25, words.at(-1).size]).toEqual([17, true, 34])
})

test('lit lines that are too many to scroll to are all shown', async () => {
  const page = await open(`== A\n\n[source,js,highlight=1..50]\n----\n${numbered(50).join('\n')}\n----`, BACKENDS[1])
  expect(new Set((await readSlide(page)).flat().map(({ word }) => word)).size).toBe(50)
})

test("a theme's half centring does not lift a block out of its slide", async () => {
  const files = { 'a.css': '.middle { position: relative; top: 50%; transform: translateY(-50%) }' }
  const page = await open(`:customcss: a.css\n\n== !\n\n[.middle]\n${list(12)}`, LOOKS[3], { files })
  expect((await readSlide(page)).map((words) => words.length)).toEqual([12])
})

test.each(['not-built.css', 'http://127.0.0.1:9/theme.css'])(
  'without its theme %s, a deck gets a default one',
  async (theme) => {
    const page = await open(`:revealjs_customtheme: ${theme}\n\n== A\n\nW1`, BACKENDS[0])
    expect((await page.evaluate(wordsInView))[0].size).toBeGreaterThan(30)
  },
)

test("a theme for reveal.js 3 keeps its body's colour", async () => {
  const files = { 'old.css': 'body { background: #222 } .reveal { color: #eee }' }
  const page = await open(':revealjs_customtheme: old.css\n\n== A', BACKENDS[0], { files })
  expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe('rgb(34, 34, 34)')
})

describe.each([LOOKS[0], LOOKS[3]])('$name', (look) => {
  const numbers = (count) => `== Sales\n\n|===\n${'|1,234,567 '.repeat(count)}\n|===`
  const brokenCells = (page) =>
    page.$$eval('td', (cells) =>
      cells.filter((cell) => {
        const range = new Range()
        range.selectNodeContents(cell.querySelector('p') ?? cell)
        return range.getClientRects().length > 1 || range.getBoundingClientRect().right > innerWidth
      }),
    )
  const fitOf = async (page) => (await page.evaluate(() => window.crossdeck.measure()))[0]

  test('a wide table gives up its padding before its size', async () => {
    const page = await open(numbers(look === LOOKS[0] ? 7 : 6), look)
    expect([await fitOf(page), await page.locator('[data-tight]').count()]).toMatchObject([{ scale: 1 }, 1])
  })

  test.each([
    [13, false],
    [24, true],
  ])('none of %i numbers is broken or cut off, and what is too small is reported', async (count, overflows) => {
    const page = await open(numbers(count), look)
    expect([await brokenCells(page), await fitOf(page)]).toMatchObject([[], { overflows }])
  })

  test('each page of a table has its head, and no row is lost behind that', async () => {
    const page = await open(
      `== Stock\n\n[%header,cols=1]\n|===\n|W0\n${numbered(60, (word) => `|${word}`).join('\n')}\n|===`,
      look,
    )
    const screens = (await readSlide(page)).map((words) => words.map(({ word }) => word))
    expect(screens.length).toBeGreaterThan(2)
    expect(screens.map(([first]) => first)).toEqual(screens.map(() => 'W0'))
    expect(screens.flatMap((words) => words.slice(1))).toEqual(numbered(60))
  })

  test('the rest of a wrapped line of code starts right of the line numbers', async () => {
    const page = await open(`== Long\n\n[source%linenums,text]\n----\n${numbered(90).join(' ')}\n----`, look)
    const starts = await page.$eval('.line', (line) => {
      const range = new Range()
      range.selectNodeContents(line)
      return [...range.getClientRects()].filter(({ width }) => width > 50).map(({ left }) => Math.round(left))
    })
    expect(starts.length).toBeGreaterThan(1)
    expect(starts).toEqual(starts.map(() => starts[0]))
  })
})

describe("under reveal.js's own look, what is seen whole keeps its size:", () => {
  const marks = '[data-shrunk], [data-resized], [data-limited], [data-wraps]'
  const files = (css) => ({
    'a.css': css,
    'a.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="400" height="400"/>',
  })

  test.each([
    ['a short listing in a box that is too wide', '.reveal pre code { width: 100% }', `== A\n\n${listing(['let a'])}`],
    [
      'a column whose box stands out at any size',
      '.column p { width: 100%; margin-left: 60px; text-align: justify }',
      `[.columns]\n== A\n\n[.column]\n${numbered(20).join(' ')}\n\n[.column]\nBeside`,
    ],
    ['a plain listing that stands out of its box', '', `== A\n\n----\n${'x'.repeat(68)}\n----`],
    [
      'a picture beside a column that reaches into the margin',
      '.reveal p { line-height: 54.5px }',
      `[.columns]\n== A\n\n[.column]\n${numbered(11).join(' +\n')}\n\n[.column]\nimage::a.svg[]`,
    ],
  ])('%s', async (_what, css, slide) => {
    const page = await open(`:customcss: a.css\n\n${slide}`, LOOKS[3], { files: files(css) })
    expect(await page.locator(marks).count()).toBe(0)
  })

  test('a picture beside a column that must shrink, as a smaller picture would gain nothing', async () => {
    const slide = `[.columns]\n== A\n\n[.column]\n${list(14)}\n\n[.column]\nimage::a.svg[]`
    const page = await open(slide, LOOKS[3], { files: files('') })
    expect(await page.$eval('img', (picture) => picture.clientHeight)).toBeGreaterThanOrEqual(400)
    expect(await page.locator('.ulist[data-shrunk]').count()).toBe(1)
  })
})

test('with disableLayout, the title and the last line are in the window', async () => {
  const source = `:revealjs_disableLayout: true\n\n== W0\n\n${listing(numbered(24))}`
  const [words] = await readSlide(await open(source, LOOKS[3]))
  expect(words.map(({ word }) => word)).toEqual(['W0', ...numbered(24)])
})

test('text that fills the width gives way on a crowded slide', async () => {
  const screens = await readSlide(await open(`== A\n\n${list(5)}\n\n[.r-fit-text]\nW9`, LOOKS[0]))
  expect(screens.flat().map(({ word }) => word)).toContain('W9')
})

test('no page is skipped where a line is taller than a page', async () => {
  const page = await open(`== A\n\n${list(5)}\n\n++++\n<p style="font-size: 900px">W</p>\n++++`, LOOKS[0])
  const { pages, pageAtStep } = await page.$eval('.slide-more', ({ dataset }) => ({ ...dataset }))
  expect(pageAtStep.split(' ').map(Number)).toEqual([...JSON.parse(pages).keys()])
})
