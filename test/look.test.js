import { readFileSync } from 'node:fs'
import path from 'node:path'
import axe from 'axe-core'
import { describe, expect, test } from 'vitest'
import { BACKENDS, expectScreens, letterboxOf, openDeck } from './support/browser.js'
import { EXAMPLE_TALK, PICTURE } from './support/files.js'

const items = (count) => Array.from({ length: count }, (_, index) => `* Item ${index}`).join('\n')
const fitsOf = (page) => page.evaluate(() => window.crossdeck.measure())
const styleOf = (page, selector, property) =>
  page
    .locator(selector)
    .first()
    .evaluate((element, name) => getComputedStyle(element)[name], property)
const openExample = (runtime, theme) =>
  openDeck(
    readFileSync(EXAMPLE_TALK, 'utf8'),
    { ...runtime, attributes: { 'slides-theme': theme } },
    { baseDir: path.dirname(EXAMPLE_TALK), context: { viewport: { width: 1280, height: 720 } } },
  )

/** Calls back at each slide's last step. */
async function eachSlide(page, inspect) {
  const results = []
  for (const slide of (await fitsOf(page)).keys()) {
    await page.evaluate((place) => window.crossdeck.go(place), { slide, step: 99 })
    results.push(await inspect(slide))
  }
  return results
}

test('the example talk is laid out alike on all backends', async () => {
  const layouts = []
  for (const runtime of BACKENDS) {
    const page = await openExample(runtime, 'light')
    const boxes = (slide) =>
      page.evaluate(
        (index) =>
          [...window.crossdeck.slides()[index].querySelectorAll('h1, h2, p, pre, img, td')]
            .map((element) => element.getBoundingClientRect())
            .map(({ x, y, width, height }) => [x, y, width, height].map(Math.round).join()),
        slide,
      )
    layouts.push(await eachSlide(page, boxes))
  }
  expect(layouts[0].flat().length).toBeGreaterThan(40)
  expect(layouts[1]).toEqual(layouts[0])
  expect(layouts[2]).toEqual(layouts[0])
})

describe.each(BACKENDS)('$name', (runtime) => {
  test.each(['light', 'dark'])('axe finds nothing serious in the %s example talk', async (theme) => {
    const page = await openExample(runtime, theme)
    await page.evaluate(axe.source)
    const found = await eachSlide(page, async () => {
      const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }))
      return violations
        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
        .map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 90)}`)
    })
    expect(found.length).toBeGreaterThan(5)
    expect([...new Set(found.flat())]).toEqual([])
  })

  test('an overfull slide shrinks, down to a floor, unless told not to', async () => {
    const page = await openDeck(
      `== A\n\n${items(3)}\n\n== B\n\n${items(14)}\n\n== C\n\n${items(60)}\n\n[%nofit]\n== D\n\n${items(14)}`,
      runtime,
    )
    const [roomy, shrunk, hopeless, exempt] = await fitsOf(page)
    expect([roomy, hopeless, exempt]).toMatchObject([
      { scale: 1, overflows: false },
      { overflows: true },
      { scale: 1, overflows: true },
    ])
    expect([shrunk.scale < 0.8, shrunk.overflows]).toEqual([true, false])
    const headings = await eachSlide(page, (slide) => page.locator('h2').nth(slide).boundingBox())
    expect(headings).not.toContain(null)
    expect(new Set(headings.map((box) => JSON.stringify(box))).size).toBe(1)
  })

  test('pictures give way before text does, and long code lines fit', async () => {
    const page = await openDeck(
      `== A\n\n${items(3)}\n\nimage::a.png[A,3000,3000]\n\n== B\n\n----\n${'x '.repeat(45)}\n----\n\n----\n${'y '.repeat(200)}\n----`,
      runtime,
      { files: { 'a.png': PICTURE } },
    )
    expect(await fitsOf(page)).toMatchObject([
      { scale: 1, overflows: false },
      { scale: 1, overflows: false },
    ])
    const picture = await page.locator('section img').boundingBox()
    expect(picture.y + picture.height).toBeLessThan(700)
    await page.keyboard.press('PageDown')
    expect(
      await page.locator('code').evaluateAll((all) => all.map((code) => code.scrollWidth - code.clientWidth)),
    ).toEqual([0, 0])
  })

  test('columns, with other content at full width', async () => {
    const page = await openDeck(
      '[.columns]\n== A\n\nFull\n\n[.column.is-one-quarter]\nLeft\n\n[.column]\nRight\n\n[.r-fit-text]\nFit',
      runtime,
    )
    const [full, left, right] = await Promise.all(
      [0, 1, 2].map((nth) => page.locator('.paragraph').nth(nth).boundingBox()),
    )
    expect([left.y, left.y > full.y, Math.round(right.x + right.width)]).toEqual([
      right.y,
      true,
      Math.round(full.x + full.width),
    ])
    expect(left.width / full.width).toBeCloseTo(0.23, 1)
    expect(Number.parseFloat(await styleOf(page, '.r-fit-text', 'fontSize'))).toBeGreaterThan(200)
  })

  test('text follows its background', async () => {
    const source =
      '[background-color=navy]\n== Aa\n\n[background-color=gold]\n== Bb\n\n[background-gradient="linear-gradient(#000, #224)"]\n== Cc\n\n[background-image=a.png]\n== Dd'
    const page = await openDeck(source, runtime, { files: { 'a.png': PICTURE } })
    await fitsOf(page)
    const colours = await page.locator('h2').evaluateAll((all) => all.map((heading) => getComputedStyle(heading).color))
    expect(colours).toEqual(['rgb(255, 255, 255)', 'rgb(0, 0, 0)', 'rgb(255, 255, 255)', 'rgb(255, 255, 255)'])
  })

  test("variables rebrand a deck, and the author's plainest rule wins", async () => {
    const css = ':root{--slide-background:#102030;--slide-text:#eeeeee;--slide-font-size:20px} h2{margin:7px}'
    const page = await openDeck(':customcss: a.css\n\n== A\n\n[source,js]\nx', runtime, { files: { 'a.css': css } })
    expect(await letterboxOf(page)).toBe('16 32 48')
    expect([
      await styleOf(page, 'section', 'fontSize'),
      await styleOf(page, 'h2', 'margin'),
      await styleOf(page, 'code', 'colorScheme'),
    ]).toEqual(['20px', '7px', 'dark'])
  })

  test('a right-to-left deck starts at the right, and moves on with the left arrow', async () => {
    const page = await openDeck(':lang: he\n:slides-aspect: 4:3\n\n== One\n\nשלום\n\n== Two', runtime)
    const text = await page.locator('section p').evaluate((element) => {
      const range = new Range()
      range.selectNodeContents(element)
      return range.getBoundingClientRect().x
    })
    const slide = await page.locator('section').first().boundingBox()
    expect([text > 900, Math.round((slide.width / slide.height) * 3)]).toEqual([true, 4])
    await expectScreens(page, 'ArrowLeft', ['Two'])
  })
})
