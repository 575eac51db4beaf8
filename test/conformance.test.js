// The same decks on every backend, and on the real deck.js and DZSlides: what the audience sees at each key press.
import { readFileSync } from 'node:fs'
import { beforeEach, describe, expect, test } from 'vitest'
import { BACKENDS, expectScreens, expectToSee, letterboxOf, openDeck, seenIn, UPSTREAMS } from './support/browser.js'
import { PICTURE } from './support/files.js'

const FILM = readFileSync(new URL('fixtures/teal.webm', import.meta.url))

const DECKS = {
  'title, stacks and hidden titles': [
    '= Tides: Moon\nAna\n\nHello\n\n== Alder\n\n=== Birch\n\n==== Cedar\n\n[%notitle]\n=== Masked\n\nBuoy\n\n[visibility=hidden]\n== Spare\n\n== Figs\n\nOne\n\n<<<\n\nTwo',
    ['Tides Moon Ana Hello', 'Alder', 'Birch Cedar', 'Buoy', 'Figs One', 'Figs Two'],
  ],
  'steps and notes': [
    '== Race\n\n[%step]\n* Last\n** Kid\n\n[step=2]\nGold\n\n[step=2]\nTied\n\n[.notes]\n--\n[%step]\n* Whisper\n--\n\n== Rows\n\n[%step-rows]\n|===\n|Kettle\n|Jam\n|===',
    ['Race', 'Race Gold Tied', 'Race Last Kid Gold Tied', 'Rows', 'Rows Kettle', 'Rows Kettle Jam'],
  ],
  effects: [
    '== Stage\n\n[.fade-out%step]\nGhost\n\n[.fade-in-then-out%step]\n* Blink\n\n[.step.highlight-red]#Red# [.step]#Word#',
    ['Stage Ghost Red', 'Stage Red', 'Stage Blink Red', 'Stage Red', 'Stage Red Word'],
  ],
  'raw HTML': [
    '== Raw\n\n++++\n</div></div><section>Inner</section><p class="fragment">Late</p><aside class="notes">Whisper</aside>\n++++\n\n== After',
    ['Raw Inner', 'Raw Inner Late', 'After'],
  ],
  "roles named like a framework's classes": [
    '[.stack.future.next]\n== Names\n\n[.slide]\nRamp\n\n[.next]\nQueue\n\n[state=view]\n== Ending',
    ['Names Ramp Queue', 'Ending'],
  ],
  'footnotes and footers': [
    '= Cover\n:slides-footer: Foot\n\n== Dock footnote:[Cited]\n\n[%nofooter]\n== Bare',
    ['Cover', 'Dock Cited Foot', 'Bare'],
  ],
}

