import { writeFileSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { describe, expect, test } from 'vitest'
import {
  BACKENDS,
  buildPage,
  expectScreens,
  expectToSee,
  newPage,
  openDeck,
  seenIn,
  UPSTREAMS,
} from './support/browser.js'

const DECK = '== One\n\n[%step]\nStep\n\n[.notes]\nA note\n\n== Two\n\n== Three'
const [, deckjs, dzslides] = BACKENDS

describe.each([deckjs, dzslides])('the built-in player for $name', (runtime) => {
  test('scales to the window', async () => {
    const page = await openDeck(DECK, runtime)
    await page.setViewportSize({ width: 640, height: 800 })
    await expect
      .poll(() => page.locator('section').first().boundingBox())
      .toEqual({ x: 0, y: 220, width: 640, height: 360 })
  })

  test('overview, go-to, arrows, help and full screen', async () => {
    const page = await openDeck(DECK, runtime)
    await expectScreens(page, 'o', ['One Two Three'])
    await page.locator('section').nth(2).click()
    await expectToSee(page, 'Three')

    for (const [typed, words] of [
      ['2', 'Two'],
      ['thr', 'Three'],
    ]) {
      await page.keyboard.press('g')
      await page.keyboard.type(`${typed}\n`)
      await expectToSee(page, words)
    }
    await page.getByRole('button', { name: 'Previous' }).click()
    await expectToSee(page, 'Two')

    await page.keyboard.press('?')
    expect(await page.getByRole('dialog').innerText()).toContain('Speaker view')
    await expectScreens(page, 'Escape', ['Two'])
    await page.keyboard.press('f')
    await expect.poll(() => page.evaluate(() => document.fullscreenElement?.tagName)).toBe('HTML')
  })
})

test('the status leaves out uncounted slides', async () => {
  const page = await openDeck(':status:\n\n== One\n\n[visibility=uncounted]\n== Extra\n\n== Two', deckjs)
  await expectScreens(page, 'PageDown', ['Extra', 'Two'])
  expect(await page.locator('.player-status').innerText()).toBe('2 / 2')
})

test("the built-in player speaks DZSlides' messages", async () => {
  const url = await buildPage(DECK, dzslides)
  const shell = path.join(path.dirname(fileURLToPath(url)), 'shell.html')
  writeFileSync(
    shell,
    '<iframe src="deck.html"></iframe><script>heard = []; onmessage = (event) => heard.push(decodeURIComponent(event.data))</script>',
  )
  const page = await newPage()
  await page.goto(pathToFileURL(shell).href)
  await page.evaluate(() => {
    for (const message of [{}, 'REGISTER', 'FORWARD', 'GET_NOTES', 'SET_CURSOR 1.2', 'END'])
      frames[0].postMessage(message, '*')
  })
  await expect
    .poll(() => page.evaluate(() => window.heard))
    .toEqual([
      'REGISTERED One 3',
      'CURSOR 1.0',
      'CURSOR 1.1',
      expect.stringMatching(/^NOTES .*A note/),
      'CURSOR 2.0',
      'CURSOR 3.0',
    ])
})

test.for(UPSTREAMS.filter(({ name }) => name.includes('/')))(
  'the onstage shell of $name drives the built-in player',
  async ({ missing, attributes }, { skip }) => {
    skip(Boolean(missing), missing)
    const page = await newPage()
    await page.route(/^https?:/, (route) => route.fulfill({ body: '' }))
    await page.goto(
      `${pathToFileURL(path.join(attributes.dzslidesdir, 'shells/onstage.html'))}#${await buildPage(DECK, dzslides)}`,
    )
    await expect.poll(() => page.locator('#notes').innerText()).toContain('A note')
    await page.keyboard.press('ArrowRight')
    await expect
      .poll(async () => (await Promise.all(page.frames().slice(1).map(seenIn))).sort())
      .toEqual(['One Step', 'Two'])
  },
)

test("the real deck.js's theme and extensions", async ({ skip }) => {
  const runtime = UPSTREAMS.find(({ backend }) => backend === 'deckjs')
  skip(Boolean(runtime.missing), runtime.missing)
  const source = `:deckjs_theme: swiss\n:deckjs_transition: fade\n:goto:\n:menu:\n:navigation:\n:status:\n:customjs: a.js\n\n${DECK}`
  const page = await openDeck(source, runtime, {
    files: { 'a.js': 'window.count = $.deck("getTopLevelSlides").length' },
  })
  await page.keyboard.press('g')
  await page.keyboard.type('2\n')
  await expect.poll(() => page.locator('.deck-status').innerText()).toBe('2 / 3')
  await page.keyboard.press('m')
  expect(await page.evaluate(() => [window.count, document.querySelectorAll('.deck-menu').length])).toEqual([3, 1])
})
