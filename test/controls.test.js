// What only Chromium's driver can do: touch, full screen and the pointer.
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { beforeEach, describe, expect, test } from 'vitest'
import { english } from '../packages/ir/src/words/languages/en.ts'
import { ACTION_LABELS, COMMON_KEYS } from '../packages/stage/src/controls/keys.ts'
import {
  afterTimersOf,
  BACKENDS,
  expectScreens,
  expectToSee,
  openDeck,
  openSpeakerView,
  textOf,
  UPSTREAMS,
} from './support/browser.js'
import { ROOT } from './support/files.js'
import { png } from './support/pictures.js'
import { numbered, wordsInView } from './support/reading.js'

const DECK = '== One\n\n=== Two\n\n[%step]\nStep\n\n== Three'
const [revealjs, deckjs] = BACKENDS

describe.each([...BACKENDS, ...UPSTREAMS])('$name', (runtime) => {
  beforeEach(({ skip }) => skip(Boolean(runtime.missing), runtime.missing))

  test('swipes and taps follow reading order', async () => {
    const page = await openDeck(DECK, runtime, { context: { hasTouch: true } })
    const session = await page.context().newCDPSession(page)
    const swipe = async (from, to) => {
      for (const [type, x] of [['touchStart', from], ['touchMove', to], ['touchEnd']])
        await session.send('Input.dispatchTouchEvent', { type, touchPoints: x ? [{ x, y: 300 }] : [] })
    }
    await expectToSee(page, 'One')
    for (const [gesture, words] of [
      [() => swipe(800, 500), 'Two'],
      [() => page.touchscreen.tap(1200, 300), 'Two Step'],
      [() => page.touchscreen.tap(1200, 300), 'Three'],
      [() => swipe(500, 800), 'Two Step'],
      [() => page.touchscreen.tap(200, 300), 'Two'],
    ]) {
      await gesture()
      await expectToSee(page, words)
    }
  })

  test('F goes in and out of full screen, where F5 does not reload, and G and ? ask and tell', async () => {
    const page = await openDeck(DECK, runtime)
    const stateIs = (expected) =>
      expect
        .poll(() =>
          page.evaluate(() => [
            !!document.fullscreenElement,
            !document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'F5', bubbles: true, cancelable: true })),
          ]),
        )
        .toEqual([expected, expected])
    for (const expected of [true, false]) {
      await page.keyboard.press('f')
      await stateIs(expected)
    }
    await page.keyboard.press('g')
    await page.keyboard.type('thr\n')
    await expectToSee(page, 'Three')
    await page.keyboard.press('?')
    expect(await textOf(page, 'dialog')).toContain('Laser dot')
  })

  test('a dialog gives the keyboard back as it closes, and not a frame later', async () => {
    const page = await openDeck(DECK, runtime)
    await page.evaluate(() => {
      window.keptFocus = []
      const observer = new MutationObserver(() => window.keptFocus.push(!!document.activeElement.closest('dialog')))
      const watch = ({ target }) =>
        target.closest('dialog') && observer.observe(target.closest('dialog'), { attributeFilter: ['open'] })
      addEventListener('focusin', watch)
    })
    for (const key of ['?', 'Escape', '?', '?', 'g', 'Escape', 'g', '3', 'Enter', '?']) await page.keyboard.press(key)
    await page.mouse.click(5, 5)
    expect(await page.evaluate(() => window.keptFocus)).toEqual(Array(5).fill(false))
    await expectToSee(page, 'Three')
  })
})

test.each(BACKENDS)(
  'on $name the laser dot and the pen reach the projector, and marks go with the slide',
  async (runtime) => {
    const page = await openDeck(DECK, runtime)
    const view = await openSpeakerView(page)
    await expect.poll(() => textOf(view, '#count output')).toBe('1 / 3')
    const { x, y, width, height } = await view.locator('#current .thumbnail').boundingBox()
    const middleOf = (selector) =>
      page.$eval(selector, (element) => {
        const box = element.getBoundingClientRect()
        return box.width
          ? [box.x + box.width / 2, box.y + box.height / 2].map((part) => Math.round(part / 25) * 25)
          : null
      })

    await view.keyboard.press('r')
    await view.waitForSelector('[data-tool=laser]')
    await view.mouse.move(x + width / 4, y + height / 2)
    await expect.poll(() => middleOf('.player-marks > i')).toEqual([350, 350])

    await page.keyboard.press('d')
    await view.waitForSelector('[data-tool=pen]')
    await view.mouse.down()
    await view.mouse.move(x + (width * 3) / 4, y + height / 2)
    await view.mouse.up()
    await expect.poll(() => middleOf('.ink')).toEqual([700, 350])
    await expectScreens(page, 'PageDown', ['Two'])
    for (const window of [page, view]) await expect.poll(() => window.getAttribute('.ink', 'd')).toBe('')
  },
)

