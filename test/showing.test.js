import { parse } from 'crossdeck'
import { COLOUR_ROLES, plainText } from 'crossdeck/ir'
import { describe, expect, test } from 'vitest'
import { BACKENDS, expectScreens, expectToSee, newPage, openDeck, UPSTREAMS } from './support/browser.js'
import { png } from './support/pictures.js'

const styleOf = (page, selector, property, pseudo) =>
  page.$eval(selector, (element, [name, which]) => getComputedStyle(element, which)[name], [property, pseudo])
const boxOf = (page, selector) => page.$eval(selector, (element) => element.getBoundingClientRect().toJSON())

describe.each(BACKENDS)('$name', (runtime) => {
  test('a footnote comes with the step that cites it', async () => {
    const page = await openDeck(
      '== Quiz\n\nAskfootnote:[Hint]\n\n[%step]\n* Ask\n* Answer.footnote:[Giveaway]',
      runtime,
    )
    await expectToSee(page, 'Quiz Ask Hint')
    await expectScreens(page, 'PageDown', ['Quiz Ask Ask Hint', 'Quiz Ask Ask Answer Hint Giveaway'])
  })

  test('a passing step stays through its inner steps, both ways', async () => {
    const page = await openDeck(
      '== Card\n\n[.fade-in-then-out%step]\n--\nFront\n\n[%step]\nInner\n--\n\n[%step]\nAfter',
      runtime,
    )
    await expectScreens(page, 'PageDown', ['Card Front', 'Card Front Inner', 'Card After'])
    await expectScreens(page, 'PageUp', ['Card Front Inner', 'Card Front', 'Card'])
  })

  test('a film plays while it is visible, whatever its effect', async () => {
    const film = (effect) => `[.${effect}%step]\nvideo::a.webm[width=100,opts=autoplay]\n\n`
    const page = await openDeck(
      `== Start\n\n== A\n\n${['fade-out', 'fade-in-then-out', 'grow'].map(film).join('')}`,
      runtime,
      { files: { 'a.webm': '' } },
    )
    await page.$$eval('video', (films) => {
      for (const film of films)
        Object.assign(film, {
          play: async () => film.setAttribute('data-on', ''),
          pause: () => film.removeAttribute('data-on'),
        })
    })
    for (const expected of ['101', '001', '011', '001']) {
      await page.keyboard.press('PageDown')
      await expect
        .poll(() => page.$$eval('video', (films) => films.map((film) => +film.hasAttribute('data-on')).join('')))
        .toBe(expected)
    }
  })
})

describe('text on a picture', () => {
  const NIGHT =
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 9"><rect width="16" height="9" fill="#012"/></svg>'
  const look = async (name, content) => {
    const page = await openDeck(
      `== Night\n\nimage::${name}[background]\n\nSome words that run across more than half of the slide`,
      BACKENDS[1],
      {
        files: { [name]: content },
        assets: 'link',
      },
    )
    return [await styleOf(page, 'p', 'color'), (await styleOf(page, 'section', 'content', '::before')) !== 'none']
  }
  const WHITE = 'rgb(255, 255, 255)'

  test('follows a picture that is a file beside the page, in any format', async () => {
    const page = await newPage()
    const encoded = (type) =>
      page.evaluate((wanted) => {
        const canvas = Object.assign(document.createElement('canvas'), { width: 64, height: 36 })
        canvas.getContext('2d').fillRect(0, 0, 64, 36)
        return canvas.toDataURL(`image/${wanted}`).split(',')[1]
      }, type)
    for (const type of ['png', 'jpeg', 'webp'])
      expect(await look(`a.${type}`, Buffer.from(await encoded(type), 'base64')), type).toEqual([WHITE, false])
    expect(await look('a.svg', NIGHT)).toEqual([WHITE, false])
  })

  test('fine stripes count as both light and dark', async () => {
    expect(
      (
        await look(
          'a.png',
          png(1280, 720, (x) => Array(3).fill(x % 20 < 10 ? 0 : 255)),
        )
      )[1],
    ).toBe(true)
  })

  test('follows what is behind the text, and gets a scrim where that is both light and dark', async () => {
    const grey = (value) => [value, value, value]
    expect(
      await look(
        'a.png',
        png(160, 90, (_x, y) => grey(y < 20 || (y > 36 && y < 58) ? 0 : 255)),
      ),
    ).toEqual([WHITE, false])
    expect(
      (
        await look(
          'a.png',
          png(160, 90, (x) => grey(x < 50 ? 0 : 255)),
        )
      )[1],
    ).toBe(true)
  })
})

