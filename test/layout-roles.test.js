import { convert, parse } from 'crossdeck'
import { describe, expect, test } from 'vitest'
import { BACKENDS, colourIn, expectScreens, expectToSee, openDeck } from './support/browser.js'
import { folderWith } from './support/files.js'
import { boxesOn, distinct, LAYOUT_FILES, LAYOUTS } from './support/layouts.js'
import { all, boxOf, holding, toPptx } from './support/pptx.js'

const SHAPES = { '16:9': {}, '4:3, mirrored': { 'slides-aspect': '4:3', dir: 'rtl' } }
const open = (source, runtime, attributes) => openDeck(source, { ...runtime, attributes }, { files: LAYOUT_FILES })

describe.each(BACKENDS)('$name', (runtime) => {
  test.each(Object.keys(SHAPES))('the layouts at %s', async (shape) => {
    const page = await open(LAYOUTS, runtime, SHAPES[shape])
    const width = shape === '16:9' ? 1280 : 960
    const [figure, line] = await boxesOn(page, 'fact', 'h2, p')
    expect([figure.size > 200, line.y > figure.y + figure.height]).toEqual([true, true])
    expect((await boxesOn(page, 'statement', 'h2'))[0].size).toBeGreaterThan(80)

    const cards = await boxesOn(page, 'cards', '[data-grid] > *')
    expect(['y', 'width', 'height', 'x'].map((measure) => distinct(cards, measure).length)).toEqual([1, 1, 1, 3])
    expect(cards[0].x < cards[1].x).toBe(shape === '16:9')
    const five = await boxesOn(page, 'numbered', 'li')
    expect([distinct(five, 'y').length, distinct(five, 'height').length]).toEqual([2, 1])
    expect((five[3].x + five[4].x + five[4].width) / 2).toBeCloseTo(width / 2, 0)

    const entries = await boxesOn(page, 'agenda', 'li')
    expect([distinct(entries, 'x').length, entries[0].size]).toEqual([2, 34])

    const beside = await boxesOn(page, 'side', 'h2, p, .slide-footer')
    expect(Math.max(...beside.map((box) => box.x + box.width))).toBeLessThan(width / 2 + 1)
    const edges = async () => {
      const shot = await page.screenshot()
      return Promise.all(
        [
          [2, 2],
          [690, 2],
          [710, 2],
          [1397, 2],
        ].map(([x, y]) => colourIn(page, shot, x, y)),
      )
    }
    await expect.poll(edges).toEqual(['255 255 255', '255 255 255', '0 128 128', '0 128 128'])
  })

  test('cards are steps', async () => {
    const source =
      '[.cards%step]\n== Aa\n\n.Bb\nCc\n\n[discrete]\n=== Dd\n\nEe\n\n[.cards%step]\n== Ff\n\nGg:: Hh\nIi:: Jj'
    const page = await open(source, runtime)
    await expectToSee(page, 'Aa')
    expect(
      await page.evaluate(() => document.querySelector('[data-grid] > *').checkVisibility({ opacityProperty: true })),
    ).toBe(false)
    await expectScreens(page, 'PageDown', ['Aa Bb Cc', 'Aa Bb Cc Dd Ee', 'Ff', 'Ff Gg Hh', 'Ff Gg Hh Ii Jj'])
  })
})

describe('in a page', () => {
  const [, runtime] = BACKENDS

  test.each(['light', 'dark', 'night'])('a short slide and a lone picture use the room under %s', async (theme) => {
    const page = await open(LAYOUTS, runtime, { 'slides-theme': theme })
    const last = (await boxesOn(page, 'short', 'li')).at(-1)
    expect(last.size).toBeGreaterThan(40)
    expect(last.y + last.height).toBeGreaterThan(450)
    expect((await boxesOn(page, 'picture', 'img'))[0].height).toBeGreaterThan(450)
  })

  test('text does not grow where a line would break', async () => {
    const page = await open(`[#a]\n== A\n\n* ${'word '.repeat(12)}`, runtime, { 'slides-theme': 'night' })
    expect((await boxesOn(page, 'a', 'li'))[0].size).toBe(34)
  })

  test('a long figure, a long word in a title and one on a card get smaller, and are not broken', async () => {
    const source =
      '[#a.fact]\n== $1,234,567,890.00\n\n[#b]\n== Internationalization\n\nimage::a.png[background,side=left]\n\nB\n\n[#c.cards]\n== C\n\n* Electroencephalography\n* b\n* c'
    const page = await open(source, runtime)
    for (const [id, selector] of [
      ['a', 'h2'],
      ['b', 'h2'],
      ['c', 'li p'],
    ]) {
      const [{ height, size }] = await boxesOn(page, id, selector)
      const excess = await page
        .locator(`#${id} ${selector}`)
        .first()
        .evaluate((each) => each.scrollWidth - each.clientWidth)
      expect([id, height < size * 1.5, excess <= 1]).toEqual([id, true, true])
    }
  })

  test('a long title beside a picture is whole', async () => {
    const source = `= ${'Internationalization of talks '.repeat(4)}\nAna\n:title-slide-background-image: a.png\n:title-slide-background-side: left`
    const page = await open(source, runtime, { 'slides-theme': 'poster' })
    expect(await page.evaluate(() => window.crossdeck.measure())).toMatchObject([{ overflows: false }])
  })

  test('a picture at the side is printed there', async () => {
    const page = await open('== A\n\nimage::a.png[background,side=left]\n\nB', runtime)
    await page.evaluate(() => window.crossdeck.print())
    expect(await page.locator('.print-page .slide-backdrop > *').boundingBox()).toMatchObject({
      x: 0,
      width: 640,
      height: 720,
    })
  })
})

