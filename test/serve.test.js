import { once } from 'node:events'
import { request } from 'node:http'
import { describe, expect, onTestFinished, test } from 'vitest'
import {
  afterTimersOf,
  BACKENDS,
  expectScreens,
  expectToSee,
  letterboxOf,
  newPage,
  wordsSeen,
} from './support/browser.js'
import { crossdeck } from './support/cli.js'
import { folderWith } from './support/files.js'
import { FILES, serve, share, TALK, visit } from './support/serve.js'

async function call(url, { body, ...options } = {}) {
  const [response] = await once(request(url, { agent: false, ...options }).end(body), 'response')
  onTestFinished(() => response.destroy())
  return response.setEncoding('utf8')
}

describe.each(BACKENDS)('the preview of $name', ({ name }) => {
  async function editable() {
    const { origin, save } = await serve()
    const page = await newPage()
    await page.goto(`${origin}/${name}/`)
    await expectToSee(page, 'One')
    await expectScreens(page, 'PageDown', ['Two', 'Two Apple'])
    await page.evaluate(() => Object.assign(window, { isFirstLoad: true }))
    return { page, save, wasReloaded: () => page.evaluate(() => !window.isFirstLoad) }
  }

  test("takes a slide's new content without a reload, with its steps, and fits it", async () => {
    const { page, save, wasReloaded } = await editable()
    save('part.adoc', '[%step]\n* Plum\n* Fig')
    await expectToSee(page, 'Two Plum')
    await expectScreens(page, 'PageDown', ['Two Plum Fig', 'Three'])
    save('part.adoc', '[%step]\n* Lime\n* Date')
    await expect.poll(() => page.locator('section li >> text=Lime').count()).toBe(1)
    await expectScreens(page, 'PageUp', ['Two Lime Date', 'Two Lime', 'Two'])

    save('part.adoc', `[%step]\n* Lime\n* Date\n\n${'Text\n\n'.repeat(60)}End`)
    await expect.poll(() => page.locator('.slide-more').count()).toBe(1)
    expect(await wasReloaded()).toBe(false)
    save('part.adoc', '[%step]\n* Kiwi\n* Date')
    // That reloads the page, which goes back to its place only when all its scripts have run.
    await page.waitForFunction(
      () => document.readyState === 'complete' && window.crossdeck?.slides()[1].textContent.includes('Kiwi'),
    )
    await expectScreens(page, 'PageDown', ['Two Kiwi', 'Two Kiwi Date', 'Three'])
  })

  test.each([
    ['a script', '[%step]\n* Plum\n* Fig\n\n+++<script>window.ran = true</script>+++'],
    ['more steps', '[%step]\n* Plum\n* Fig\n* Lime'],
    ['another font', '[%step]\n* _Plum_\n* Fig'],
  ])('reloads for %s', async (_what, text) => {
    const { page, save, wasReloaded } = await editable()
    save('part.adoc', text)
    await expectToSee(page, 'Two Plum')
    expect(await wasReloaded()).toBe(true)
  })

  test('follows each kind of file, stays in place, and survives mistakes', async () => {
    const { origin, save } = await serve()
    const page = await visit(`${origin}/${name}/`)
    const overlay = () => page.getByRole('alert').allInnerTexts()
    await expectToSee(page, 'One')
    await expectScreens(page, 'PageDown', ['Two', 'Two Apple'])

    save('part.adoc', '[%step]\n* Plum\n* Pear')
    await expectToSee(page, 'Two Plum')
    save('talk.adoc', TALK.replace('== One', '== Zero\n\n== One'))
    await expect.poll(() => page.locator('section').count()).toBe(4)
    await expectToSee(page, 'Two Plum')
    save('talk.adoc', TALK.replace('== One', '== Zero\n\n== One').replace('== Two', '== Second'))
    await expectToSee(page, 'Second Plum')
    save('talk.adoc', TALK.replace('== One', '== Zero\n\n== One'))
    await expectToSee(page, 'Two Plum')
    save('a.css', ':root { --slide-background: #ffff00 }')
    // A screenshot that is taken during a reload never comes.
    await page.waitForFunction(
      () => getComputedStyle(document.documentElement).getPropertyValue('--slide-background') === '#ffff00',
    )
    await expect.poll(() => letterboxOf(page)).toBe('255 255 0')

    save('part.adoc', '\ninclude::new/later.adoc[]')
    await expect.poll(overlay).toEqual([expect.stringContaining('part.adoc:2: error')])
    await expectToSee(page, 'Two Plum')
    save('part.adoc', 'include::part.adoc[]')
    await expect.poll(overlay).toEqual([expect.stringContaining('include cycle')])
    save('part.adoc', '[%step]\n* Plum\n* Pear')
    await expect.poll(overlay).toEqual([])
  })
})

test('the speaker view follows an edit', async () => {
  const { origin, save } = await serve()
  const page = await visit(`${origin}/deckjs/`)
  const [view] = await Promise.all([page.waitForEvent('popup'), page.keyboard.press('s')])
  await expect.poll(() => view.locator('#notes').innerText()).toContain('Whisper')
  save('talk.adoc', TALK.replace('Whisper', 'Murmur'))
  await expect.poll(() => view.locator('#notes').innerText()).toContain('Murmur')
})