describe.each([...BACKENDS, ...UPSTREAMS])('$name', (runtime) => {
  beforeEach(({ skip }) => skip(Boolean(runtime.missing), runtime.missing))

  test.each(Object.entries(DECKS))('%s, there and back', async (_name, [source, screens]) => {
    const page = await openDeck(source, runtime)
    await expectToSee(page, screens[0])
    await expectScreens(page, 'PageDown', [...screens.slice(1), screens.at(-1)])
    await expectScreens(page, 'PageUp', screens.toReversed().slice(1))
  })

  test('a role paints the whole window', async () => {
    const source = [
      ':customcss: a.css\n:topic-background-color: #cc0000',
      '[.topic.css]\n== Attribute\n\n=== Child',
      '[.css]\n== Stylesheet',
      '[.clear]\n== Clear',
      '[state=recap]\n== State',
      '[.topic.css,background-color="#0000cc"]\n== Own',
      '[.sea]\n== Picture',
      '== Shared\n\nimage::a.png[background]\n\nimage::a.png[]',
    ].join('\n\n')
    const css =
      'section.css{background:#008800} .clear{background:oklch(0.5 0.2 20 / 0)} section[data-state=recap]{background:color(srgb 1 1 0)} section.sea{background-image:url(a.png)}'
    const page = await openDeck(source, runtime, { files: { 'a.css': css, 'a.png': PICTURE } })
    for (const colour of [
      '204 0 0',
      '255 255 255',
      '0 136 0',
      '255 255 255',
      '255 255 0',
      '0 0 204',
      '0 128 128',
      '0 128 128',
    ]) {
      await expect.poll(() => letterboxOf(page)).toBe(colour)
      await page.keyboard.press('PageDown')
    }
    expect(
      await page
        .locator('img')
        .last()
        .evaluate((image) => image.naturalWidth),
    ).toBe(1)
  })

  test('links open their slide, and a reload stays there', async () => {
    const page = await openDeck(
      '== Ask\n\n<<sum>>\n\n== Filler\n\n=== Answer\n\n[#sum%step]\n.Total\n<<_東京,Tokyo>>\n\n== 東京\n\n<<2026,Year>>\n\n[#2026]\n== Digits\n\n[%step]\nStep\n\n== End',
      runtime,
    )
    for (const [link, words] of [
      ['Total', 'Answer Total Tokyo'],
      ['Tokyo', 'Year'],
      ['Year', 'Digits'],
    ]) {
      await page.getByRole('link', { name: link }).click()
      await expectToSee(page, words)
      // reveal.js writes its URL once a second.
      await page.waitForTimeout(runtime.backend === 'revealjs' ? 1100 : 150)
      await page.reload()
      await expectToSee(page, words)
    }
  })

  test('a URL with an id opens that slide', async () => {
    await expectToSee(await openDeck('== One\n\n== Two\n\n[#here]\nText', runtime, { hash: '#here' }), 'Two Text')
  })

  test('code steps dim the other lines and scroll to their own', async () => {
    const lines = Array.from({ length: 60 }, (_, index) => `Line${index + 1}`).join('\n')
    const page = await openDeck(`== Code\n\n[source,text,highlight="1|60"]\n----\n${lines}\n----`, runtime)
    const stateOf = (name) =>
      page
        .getByText(name, { exact: true })
        .first()
        .evaluate((line) => {
          const [own, box] = [line, line.parentElement].map((element) => element.getBoundingClientRect())
          return `${getComputedStyle(line).opacity === '1' ? 'lit' : 'dim'} ${own.top >= box.top && own.bottom <= Math.min(box.bottom, innerHeight) ? 'in' : 'out'}`
        })
    const states = async () => [await stateOf('Line1'), await stateOf('Line60')]
    await expect.poll(states).toEqual(['lit in', 'dim out'])
    await page.keyboard.press('PageDown')
    await expect.poll(states).toEqual(['dim out', 'lit in'])
  })

  test('a film plays on its slide only, and loads only when near', async () => {
    const source =
      '== One\n\n== Two\n\n== Three\n\n== Film\n\nvideo::a.webm[opts="autoplay,muted"]\n\n== Still\n\nvideo::a.webm[]\n\n== Far\n\nvideo::abc[youtube]'
    const page = await openDeck(source, runtime, { files: { 'a.webm': FILM } })
    const playing = () => page.locator('section video').evaluateAll((films) => films.map((film) => !film.paused))
    expect(
      await page
        .locator('section video')
        .first()
        .evaluate((film) => film.readyState),
    ).toBe(0)
    await expectScreens(page, 'PageDown', ['Two', 'Three', 'Film'])
    await expect.poll(playing).toEqual([true, false])
    await expectScreens(page, 'PageDown', ['Still'])
    await expect.poll(playing).toEqual([false, false])
  })

  test('autoslide and loop', async () => {
    const page = await openDeck(':slides-autoslide: 300\n:slides-loop:\n\n== One\n\n== Two', runtime)
    for (const words of ['Two', 'One']) await expectToSee(page, words)
  })

  test('links on other slides are out of reach of the Tab key', async () => {
    const page = await openDeck('== One\n\nhttps://a.example[Near]\n\n== Two\n\nhttps://a.example[Far]', runtime)
    const reached = []
    for (let presses = 0; presses < 6; presses++) {
      await page.keyboard.press('Tab')
      reached.push(await page.evaluate(() => document.activeElement.href && document.activeElement.textContent))
    }
    expect([reached.includes('Near'), reached.includes('Far')]).toEqual([true, false])
  })

  test('opening the speaker view leaves the audience at its step', async () => {
    const page = await openDeck('== One\n\n== Two\n\n[%step]\n* Apple\n* Pear', runtime)
    await expectScreens(page, 'PageDown', ['Two', 'Two Apple'])
    const [view] = await Promise.all([page.waitForEvent('popup'), page.keyboard.press('s')])
    await expect.poll(() => Promise.all(view.frames().slice(1).map(seenIn))).toEqual(['Two Apple', 'Two Apple Pear'])
    await expectToSee(page, 'Two Apple')
  })

  test('S opens a speaker view that is in step both ways', async () => {
    const page = await openDeck(
      '== One\n\n[%step]\nStep\n\n[.notes]\nFirst note\n\n[.notes]\nSecond note\n\n== Two\n\n[.notes]\nLast note',
      runtime,
    )
    await expectToSee(page, 'One')
    const [view] = await Promise.all([page.waitForEvent('popup'), page.keyboard.press('s')])
    const text = () => view.locator('body').innerText()
    const previews = () => Promise.all(view.frames().slice(1).map(seenIn))
    await expect.poll(text).toMatch(/\d\d:\d\d.*First note\s+Second note/s)
    await expect.poll(previews).toEqual(['One', 'One Step'])

    await view.keyboard.press('PageDown')
    await expectToSee(page, 'One Step')
    await expectScreens(page, 'PageDown', ['Two'])
    await expect.poll(text).toContain('Last note')
    await expect.poll(async () => (await previews())[0]).toBe('Two')
  })
})
