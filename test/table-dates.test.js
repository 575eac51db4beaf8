import { describe, expect, test } from 'vitest'
import { textWidth } from '../packages/fonts/src/internal.ts'
import { BACKENDS, openDeck } from './support/browser.js'
import { all, attributesOf, linesOf, toPptx } from './support/pptx.js'

const DATE = '2026-12-25'
const PROSE = `is to be done on ${DATE} or at the *${DATE}* and not after ${DATE} in any case`
const table = (dates, ...more) =>
  `|===\n${[...Array(dates).fill(DATE), ...more].map((cell) => `|${cell}`).join(' ')}\n|===`

/** In the page: how the current slide's dates and cells have come out. */
function measureDates(date) {
  const slide = window.crossdeck.slides()[window.crossdeck.place().slide]
  const lines = []
  const walker = document.createTreeWalker(slide, NodeFilter.SHOW_TEXT)
  while (walker.nextNode()) {
    for (const { index } of walker.currentNode.data.matchAll(date)) {
      const range = new Range()
      range.setStart(walker.currentNode, index)
      range.setEnd(walker.currentNode, index + date.length)
      lines.push(range.getClientRects().length)
    }
  }
  const { right } = slide.querySelector('table').getBoundingClientRect()
  const edge = slide.querySelector('.column + .column')?.getBoundingClientRect().left ?? innerWidth
  return { whole: lines.filter((count) => count === 1).length, isInside: right <= edge, text: slide.textContent }
}

async function shown(source, runtime) {
  const page = await openDeck(source, runtime, { context: { viewport: { width: 1280, height: 720 } } })
  await page.evaluate(() => window.crossdeck.measure())
  return page.evaluate(measureDates, DATE)
}

const beside = (content) => `[.columns]\n== A\n\n[.column]\n--\n${content}\n--\n\n[.column]\nBeside`

describe.each(BACKENDS)('on $name', (runtime) => {
  test.each([
    ['among words', `== A\n\n${table(5, PROSE)}`, 8],
    ['in a table that must be very small for it', `== A\n\n${table(14)}`, 14],
    ['beside a word that must be broken', `== A\n\n${table(4, 'long'.repeat(60))}`, 4],
    ['in a column', beside(table(4)), 4],
  ])('a date stays whole %s', async (_where, source, whole) => {
    expect(await shown(source, runtime)).toEqual({ whole, isInside: true, text: expect.stringContaining(DATE) })
  })

  test.each([
    ['on the slide', `== A\n\n${table(26)}`],
    ['in a column', beside(table(9))],
    ['on a slide that is not fitted', `[%nofit]\n== A\n\n${table(8)}`],
  ])('dates that have no room %s are broken, and not cut off', async (_where, source) => {
    expect(await shown(source, runtime)).toMatchObject({ whole: 0, isInside: true })
  })
})

test("under reveal.js's own look, the browser breaks lines as it likes", async () => {
  const look = { backend: 'revealjs', attributes: { revealjs_theme: 'white' } }
  expect(await shown(`== A\n\n${table(6)}`, look)).toMatchObject({ whole: 0, isInside: true })
})

describe('in PowerPoint', () => {
  const slideOf = async (source) => (await toPptx(`== A\n\n${source}`)).slides[0]

  test.each([
    ['among many', table(14)],
    ["against the author's widths", `[cols="1,1,20"]\n${table(2, 'Text')}`],
    ['beside a word that must be broken', `[cols="1,1,20"]\n${table(2, 'long'.repeat(90))}`],
  ])('a date has room in its cell %s', async (_where, source) => {
    const slide = await slideOf(source)
    const [{ w }] = attributesOf(slide, 'a:gridCol')
    const [cell] = all(slide, 'a:tc')
    const [{ marL, marR }] = attributesOf(cell, 'a:tcPr')
    const size = attributesOf(cell, 'a:rPr')[0].sz / 75
    expect((w - marL - marR) / 9525).toBeGreaterThan(textWidth(DATE, { size, family: 'arial' }))
  })

  test('a line with a date begins where it was measured, and the characters stay', async () => {
    const cells = all(await slideOf(table(2, PROSE, 'Words without any date, which wrap by themselves')), 'a:tc')
    expect(cells.map((cell) => all(cell, 'a:br').length > 0)).toEqual([false, false, true, false])
    expect(linesOf(cells[2])).toEqual([PROSE.replaceAll('*', '')])
  })
})