test('a changed picture is shown', async () => {
  const { origin, save } = await serve()
  const page = await visit(`${origin}/deckjs/#_three`)
  const width = () => page.locator('.imageblock img').evaluate((image) => image.naturalWidth)
  await expect.poll(width).toBe(1)
  save('a.png', await page.screenshot({ clip: { x: 0, y: 0, width: 9, height: 9 } }))
  await expect.poll(width).toBe(9)
})

test('a BibTeX file that comes into the folder is read, though the deck does not name it', async () => {
  const { origin, save } = await serve()
  const page = async () => (await fetch(`${origin}/deckjs/`)).text()
  save('talk.adoc', '== Claim\n\nbibitem:[roe]')
  await expect.poll(page).toContain('Claim')
  save('new.bib', '@book{roe, title={Neap tides}}')
  await expect.poll(page).toContain('Neap tides')
})

test('it listens on loopback, and a port that is taken is an error', async () => {
  const { origin, folder } = await serve()
  expect(origin).toMatch(/^http:\/\/127\.0\.0\.1:/)
  // On Linux this is loopback too, and a server on every interface would answer there.
  await expect(call(origin.replace('127.0.0.1', '127.0.0.2'), { signal: AbortSignal.timeout(2000) })).rejects.toThrow()
  expect(await crossdeck(`serve talk.adoc --port ${new URL(origin).port}`, folder)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('in use'),
  })
})

