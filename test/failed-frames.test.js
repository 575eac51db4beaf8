// A served page holds decks in frames. One that cannot be loaded shows the browser's error page, which no script may read.
import { expect, test } from 'vitest'
import { expectToSee, wordsSeen } from './support/browser.js'
import { serve, share, TALK, visit } from './support/serve.js'

const LONGER = TALK.replace('== Three', '== Added\n\n== Three')

/** Makes each load of some frames fail. Returns what waits for one such load, and what ends the failures. */
async function failLoads(page, isMeant) {
  let failures = 0
  let isFailing = true
  await page.route(/[?&](?:preview|full-screen)/, (route) => {
    if (!isFailing || !isMeant(route.request().frame())) return route.continue()
    failures++
    return route.abort()
  })
  return {
    expectTwoFailures: () => expect.poll(() => failures).toBeGreaterThan(1),
    mend() {
      isFailing = false
    },
  }
}

async function phoneWith(files) {
  const { presenter, save } = await share(files)
  const phone = await visit(presenter)
  const frameOf = async (id) => (await phone.$(`#${id}`)).contentFrame()
  const [current, upcoming] = [await frameOf('current'), await frameOf('upcoming')]
  return {
    phone,
    save,
    current,
    upcoming,
    tapNext: () => phone.getByRole('button', { name: 'Next' }).click(),
    expectCount: (text) => expect.poll(() => phone.locator('nav output').innerText()).toBe(text),
    expectUpcoming: (words) => expect.poll(() => upcoming.evaluate(wordsSeen)).toBe(words),
  }
}

test('a phone that cannot load an edited deck says so, and tries until it can', async () => {
  const { phone, save, current, tapNext, expectCount, expectUpcoming } = await phoneWith()
  await tapNext()
  await expectCount('2 / 3')
  const { expectTwoFailures, mend } = await failLoads(phone, (frame) => frame === current)
  save('talk.adoc', LONGER)
  await expectTwoFailures()
  await expect.poll(() => phone.getByText('Reconnecting').count()).toBe(1)
  await tapNext()
  mend()
  await expectCount('2 / 4')
  await expectUpcoming('Two Apple')
  expect(await phone.getByText('Reconnecting').count()).toBe(0)
})

test('a phone goes on steering while only its next slide cannot be loaded', async () => {
  const { phone, save, upcoming, tapNext, expectCount, expectUpcoming } = await phoneWith()
  await expectCount('1 / 3')
  const { expectTwoFailures, mend } = await failLoads(phone, (frame) => frame === upcoming)
  save('talk.adoc', LONGER)
  await expectTwoFailures()
  await tapNext()
  await expectCount('2 / 4')
  mend()
  await expectUpcoming('Two Apple')
})

test('a phone that was opened before the deck worked gets its next slide too', async () => {
  const { save, expectCount, expectUpcoming } = await phoneWith({ 'part.adoc': 'include::part.adoc[]' })
  save('part.adoc', 'Fine')
  await expectCount('1 / 3')
  await expectUpcoming('Two Fine')
})

test('in full screen, the old deck stays in use until the edited one can be loaded', async () => {
  const { origin, save } = await serve()
  const page = await visit(`${origin}/deckjs/`)
  await expectToSee(page, 'One')
  await page.keyboard.press('f')
  await page.waitForFunction(() => document.fullscreenElement)
  const { expectTwoFailures, mend } = await failLoads(page, () => true)
  save('talk.adoc', LONGER)
  await expectTwoFailures()
  expect(await page.evaluate(() => document.elementFromPoint(700, 350).tagName)).not.toBe('IFRAME')
  await page.keyboard.press('PageDown')
  await expectToSee(page, 'Two')
  mend()
  await expect.poll(() => page.inFrames(wordsSeen)).toEqual(['Two'])
  expect(await page.evaluate(() => document.elementFromPoint(700, 350).tagName)).toBe('IFRAME')
})