test.each(['light', 'dark'])('each colour role can be read on %s', async (theme) => {
  const roles = [...COLOUR_ROLES.keys()].flatMap((name) => [`[.${name}]#a#`, `[.${name}-background]#a#`])
  const page = await openDeck(`:slides-theme: ${theme}\n\n== A\n\n${roles.join(' ')}`, BACKENDS[1])
  const pairs = await page.$$eval('p > span', (spans) =>
    spans.map((span) => [
      getComputedStyle(span).color,
      getComputedStyle(span.className.includes('-') ? span : document.documentElement).backgroundColor,
    ]),
  )
  const luminance = (colour) =>
    colour
      .match(/\d+/g)
      .slice(0, 3)
      .reduce((sum, part, at) => sum + [0.2126, 0.7152, 0.0722][at] * ((part / 255 + 0.055) / 1.055) ** 2.4, 0.05)
  expect(new Set(pairs.map(String)).size).toBeGreaterThan(30)
  expect(pairs.filter((pair) => Math.max(...pair.map(luminance)) / Math.min(...pair.map(luminance)) < 4.5)).toEqual([])
})

test('[.center] centres a slide', async () => {
  const page = await openDeck('[.center]\n== A\n\n* b', BACKENDS[0])
  const title = await boxOf(page, 'h2')
  const list = await boxOf(page, 'ul')
  expect([(list.left + list.right) / 2, (title.top + list.bottom) / 2]).toEqual([
    expect.closeTo(700, -1),
    expect.closeTo(350, -1.5),
  ])
})

test('a height in percent is of the slide, and a floated SVG without a size shows', async () => {
  const files = { 'a.svg': '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1"/>' }
  const page = await openDeck('== A\n\nimage::a.svg[height=30%]\n\nimage::a.svg[role=right]', BACKENDS[1], { files })
  await expect.poll(async () => (await boxOf(page, '.right img')).width).toBeGreaterThan(200)
  expect((await boxOf(page, 'img')).height).toBeCloseTo(210, 0)
})

test('inline code runs left to right in a right-to-left deck', async () => {
  expect(await styleOf(await openDeck(':lang: he\n\n== A\n\n`C++`', BACKENDS[1]), 'code', 'direction')).toBe('ltr')
})

test('a line break between Chinese or Japanese characters is no space', async () => {
  const { deck } = await parse('潮が\n**満ちる**\n時、\nthe\n물이\n찬다\n\n----\n潮\n汐\n----')
  expect(deck.slides[0].blocks.map(plainText)).toEqual(['潮が満ちる時、\nthe\n물이\n찬다', '潮\n汐'])
})

test('an agenda leaves out its own slide', async () => {
  expect(plainText((await parse('== Agenda\n\ntoc::[]\n\n== Ebb')).deck.slides[0].blocks[0]).trim()).toBe('Ebb')
})

const deckjs = UPSTREAMS.at(-1)
test.skipIf(deckjs.missing).each(['swiss', 'web-2.0', 'neon'])(
  "under deck.js's %s, terms stand apart from their descriptions",
  async (theme) => {
    const page = await openDeck(
      `:deckjs_theme: ${theme}\n\n== A\n\n[horizontal,labelwidth=5]\nHarbourmaster:: Text`,
      deckjs,
    )
    expect(
      (await boxOf(page, 'dd')).left -
        (await page.$eval('dt', (term) => term.getBoundingClientRect().left + term.scrollWidth)),
    ).toBeGreaterThan(10)
  },
)

test("with reveal.js's own auto-animate, an unchanged line stays in its box while the box moves", async () => {
  const slide = (above) =>
    `[%auto-animate,auto-animate-duration=60]\n== A\n\n${above}[source,js,data-id=code]\n----\nlet a\n----\n\n`
  const page = await openDeck(
    `:revealjs_theme: black\n:source-highlighter: highlight.js\n\n${slide('')}${slide('One\n\nTwo\n\nThree\n\n')}`,
    BACKENDS[0],
    {
      context: { reducedMotion: 'no-preference' },
    },
  )
  await page.keyboard.press('PageDown')
  await page.waitForSelector('.present [data-auto-animate-target]')
  const box = await boxOf(page, '.present pre')
  const line = await boxOf(page, '.present .line')
  expect([line.top > box.top, line.bottom < box.bottom]).toEqual([true, true])
})