describe('a shared talk', () => {
  const PLACE = { method: 'POST', body: JSON.stringify({ slide: 1, step: 1 }) }

  test('is followed on every backend, from a phone or the projector, by latecomers too', async () => {
    const { origin, presenter, output } = await share()
    expect(output()).toMatch(/[▀▄█]{7}/)
    const early = await visit(`${origin}/`)
    const phone = await visit(presenter, { viewport: { width: 390, height: 800 } })
    await expect.poll(() => phone.locator('main').innerText()).toContain('Whisper')
    for (let taps = 0; taps < 2; taps++) await phone.getByRole('button', { name: 'Next' }).click()
    await expectToSee(early, 'Two Apple')

    const late = await visit(`${origin}/dzslides/`)
    const projector = await visit(`${presenter}deckjs/`)
    for (const page of [late, projector]) await expectToSee(page, 'Two Apple')
    await expectScreens(late, 'Home', ['One'])
    await expectScreens(projector, 'PageDown', ['Two Apple Pear', 'Three'])
    for (const page of [early, late]) await expectToSee(page, 'Three')
    await expect.poll(() => phone.locator('output').innerText()).toBe('3 / 3')
  })

  test.each(['', ' -a revealjs_view=scroll'])(
    "a narrow phone that shows slides has the presenter's slide and step under a theme of reveal.js%s",
    async (flags) => {
      const { origin, presenter } = await serve(` --host 127.0.0.1 -a revealjs_theme=white${flags}`)
      const phone = await visit(`${origin}/?slides`, { viewport: { width: 390, height: 844 } })
      const projector = await visit(`${presenter}revealjs/`)
      for (const page of [phone, projector]) await expectToSee(page, 'One')
      for (const words of ['Two', 'Two Apple', 'Two Apple Pear', 'Three']) {
        await projector.keyboard.press('PageDown')
        await expectToSee(phone, words)
      }
    },
  )

  test('a block that is never closed leaves the room with the last good deck, also those who come later', async () => {
    const { origin, presenter, save, output } = await share()
    save('talk.adoc', TALK.replace('== One', '== One\n\n----'))
    await expect.poll(output).toContain('[unclosed-block]')
    for (const { name } of BACKENDS) {
      expect(await (await fetch(`${origin}/${name}/`)).text()).toMatch(/^(?!.*Whisper).*Apple/s)
      expect(await (await fetch(`${presenter}${name}/`)).text()).not.toContain('[.notes]')
    }
  })

  test("a diagnostic goes to the presenter's page, and never to the projector", async () => {
    const { presenter, save } = await share()
    const phone = await visit(presenter)
    const projector = await visit(`${presenter}deckjs/`)
    save('talk.adoc', TALK.replace('== One', '== First\n\nimage::none.png[]'))
    await expect.poll(() => phone.getByRole('alert').allInnerTexts()).toEqual([expect.stringContaining('none.png')])
    await expectToSee(projector, 'First')
    save('part.adoc', 'include::none.adoc[]')
    await expect.poll(() => phone.getByRole('alert').innerText()).toContain('error')
    expect(await projector.locator('crossdeck-problems').count()).toBe(0)
  })

  test("the phone has a timer, the next slide and the black screen, and Q shows the audience's address", async () => {
    const { origin, presenter } = await share()
    const phone = await visit(presenter)
    const projector = await visit(`${presenter}revealjs/`)
    await expect.poll(() => phone.inFrames(wordsSeen)).toEqual(['One', 'Two'])
    await expect.poll(() => phone.locator('#timer').innerText()).toMatch(/^(?!00:00)\d\d:\d\d/)
    for (const colour of ['0 0 0', '255 255 255']) {
      await phone.getByRole('button', { name: 'Black screen' }).click()
      await expect.poll(() => letterboxOf(projector)).toBe(colour)
    }
    await projector.keyboard.press('q')
    expect(await projector.locator('figure').innerText()).toBe(`${origin}/`)
    await expect
      .poll(() => projector.getByAltText('QR code').evaluate((image) => image.clientWidth))
      .toBeGreaterThan(300)
  })

  test('after a restart with --token, every page says that it was lost, and rejoins where the projector is', async () => {
    const flags = ' --host 127.0.0.1 --token sixteen-letters-long'
    const { origin, presenter, child } = await serve(flags)
    const phone = await visit(presenter)
    const projector = await visit(`${presenter}deckjs/`)
    const audience = await visit(`${origin}/`)
    const signs = () => Promise.all([phone, projector, audience].map((page) => page.getByText('Reconnecting').count()))
    await expectScreens(projector, 'PageDown', ['Two'])
    await expectToSee(audience, 'Two')
    child.kill()
    await expect.poll(signs).toEqual([1, 1, 1])
    await expectScreens(projector, 'End', ['Three'])
    await serve(flags, { port: new URL(origin).port })
    await expect.poll(signs).toEqual([0, 0, 0])
    await expectToSee(audience, 'Three')
    await expect.poll(() => phone.locator('nav output').innerText()).toBe('3 / 3')
  })

  test('a phone that has moved the talk does not offer that place again, which could undo a later move', async () => {
    const { presenter } = await share()
    const phone = await newPage()
    const sent = []
    phone.on('request', (each) => each.url().endsWith('.place') && sent.push(each.postDataJSON().slide))
    await phone.goto(presenter)
    await expect.poll(() => phone.locator('main').innerText()).toContain('Whisper')
    await phone.getByRole('button', { name: 'Next' }).click()
    await afterTimersOf(phone, 1600)
    await expect.poll(() => sent.filter((slide) => slide === 1)).toEqual([1])
  })

  test('a short token is refused', async () => {
    const { code, stderr } = await crossdeck('serve talk.adoc --host 127.0.0.1 --token short', folderWith(FILES))
    expect([code, stderr]).toEqual([2, expect.stringContaining('at least 16')])
  })

  test('a follower who was cut off catches up', async () => {
    const { origin, presenter } = await share()
    const page = await newPage()
    await page.route('**/.events', (route) => route.abort())
    await page.goto(`${origin}/deckjs/`)
    await call(`${presenter}deckjs/.place`, PLACE)
    await expectToSee(page, 'One')
    await page.unroute('**/.events')
    await expectToSee(page, 'Two Apple')
  })

  test('only the token steers or reads notes, and only the deck is served', async () => {
    const { origin, presenter } = await share()
    const textOf = async (url) => (await fetch(url)).text()
    for (const { name } of BACKENDS) {
      expect(await textOf(`${origin}/${name}/`)).not.toMatch(new RegExp(`Whisper|${presenter.split('/').at(-2)}`))
      expect(await textOf(`${presenter}${name}/`)).toContain('Whisper')
    }
    const port = new URL(origin).port
    const EXPECTED = [
      [200, `${origin}/deckjs/a.png`],
      [206, `${origin}/deckjs/a.png`, { headers: { range: 'bytes=0-3' } }],
      [200, `${presenter}deckjs/note.png`],
      [204, `${presenter}deckjs/.place`, PLACE],
      [400, `${presenter}deckjs/.place`, { ...PLACE, body: '{' }],
      [400, `${origin}/deckjs/%E0`],
      [403, `${origin}/deckjs/.place`, PLACE],
      [403, `${origin}/presenter/${'x'.repeat(22)}/deckjs/`],
      [403, `${origin}/presenter//deckjs/`],
      [403, `${origin}/deckjs/`, { headers: { host: `evil.example:${port}` } }],
      [403, `${presenter}deckjs/.place`, { ...PLACE, headers: { origin: 'http://evil.example' } }],
      ...['note.png', 'talk.adoc', 'part.adoc', 'private.txt', '..%2Ftalk.adoc'].map((file) => [
        404,
        `${origin}/deckjs/${file}`,
      ]),
      [404, `${origin}/talk.adoc`],
    ]
    for (const [status, url, options] of EXPECTED)
      expect([(await call(url, options)).statusCode, url]).toEqual([status, url])
  })

  test('200 followers all get each move', async () => {
    const { origin, presenter } = await share()
    const streams = await Promise.all(
      Array.from({ length: 200 }, (_, index) => call(`${origin}/${BACKENDS[index % 3].name}/.events`)),
    )
    const moved = new Set()
    for (const stream of streams)
      stream.on('data', (chunk) => chunk.includes('"slide":1,"step":1') && moved.add(stream))
    await call(`${presenter}revealjs/.place`, PLACE)
    await expect.poll(() => moved.size).toBe(200)
  })
})
