// The same decks on every backend, and on the real deck.js and DZSlides: what the audience sees at each key press.
// It also runs in Firefox and WebKit, so it uses only what all three drivers can do.
import { readFileSync } from 'node:fs'
import { beforeEach, describe, expect, test } from 'vitest'
import {
  BACKENDS,
  clickOn,
  expectScreens,
  expectToSee,
  letterboxOf,
  openDeck,
  openSpeakerView,
  reload,
  textOf,
  UPSTREAMS,
  wordsSeen,
} from './support/browser.js'
import { PICTURE } from './support/files.js'
import { numbered, readSlide } from './support/reading.js'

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

const STACKED = '== One\n\n=== Two\n\n[%step]\nStep\n\n== Three\n\n== Four\n\n=== Five'
const BLACK = Symbol('a black screen')
const KEY_WALK = [
  ['ArrowRight', 'Two'],
  ['Space', 'Two Step'],
  ['Enter', 'Three'],
  ['ArrowLeft', 'Two Step'],
  ['Backspace', 'Two'],
  ['ArrowUp', 'One'],
  ['ArrowDown', 'Two'],
  ['End', 'Five'],
  ['PageUp', 'Four'],
  ['b', BLACK],
  ['b', 'Four'],
  ['.', BLACK],
  ['PageDown', 'Four'],
  ['PageDown', 'Five'],
  ['Home', 'One'],
]

describe.each(process.env.OTHER_BROWSER ? BACKENDS : [...BACKENDS, ...UPSTREAMS])('$name', (runtime) => {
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
    expect(await page.evaluate(() => document.querySelector('.imageblock img').naturalWidth)).toBe(1)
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
      await clickOn(page, 'a', link)
      await expectToSee(page, words)
      await reload(page, runtime)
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
      page.evaluate((wanted) => {
        const line = [...document.querySelectorAll('.line')].find((each) => each.textContent.trim() === wanted)
        const [own, box] = [line, line.parentElement].map((element) => element.getBoundingClientRect())
        return `${getComputedStyle(line).opacity === '1' ? 'lit' : 'dim'} ${own.top >= box.top && own.bottom <= Math.min(box.bottom, innerHeight) ? 'in' : 'out'}`
      }, name)
    const states = async () => [await stateOf('Line1'), await stateOf('Line60')]
    await expect.poll(states).toEqual(['lit in', 'dim out'])
    await page.keyboard.press('PageDown')
    await expect.poll(states).toEqual(['dim out', 'lit in'])
  })

  test('a film plays on its slide only, and loads only when near', async () => {
    const source =
      '== One\n\n== Two\n\n== Three\n\n== Film\n\nvideo::a.webm[opts="autoplay,muted,loop"]\n\n== Still\n\nvideo::a.webm[]\n\n== Far\n\nvideo::abc[youtube]'
    const page = await openDeck(source, runtime, { files: { 'a.webm': FILM } })
    const playing = () =>
      page.evaluate(() => [...document.querySelectorAll('section video')].map((film) => !film.paused))
    expect(await page.evaluate(() => document.querySelector('section video').readyState)).toBe(0)
    await expectScreens(page, 'PageDown', ['Two', 'Three', 'Film'])
    await expect.poll(playing).toEqual([true, false])
    await expectScreens(page, 'PageDown', ['Still'])
    await expect.poll(playing).toEqual([false, false])
  })

  test('autoslide and loop', async () => {
    const page = await openDeck(
      ':slides-autoslide: 400\n:slides-transition: none\n:slides-loop:\n\n== One\n\n== Two',
      runtime,
    )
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

  test('a long slide is read in pages', async () => {
    const page = await openDeck(`== Long\n\n${numbered(50, (word) => `* ${word}`).join('\n')}\n\n== End`, runtime)
    await page.evaluate(() => window.crossdeck.measure())
    await expectToSee(page, 'Long')
    expect((await readSlide(page)).flat().map(({ word }) => word)).toEqual(numbered(50))
  })

  test("the browser's Back returns from a link, to the step that was left", async () => {
    const page = await openDeck('== Start\n\n== Quay\n\n[%step]\n<<far,Jump>>\n\n[#far]\n== Light', runtime)
    await expectScreens(page, 'PageDown', ['Quay', 'Quay Jump'])
    await clickOn(page, 'a', 'Jump')
    await expectToSee(page, 'Light')
    await page.evaluate(() => history.back())
    await expectToSee(page, 'Quay Jump')
  })

  test.each(['deck', 'speaker view'])('the table of keys holds in the %s', async (where) => {
    const page = await openDeck(STACKED, runtime)
    await expectToSee(page, 'One')
    const view = where === 'deck' ? page : await openSpeakerView(page)
    if (view !== page) await expect.poll(() => textOf(view, '#count output')).toBe('1 / 5')
    for (const [key, expected] of KEY_WALK) {
      await view.keyboard.press(key)
      if (expected === BLACK) await expect.poll(() => letterboxOf(page), { message: key }).toBe('0 0 0')
      else await expect.poll(() => page.evaluate(wordsSeen), { message: key }).toBe(expected)
      if (expected !== BLACK) await page.waitForFunction(() => !document.documentElement.hasAttribute('data-blank'))
    }
  })

  test('the overview shows the slides small, text and all, and Enter leaves it', async () => {
    const page = await openDeck('== One\n\n[.small]\nFine\n\n== Two', runtime)
    await expectToSee(page, 'One Fine')
    const shares = () =>
      page.evaluate(() => {
        const range = new Range()
        range.selectNodeContents(document.querySelector('.small p'))
        const { width } = document.querySelector('section').getBoundingClientRect()
        return [width / innerWidth < 0.5, range.getBoundingClientRect().width / width]
      })
    const [, share] = await shares()
    await page.keyboard.press('o')
    await expect.poll(shares).toEqual([true, expect.closeTo(share, 2)])
    await page.keyboard.press('ArrowRight')
    await expectScreens(page, 'Enter', ['Two'])
  })

  test('the reading view has the slides one below the other, with all their steps and no note', async () => {
    const source = '== One\n\n[%step]\n* Apple\n* Pear\n\n[.notes]\nWhisper\n\n== Two\n\nFig'
    const page = await openDeck(source, runtime, { hash: '?read' })
    await expectToSee(page, 'One Slides One Apple Pear Two Fig')
  })

  test('the speaker view opens at the step, follows both ways, and survives a reload', async () => {
    const page = await openDeck(
      '== One\n\n[%step]\n* Apple\n* Pear\n\n[.notes]\nFirst note\n\n[.notes]\nSee <<_three>>\n\n== Two\n\n[.notes]\nLast note\n\n== Three',
      runtime,
    )
    await expectScreens(page, 'PageDown', ['One Apple'])
    const view = await openSpeakerView(page)
    const previews = () => view.inFrames(wordsSeen)
    await expect.poll(() => textOf(view, 'body')).toMatch(/1 \/ 3.*\d\d:\d\d.*First note\s*See/s)
    await expect.poll(previews).toEqual(['One Apple', 'One Apple Pear'])
    await expectToSee(page, 'One Apple')

    await clickOn(view, '#notes a')
    await expectToSee(page, 'Three')
    await expectScreens(page, 'PageUp', ['Two'])
    await expect.poll(() => textOf(view, '#notes')).toContain('Last note')

    await reload(page, runtime)
    await expectToSee(page, 'Two')
    await view.keyboard.press('PageDown')
    await expectToSee(page, 'Three')
    await expect.poll(previews).toEqual(['Three', 'Three'])
  })
})
