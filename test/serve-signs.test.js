// What `serve` shows besides the deck: messages, signs, the QR code and the phone's notes.
import { expect, test } from 'vitest'
import { BACKENDS, expectToSee, openSpeakerView } from './support/browser.js'
import { FILES, serve, share, visit } from './support/serve.js'

const oldSign = (page) => page.getByText('Old version')
const expectCount = (locator, count) => expect.poll(() => locator.count()).toBe(count)

test.each([
  ['an error', 'include::none.adoc[]'],
  ['a build that fails', 'include::part.adoc[]'],
  ['a block that is never closed', '----'],
])('after %s, a sign outlasts the message, a reload and full screen', async (_what, text) => {
  const { origin, save } = await serve()
  const page = await visit(`${origin}/deckjs/`)
  save('part.adoc', text)
  await page.getByRole('button', { name: 'Close' }).click()
  expect([await page.getByRole('alert').count(), await oldSign(page).isVisible()]).toEqual([0, true])
  await page.reload()
  await oldSign(page).click()
  await expectCount(page.getByRole('alert'), 1)
  await page.keyboard.press('f')
  await expectCount(page.getByRole('alert'), 0)
  expect(await oldSign(page).isVisible()).toBe(true)
  await page.keyboard.press('f')
  await expectCount(page.getByRole('alert'), 1)
  save('part.adoc', FILES['part.adoc'])
  await expectCount(oldSign(page), 0)
})

test('in a shared talk the phone and the projector have that sign, and a mere warning gives none', async () => {
  const { origin, presenter, save } = await share()
  const [phone, projector, audience] = [await visit(presenter), await visit(`${presenter}deckjs/`), await visit(origin)]
  const signs = () => Promise.all([phone, projector, audience].map((page) => oldSign(page).count()))
  save('part.adoc', 'include::none.adoc[]')
  await expect.poll(signs).toEqual([1, 1, 0])
  save('part.adoc', 'image::none.png[]')
  await expect.poll(() => phone.getByRole('alert').allInnerTexts()).toEqual([expect.stringContaining('none.png')])
  await expect.poll(signs).toEqual([0, 0, 0])
})

test.each(BACKENDS)('on $name, Esc closes the QR code and does no more, from either window', async ({ name }) => {
  const { presenter } = await share()
  const projector = await visit(`${presenter}${name}/`)
  const isOverview = () => projector.evaluate(() => window.crossdeck.overview.isOpen())
  await expectToSee(projector, 'One')
  const view = await openSpeakerView(projector)
  await expect.poll(() => view.locator('#notes').innerText()).toContain('Whisper')
  for (const page of [projector, view]) {
    await page.keyboard.press('q')
    await expectCount(projector.getByAltText('QR code'), 1)
    await page.keyboard.press('Escape')
    await expectCount(projector.getByAltText('QR code'), 0)
    expect(await isOverview()).toBe(false)
  }
  await projector.keyboard.press('Escape')
  await expect.poll(isOverview).toBe(true)
})

test('on a phone of any size, messages neither cover nor move a button, and leave notes to read', async () => {
  const { presenter, save } = await share()
  const phone = await visit(presenter)
  const sizes = ['320 568', '390 844', '568 320', '844 390'].map((size) => size.split(' ').map(Number))
  const controls = () =>
    [...document.querySelectorAll('button, main')].map((each) => {
      const { x, y, width, height } = each.getBoundingClientRect()
      const isFree = [0.1, 0.5, 0.9].every(
        (part) => document.elementFromPoint(x + width / 2, y + height * part) === each,
      )
      return each.matches('main') ? { isFree: height > 60 } : { isFree, x, y }
    })
  const layouts = async () => {
    const all = []
    for (const [width, height] of sizes) {
      await phone.setViewportSize({ width, height })
      all.push(...(await phone.evaluate(controls)))
    }
    return all
  }
  await expect.poll(() => phone.locator('main').innerText()).toContain('Whisper')
  const before = await layouts()
  expect(before.filter(({ isFree }) => !isFree)).toEqual([])
  for (const [text, message] of [
    [[...'abcdefgh'].map((name) => `image::no-${name}.png[]`).join('\n\n'), 'warning'],
    ['include::none.adoc[]', 'error'],
  ]) {
    save('part.adoc', text)
    await expect.poll(() => phone.getByRole('alert').allInnerTexts()).toEqual([expect.stringContaining(message)])
    expect(await layouts()).toEqual(before)
  }
})

test("the phone opens each slide's notes at their top, and a step leaves them where they are", async () => {
  const notes = `[.notes]\n--\n${'Line\n\n'.repeat(60)}--`
  const { presenter } = await share({ 'talk.adoc': `== One\n\n[%step]\n* Apple\n\n${notes}\n\n== Two\n\n${notes}` })
  const phone = await visit(presenter, { viewport: { width: 390, height: 844 } })
  const main = phone.locator('main')
  await expect.poll(() => main.innerText()).toContain('Line')
  await main.evaluate((element) => element.scrollTo(0, 300))
  for (const top of [300, 0]) {
    await phone.getByRole('button', { name: 'Next' }).click()
    await expect.poll(() => main.evaluate((element) => element.scrollTop)).toBe(top)
  }
})

test('a deck that has never worked shows its error without that sign, and appears once it is mended', async () => {
  const { origin, save } = await serve('', { files: { 'part.adoc': 'include::part.adoc[]' } })
  const page = await visit(`${origin}/deckjs/`)
  await expectCount(page.getByRole('alert'), 1)
  expect(await oldSign(page).count()).toBe(0)
  save('part.adoc', 'Fine')
  await expectToSee(page, 'One')
})

test("the phone's key for the black screen works on a Russian layout", async () => {
  const { presenter } = await share()
  const [phone, projector] = [await visit(presenter), await visit(`${presenter}deckjs/`)]
  await expectCount(phone.getByText('Whisper'), 1)
  await phone.dispatchEvent('body', 'keydown', { key: 'и', code: 'KeyB' })
  await expect.poll(() => projector.evaluate(() => window.crossdeck.isBlank())).toBe(true)
})

test.each(BACKENDS)('on $name, a speaker view that was reloaded still steers after an edit', async ({ name }) => {
  const { presenter, save } = await share()
  const projector = await visit(`${presenter}${name}/`)
  await expectToSee(projector, 'One')
  const view = await openSpeakerView(projector)
  const notes = () => view.evaluate(() => document.querySelector('#notes')?.textContent).catch(() => '')
  await expect.poll(notes).toContain('Whisper')
  await view.reload()
  await expect.poll(notes).toContain('Whisper')
  save('talk.adoc', `${FILES['talk.adoc'].replace('Whisper', 'Murmur')}\n== Four`)
  await expect.poll(notes).toContain('Murmur')
  await view.keyboard.press('PageDown')
  await expectToSee(projector, 'Two')
})
