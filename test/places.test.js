// The talk keeps its place through a reload, the Tab key and the browser's Back.
import { beforeEach, describe, expect, test } from 'vitest'
import {
  afterTimersOf,
  BACKENDS,
  expectScreens,
  expectToSee,
  newPage,
  openDeck,
  reload,
  UPSTREAMS,
} from './support/browser.js'
import { numbered, wordsInView } from './support/reading.js'

const LINKS = numbered(60, (word) => `* https://a.example[${word}]`).join('\n')
const OVERFULL = `== One\n\n== Long\n\n${LINKS}\n\n== Last`
const wordsOf = async (page) => (await page.evaluate(wordsInView)).map(({ word }) => word)
const labelOf = (page) => page.evaluate(() => document.querySelector('.slide-more')?.dataset.label)

async function openSecondPage(runtime) {
  const page = await openDeck(OVERFULL, runtime)
  await page.evaluate(() => crossdeck.measure())
  for (const key of ['PageDown', 'PageDown']) await page.keyboard.press(key)
  await expect.poll(() => labelOf(page)).toMatch(/^2 \/ [3-9]/)
  await expect.poll(() => wordsOf(page)).not.toEqual([])
  return page
}

describe.each([...BACKENDS, ...UPSTREAMS])('an overfull slide on $name', (runtime) => {
  beforeEach(({ skip }) => skip(Boolean(runtime.missing), runtime.missing))

  test('a reload stays on its page', async () => {
    const page = await openSecondPage(runtime)
    const words = await wordsOf(page)
    await reload(page, runtime)
    await page.waitForFunction(() => window.crossdeck)
    await expect.poll(() => wordsOf(page)).toEqual(words)
    await page.keyboard.press('PageUp')
    await expect.poll(() => wordsOf(page)).toContain('W1')
  })

  test('Tab reaches the links of its page, and no others', async () => {
    const page = await openSecondPage(runtime)
    const words = await wordsOf(page)
    const reached = new Set()
    for (let presses = 0; presses < words.length + 6; presses++) {
      await page.keyboard.press('Tab')
      reached.add(await page.evaluate(() => document.activeElement.closest('section a')?.textContent))
    }
    expect([...reached].filter(Boolean)).toEqual(words)
    await expect.poll(() => wordsOf(page)).toEqual(words)
  })
})

describe('on reveal.js', () => {
  const [revealjs] = BACKENDS

  test("the URL of an overfull slide's page opens that page", async () => {
    const page = await openSecondPage(revealjs)
    await afterTimersOf(page, 1100)
    const other = await newPage()
    await other.goto(page.url())
    await expect.poll(() => labelOf(other)).toMatch(/^2 /)
  })

  test.each([{}, { revealjs_hashOneBasedIndex: 'true' }])(
    'with history and %j, Back and Forward retrace each step',
    async (attributes) => {
      const source = '== One\n\n[%step]\n* Apple\n* Pear\n\n== Two\n\n=== Three\n\n[%step]\nPlum\n\n== Four'
      const screens = ['One', 'One Apple', 'One Apple Pear', 'Two', 'Three', 'Three Plum', 'Four']
      const page = await openDeck(source, { ...revealjs, attributes: { revealjs_history: 'true', ...attributes } })
      await expectToSee(page, screens[0])
      await expectScreens(page, 'PageDown', screens.slice(1))
      for (const [direction, expected] of [
        [-1, screens.toReversed()],
        [1, screens],
      ]) {
        for (const words of expected.slice(1)) {
          await page.evaluate((delta) => history.go(delta), direction)
          await expectToSee(page, words)
        }
      }
    },
  )
})