test("under a framework's own look the roles do nothing, and a side is reported", async () => {
  const options = {
    baseDir: folderWith(LAYOUT_FILES),
    safe: 'safe',
    standalone: false,
    attributes: { revealjs_theme: 'moon' },
  }
  const { html, diagnostics } = await convert(LAYOUTS, options)
  expect(html).toContain('class="fact" data-layout="content"')
  expect(html).not.toMatch(/data-(?:cards|across|grows|background-side)|data-layout="(?:fact|statement)"/)
  expect(diagnostics).toMatchObject([
    { code: 'ignored', position: { line: LAYOUTS.split('\n').findIndex((line) => line.includes('side=')) + 1 } },
  ])
})

describe('in PowerPoint', () => {
  const build = (source, attributes) => toPptx(source, { baseDir: folderWith(LAYOUT_FILES), safe: 'safe', attributes })
  test.each(Object.keys(SHAPES))('the layouts at %s', async (shape) => {
    const [, , , fact, statement, cards, , side, , , agenda] = (await build(LAYOUTS, SHAPES[shape])).slides
    const width = shape === '16:9' ? 1280 : 960
    const titleSize = ({ layout }) => all(layout, 'a:defRPr')[0].attributes.sz / 75
    expect([titleSize(fact), titleSize(statement)]).toEqual([240, 80])

    const boxes = ['Lithium', 'Days', 'Seasons'].map((text) => boxOf(holding(cards, text)))
    expect(['y', 'width', 'height', 'x'].map((measure) => distinct(boxes, measure).length)).toEqual([1, 1, 1, 3])
    expect(boxes[0].x < boxes[1].x).toBe(shape === '16:9')

    expect(boxOf(all(side, 'p:pic')[0])).toEqual({ x: width / 2, y: 0, width: width / 2, height: 720 })
    expect(Number(all(side, 'a:srcRect')[0].attributes.l)).toBeGreaterThan(0)
    expect(
      Math.max(
        ...all(side, 'p:sp')
          .map(boxOf)
          .map((box) => box.x + box.width),
      ),
    ).toBeLessThan(width / 2)
    expect(holding(agenda, 'What storage')).not.toBe(holding(agenda, 'Code'))
  })

  test('each card is one click', async () => {
    const [slide] = (await build('[.cards%step]\n== A\n\n.B\nC\n\n.D\nE')).slides
    const effects = all(slide, 'p:cTn').flatMap(({ attributes }) => (attributes.presetClass ? attributes.nodeType : []))
    expect(effects).toEqual(['clickEffect', 'clickEffect'])
  })

  test('auto-animate is Morph, with a fade for older programs, and a data-id names its shape', async () => {
    const slide = (more) => `[%auto-animate${more}]\n== A\n\n[source,js,data-id=sum]\nlet a\n\n`
    const { slides, diagnostics } = await build(
      slide('') + slide(',auto-animate-duration=0.5') + slide('%auto-animate-restart'),
    )
    expect([diagnostics, slides.map((each) => all(each, 'p159:morph').length)]).toEqual([[], [0, 1, 0]])
    expect(all(slides[1], 'p:transition')[0].attributes['p14:dur']).toBe('500')
    expect(all(all(slides[1], 'mc:Fallback')[0], 'p:fade')).toHaveLength(1)
    expect(slides.map((each) => all(holding(each, 'let'), 'p:cNvPr')[0].attributes.name)).toEqual(
      Array(3).fill('!!sum'),
    )
  })
})

test('a side without a background is a warning', async () => {
  const { diagnostics } = await parse('== A\n\nimage::a.png[side=left]\n\nimage::a.png[background,side=left]')
  expect(diagnostics.filter(({ code }) => code === 'ignored')).toMatchObject([{ position: { line: 3 } }])
})
