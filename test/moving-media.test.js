// When films, GIFs and animated SVGs start and stop.
import { readFileSync } from 'node:fs'
import { beforeEach, describe, expect, test } from 'vitest'
import { afterTimersOf, BACKENDS, colourIn, openDeck, UPSTREAMS } from './support/browser.js'

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url))
const FILM = { files: { 'a.webm': fixture('four-seconds.webm') } }

/** Turns to the next slide, and keeps the times of the frames that its film shows, in `window.times`. */
async function watchNext(page, selector) {
  await page.evaluate((wanted) => {
    window.times = []
    window.watching ??= setInterval(() => {
      window.film = document.querySelector(wanted)
      if (film && !film.paused && !film.seeking && film.readyState > 1) times.push(film.currentTime)
    }, 20)
  }, selector)
  await page.keyboard.press('PageDown')
}
const twoRounds = (page) =>
  page.waitForFunction(() => times.filter((time, at) => time < times[at - 1] - 0.1).length >= 2)
const earliest = (page) => page.evaluate(() => Math.min(...times))

const svg = (content) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 9" width="1600" height="900">${content}</svg>`
/** Each is red for a second and a half, and then stays blue. */
const PICTURES = {
  'a.gif': fixture('red-then-blue.gif'),
  'smil.svg': svg('<rect width="16" height="9" fill="red"><set attributeName="fill" to="blue" begin="1.5s"/></rect>'),
  'css.svg': svg(
    '<style>@keyframes wait{from,to{fill:red}}rect{fill:blue;animation:wait 1.5s}</style><rect width="16" height="9"/>',
  ),
}
const [RED, BLUE] = ['255 0 0', '0 0 255']
const expectMiddle = (page, colour) =>
  expect
    .poll(async () => colourIn(page, await page.screenshot({ clip: { x: 700, y: 380, width: 1, height: 1 } }), 0, 0))
    .toBe(colour)

describe.each([...BACKENDS, ...UPSTREAMS])('$name', (runtime) => {
  beforeEach(({ skip }) => skip(Boolean(runtime.missing), runtime.missing))

  test('a film plays from its start to its end, at each visit', async () => {
    const page = await openDeck(
      '== One\n\n== Two\n\nvideo::a.webm[opts="autoplay,muted",start=1,end=1.5]',
      runtime,
      FILM,
    )
    for (let visit = 0; visit < 2; visit++) {
      await watchNext(page, 'video')
      await page.waitForFunction(() => times.length > 0 && film.paused)
      expect(await earliest(page)).toBeGreaterThanOrEqual(1)
      expect(await page.evaluate(() => [film.currentTime >= 1.5, film.ended])).toEqual([true, false])
      await page.keyboard.press('PageUp')
    }
  })

  test.each([
    ['video::a.webm[opts="autoplay,muted,loop",start=1,end=1.5]', 1, 3],
    ['video::a.webm[opts="autoplay,muted,loop",start=3.5]', 3.5, 4.1],
    ['video::a.webm#t=1,1.5[background,opts="muted,loop"]', 1, 3],
  ])('%s loops within its times', async (macro, start, before) => {
    const page = await openDeck(`== One\n\n== Two\n\n${macro}`, runtime, FILM)
    await watchNext(page, 'video')
    await twoRounds(page)
    expect(await earliest(page)).toBeGreaterThanOrEqual(start)
    expect(await page.evaluate(() => Math.max(...times))).toBeLessThan(before)
  })
})

describe.each(BACKENDS)('on $name', (runtime) => {
  test.each([
    ['image::a.gif[width=1000]', 'inline'],
    ['image::a.gif[background]', 'link'],
    ['[%step]\nimage::css.svg[]', 'inline'],
    ['image::smil.svg[background]', 'inline'],
    ['image::smil.svg[opts=inline]', 'inline'],
    ['[%step]\nimage::css.svg[opts=inline]', 'inline'],
    ['image::smil.svg[opts=interactive]', 'inline'],
  ])('%j starts each time that it comes, with the assets %s', async (macro, assets) => {
    const source = `${macro.startsWith('[') ? '' : '== One\n\n'}== Two\n\n${macro}`
    const page = await openDeck(source, runtime, {
      files: PICTURES,
      assets,
      context: { reducedMotion: 'no-preference' },
    })
    await page.keyboard.press('PageDown')
    await expectMiddle(page, BLUE)
    await page.keyboard.press('PageUp')
    await expectMiddle(page, '255 255 255')
    await page.keyboard.press('PageDown')
    await expectMiddle(page, RED)
  })

  test('a picture that is used twice starts twice, a shared background runs on, and a still one is left alone', async () => {
    const backed = '== Backed\n\nimage::smil.svg[background]\n\nimage:still.svg[width=9]\n\n'
    const files = { ...PICTURES, 'still.svg': svg('') }
    const page = await openDeck(`${backed}${backed}== Again\n\nimage::smil.svg[]`, runtime, { files })
    await expectMiddle(page, BLUE)
    await page.keyboard.press('PageDown')
    await afterTimersOf(page, 500)
    expect(await colourIn(page, await page.screenshot(), 700, 380)).toBe(BLUE)
    expect(await page.locator('img[srcset]').count()).toBe(0)
    await page.keyboard.press('PageDown')
    await expectMiddle(page, RED)
  })
})
