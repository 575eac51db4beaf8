// Whose key press it is: that of the talk on any layout, or that of the control with the focus.
import { readFileSync } from 'node:fs'
import { beforeEach, describe, expect, test } from 'vitest'
import { BACKENDS, expectScreens, expectToSee, openDeck, UPSTREAMS } from './support/browser.js'

const FILM = readFileSync(new URL('fixtures/teal.webm', import.meta.url))
const placeOf = (page) => page.evaluate(() => crossdeck.place())

/** Presses a key as a layout reports it: what it types, where it is, and the letter that it stands for. */
async function pressAs(page, key, code, letter) {
  const session = await page.context().newCDPSession(page)
  for (const type of ['rawKeyDown', 'keyUp'])
    await session.send('Input.dispatchKeyEvent', { type, key, code, windowsVirtualKeyCode: letter.charCodeAt(0) })
}

describe.each([...BACKENDS, ...UPSTREAMS])('$name', (runtime) => {
  beforeEach(({ skip }) => skip(Boolean(runtime.missing), runtime.missing))

  test('letter keys work on a Russian layout, and go by the letter on Dvorak', async () => {
    const page = await openDeck('== One\n\n== Two', runtime)
    const state = () =>
      page.evaluate(() => [crossdeck.isBlank(), document.querySelector('.player-marks')?.dataset.tool ?? 'none'])
    for (const [press, expected] of [
      [
        ['и', 'KeyB', 'B'],
        [true, 'none'],
      ],
      [
        ['и', 'KeyB', 'B'],
        [false, 'none'],
      ],
      [
        ['к', 'KeyR', 'R'],
        [false, 'laser'],
      ],
      [
        ['d', 'KeyH', 'D'],
        [false, 'pen'],
      ],
      [
        ['x', 'KeyB', 'X'],
        [false, 'pen'],
      ],
    ]) {
      await pressAs(page, ...press)
      await expect.poll(state).toEqual(expected)
    }
    const view = await page.popupAfter(() => pressAs(page, 'ы', 'KeyS', 'S'))
    await view.waitForSelector('#notes')
    await pressAs(view, 'и', 'KeyB', 'B')
    await expect.poll(state).toEqual([true, 'pen'])
  })

  test('Space and the arrows belong to the control that has the focus, and a clicker still moves on', async () => {
    const raw =
      '<button onclick="this.value++" value="0">Go</button><input type="checkbox"><select><option>a<option>b</select>'
    const source = `== Ask\n\n[%collapsible]\n====\nFour\n====\n\n++++\n${raw}\n++++\n\nvideo::a.webm[width=200,opts="loop,muted"]\n\n== Onward`
    const page = await openDeck(source, runtime, { files: { 'a.webm': FILM } })
    await page.waitForFunction(() => document.querySelector('video').readyState > 1)
    for (const [selector, key, property, expected] of [
      ['summary', 'Space', 'open', true],
      ['button', 'Space', 'value', '1'],
      ['video', 'Space', 'paused', false],
      ['select', 'ArrowDown', 'value', 'b'],
      ['input', 'Space', 'checked', true],
    ]) {
      await page.focus(`section ${selector}`)
      await page.keyboard.press(key)
      const read = (control, name) => (control.closest('details') ?? control)[name]
      await expect.poll(() => page.$eval(`section ${selector}`, read, property), { message: selector }).toBe(expected)
      expect(await placeOf(page)).toEqual({ slide: 0, step: 0 })
    }
    await expectScreens(page, 'PageDown', ['Onward'])
  })
})

test('on reveal.js, Space moves on after a click on the arrow for back', async () => {
  const page = await openDeck(
    '== One\n\n== Two\n\n== Three',
    { backend: 'revealjs', attributes: { revealjs_theme: 'white' } },
    { hash: '#/2' },
  )
  await page.click('.navigate-left')
  await expectToSee(page, 'Two')
  await expectScreens(page, 'Space', ['Three'])
})
