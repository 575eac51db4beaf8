import { beforeEach, describe, expect, test } from 'vitest'
import {
  BACKENDS,
  expectToSee,
  openDeck,
  openSpeakerView,
  reload,
  textOf,
  UPSTREAMS,
  wordsSeen,
} from './support/browser.js'

const LONG_NOTES = `[.notes]\n--\n${'A line\n\n'.repeat(60)}--`
const DECK = `== One\n\n${LONG_NOTES}\n\n== Two\n\n[.notes]\nShort\n\n== Three`

async function open(runtime) {
  const page = await openDeck(DECK, runtime)
  const view = await openSpeakerView(page)
  await expect.poll(() => textOf(view, '#count output')).toBe('1 / 3')
  return { page, view }
}

describe.each([...BACKENDS, ...UPSTREAMS])('the speaker view of $name', (runtime) => {
  beforeEach(({ skip }) => skip(Boolean(runtime.missing), runtime.missing))

  test('Enter opens the slide that is selected in the overview, and then moves on again', async () => {
    const { page, view } = await open(runtime)
    for (const key of ['o', 'ArrowRight', 'Enter']) await view.keyboard.press(key)
    await expect
      .poll(() => page.evaluate(() => [crossdeck.overview.isOpen(), crossdeck.place().slide]))
      .toEqual([false, 1])
    await view.keyboard.press('Enter')
    await expectToSee(page, 'Three')
  })

  test('comes back after a reload with its timer and text size, also once the deck has been reloaded', async () => {
    const { page, view } = await open(runtime)
    await view.getByText('Pause').click()
    await view.getByLabel('Larger notes').click()
    const settings = () =>
      view.evaluate(() => [
        document.querySelector('#elapsed').textContent,
        document.querySelector('#notes > div').style.fontSize,
      ])
    const before = await settings()
    for (const words of ['Two', 'Three']) {
      await view.reload()
      await view.waitForFunction(() => document.querySelector('#count output')?.value)
      expect(await settings()).toEqual(before)
      await view.keyboard.press('PageDown')
      await expectToSee(page, words)
      await expect.poll(async () => (await view.inFrames(wordsSeen))[0]).toBe(words)
      await view.$eval('iframe', (frame) => frame.classList.add('old'))
      await reload(page, runtime)
      await view.waitForSelector('iframe.old', { state: 'detached' })
    }
  })
})

test('keys scroll long notes with Shift or with the focus on them, and a clicker steers after a click', async () => {
  const { page, view } = await open(BACKENDS[0])
  const scrolled = () => view.$eval('#notes > div', (notes) => notes.scrollTop)
  const expectToScroll = async (key, direction) => {
    const before = await scrolled()
    await view.keyboard.press(key)
    expect(Math.sign((await scrolled()) - before), key).toBe(direction)
  }
  await expectToScroll('Shift+ArrowDown', 1)
  await view.focus('#notes > div')
  for (const [key, direction] of Object.entries({ ArrowDown: 1, PageDown: 1, End: 1, ArrowUp: -1, Home: -1 }))
    await expectToScroll(key, direction)
  await view.click('#notes > div')
  await expectToScroll('ArrowDown', 1)
  await expectToSee(page, 'One')
  await view.keyboard.press('PageDown')
  await expect.poll(() => textOf(view, '#notes')).toContain('Short')
  await view.keyboard.press('ArrowDown')
  await expectToSee(page, 'Three')
})
