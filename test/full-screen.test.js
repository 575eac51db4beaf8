// Edits that are saved while a served deck is in full screen.
import { describe, expect, test } from 'vitest'
import { afterTimersOf, BACKENDS, expectScreens, expectToSee, openSpeakerView, wordsSeen } from './support/browser.js'
import { serve, share, TALK, visit } from './support/serve.js'

const isFullScreen = (page) => page.evaluate(() => document.fullscreenElement !== null)
const withSlide = (title) => TALK.replace('== Three', `== ${title}\n\n== Three`)

async function fillScreen(page) {
  await page.keyboard.press('f')
  await expect.poll(() => isFullScreen(page)).toBe(true)
}

/** The page itself shows nothing, and its only frame these words. */
const expectInFrame = (page, words) =>
  expect.poll(async () => [await page.evaluate(wordsSeen), ...(await page.inFrames(wordsSeen))]).toEqual(['', words])

describe.each(BACKENDS)('on $name', ({ name }) => {
  test('the projector shows each edit and stays in full screen, with its place, keys and followers', async () => {
    const { origin, presenter, save } = await share()
    const audience = await visit(`${origin}/${name}/`)
    const projector = await visit(`${presenter}${name}/`)
    await expectToSee(projector, 'One')
    await expectScreens(projector, 'PageDown', ['Two', 'Two Apple'])
    await fillScreen(projector)

    save('part.adoc', '[%step]\n* Plum\n* Fig')
    for (const page of [projector, audience]) await expectToSee(page, 'Two Plum')
    save('talk.adoc', withSlide('Added'))
    await expectInFrame(projector, 'Two Plum')
    for (const words of ['Two Plum Fig', 'Added']) {
      await projector.keyboard.press('PageDown')
      await expectInFrame(projector, words)
      await expectToSee(audience, words)
    }
    save('talk.adoc', withSlide('Renamed'))
    await expectInFrame(projector, 'Renamed')
    await projector.keyboard.press('PageUp')
    await expectToSee(audience, 'Two Plum Fig')
    expect(await isFullScreen(projector)).toBe(true)

    await projector.keyboard.press('f')
    await expectToSee(projector, 'Two Plum Fig')
    expect([await isFullScreen(projector), projector.frames().length]).toEqual([false, 1])
  })

  test('the speaker view steers each new version, also when it was opened from one', async () => {
    const { origin, save } = await serve()
    const page = await visit(`${origin}/${name}/`)
    await expectToSee(page, 'One')
    await fillScreen(page)
    save('talk.adoc', withSlide('Added'))
    await expectInFrame(page, 'One')
    const view = await openSpeakerView(page)
    const expectNotes = (text) => expect.poll(() => view.locator('#notes').innerText()).toContain(text)
    await expectNotes('Whisper')
    // A browser may have left full screen for the new window already.
    await page.waitForFunction(() =>
      document.fullscreenElement ? void document.exitFullscreen() : window.length === 0 && window.crossdeck,
    )
    await fillScreen(page)

    save('talk.adoc', TALK.replace('Whisper', 'Murmur'))
    await expectNotes('Murmur')
    await view.keyboard.press('PageDown')
    await expectInFrame(page, 'Two')
    await page.evaluate(() => document.exitFullscreen())
    await expectToSee(page, 'Two')
    await view.keyboard.press('PageDown')
    await expectToSee(page, 'Two Apple')
  })
})

test('the old version gets no more timers or messages', async () => {
  const script = "ticks = 1; setInterval(() => ticks++, 10); addEventListener('message', () => ticks++)"
  const { origin, save } = await serve('', {
    files: { 'talk.adoc': `${TALK}\n++++\n<script>${script}</script>\n++++` },
  })
  const page = await visit(`${origin}/deckjs/`)
  await fillScreen(page)
  save('talk.adoc', TALK)
  await expectInFrame(page, 'One')
  const ticks = await page.evaluate(() => window.ticks)
  await page.evaluate(() => postMessage('Hello'))
  await afterTimersOf(page, 50)
  expect([ticks > 1, await page.evaluate(() => window.ticks)]).toEqual([true, ticks])
})

test('an edit waits for a part of a slide, such as a film, to leave full screen', async () => {
  const { origin, save } = await serve()
  const page = await visit(`${origin}/deckjs/`)
  await page.evaluate(() => document.querySelector('h2').requestFullscreen())
  save('talk.adoc', `${TALK.replace('== One', '== First')}\nimage::none.png[]`)
  await expect.poll(async () => (await fetch(`${origin}/deckjs/`)).text()).toContain('First')
  await afterTimersOf(page, 200)
  expect(await isFullScreen(page)).toBe(true)
  await page.evaluate(() => document.exitFullscreen())
  await expectToSee(page, 'First')
})