describe('the speaker view', () => {
  test.each(BACKENDS)('on $name paces the talk, with a timer that can be paused and reset', async (runtime) => {
    const view = await openSpeakerView(await openDeck('[timing=1]\n== One\n\n[timing=600]\n== Two', runtime))
    await view.waitForSelector('#pace[data-late]')
    await view.getByRole('button', { name: 'Pause' }).click()
    await view.getByRole('button', { name: 'Reset' }).click()
    await view.keyboard.press('PageDown')
    const times = async () => [await textOf(view, '#elapsed output'), await textOf(view, '#pace output')]
    await expect.poll(times).toEqual(['00:00', '10:01'])
    await afterTimersOf(view, 1200)
    expect(await times()).toEqual(['00:00', '10:01'])
  })

  test('shows a formula once and a picture fitted, in a size that can be changed', async () => {
    const files = { 'a.png': png(3000, 2000, () => [0, 0, 0]) }
    const page = await openDeck('== One\n\nimage::a.png[]\n\n[.notes]\nlatexmath:[q] image:a.png[]', deckjs, { files })
    const view = await openSpeakerView(page)
    await expect
      .poll(() => view.$eval('#notes img', (image) => [image.naturalWidth, image.height < 300]))
      .toEqual([3000, true])
    expect([await view.isVisible('#notes svg'), await view.isVisible('#notes math')]).toEqual([true, false])
    const before = (await view.locator('#notes svg').boundingBox()).height
    await view.getByRole('button', { name: 'Larger notes' }).click()
    expect((await view.locator('#notes svg').boundingBox()).height).toBeGreaterThan(before * 1.1)
  })

  test('gives an uncounted slide no number', async () => {
    const view = await openSpeakerView(await openDeck('[visibility=uncounted]\n== One\n\n== Two\n\n== Three', deckjs))
    await expect.poll(() => textOf(view, '#count output')).toBe('– / 2')
    await view.keyboard.press('PageDown')
    await expect.poll(() => textOf(view, '#count output')).toBe('1 / 2')
  })

  test("turns pages with the projector, under a framework's look too", async () => {
    const page = await openDeck(
      `:revealjs_theme: moon\n\n== Long\n\n${numbered(70, (word) => `* ${word}`).join('\n')}`,
      revealjs,
    )
    const view = await openSpeakerView(page)
    await expect.poll(() => textOf(view, '#count output')).toBe('1 / 1')
    await view.keyboard.press('PageDown')
    await expect.poll(async () => (await page.evaluate(wordsInView))[0].word).not.toBe('W1')
    await expect.poll(async () => (await view.inFrames(wordsInView))[0]).toEqual(await page.evaluate(wordsInView))
  })

  test("is reveal.js's own when the deck asks for that", async () => {
    const view = await openSpeakerView(await openDeck(`:revealjs_plugin_notes: enabled\n\n${DECK}`, revealjs))
    await expect.poll(() => view.title()).toContain('reveal.js')
  })
})

test.each([':revealjs_theme: white', ':slides-theme: light\n:revealjs_navigationMode: default'])(
  'with %j, reveal.js keeps its two directions',
  async (header) => {
    const page = await openDeck(`${header}\n\n${DECK}`, revealjs)
    await expectScreens(page, 'ArrowRight', ['Three'])
  },
)

test('the manual has each key', () => {
  const manual = readFileSync(path.join(ROOT, 'docs/presenting.md'), 'utf8')
  const rows = manual.split('\n').map((line) => line.split('|').map((cell) => cell.trim()))
  for (const action of new Set(Object.values(COMMON_KEYS))) {
    const keys = rows.find((cells) => cells[2]?.startsWith(english.page[ACTION_LABELS[action]]))?.[1].split(', ')
    expect(keys, action).toHaveLength(Object.values(COMMON_KEYS).filter((each) => each === action).length)
  }
})
