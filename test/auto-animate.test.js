import { convert } from 'crossdeck'
import { beforeEach, describe, expect, test } from 'vitest'
import { BACKENDS, expectToSee, openDeck, UPSTREAMS } from './support/browser.js'
import { PICTURE } from './support/files.js'

const PLAYERS = BACKENDS.slice(1)
const OWN_LOOK = { deckjs: { deckjs_theme: 'swiss' }, dzslides: { 'dzslides-aspect': '4-3' } }
const inOwnLook = (runtime) => ({
  ...runtime,
  name: `${runtime.name}, in its own look`,
  attributes: { ...runtime.attributes, ...OWN_LOOK[runtime.backend] },
})
const RUNTIMES = [...BACKENDS, ...UPSTREAMS, ...UPSTREAMS.map(inOwnLook)]

const slide = (content, settings = '') => `[%auto-animate${settings}]\n== Title\n\n${content}\n\n`
const code = (...lines) => `[source,text,data-id=code]\n----\n${lines.join('\n')}\n----`
const box = (style, text) => `++++\n<div data-id="box" class="box" style="${style}"><p>${text}</p></div>\n++++`
const GROWING = slide(`* Ebb\n\n${code('Sum')}`) + slide(`* Flood\n* Ebb\n\n${code('First', 'Second', 'Sum')}`)

/** Opens a deck in which every auto-animation stands still at its start. */
async function open(source, runtime, { reducedMotion = 'no-preference', hash } = {}) {
  const page = await openDeck(source, runtime, { context: { reducedMotion }, files: { 'a.png': PICTURE }, hash })
  await page.evaluate(async () => {
    await crossdeck.measure()
    window.motions = () => document.getAnimations().filter((each) => each.constructor === Animation)
    crossdeck.onChange(() =>
      queueMicrotask(() => {
        for (const each of motions()) each.pause()
      }),
    )
  })
  await settle(page)
  return page
}

/** Ends the transitions that a framework starts with. */
const settle = (page) =>
  page.evaluate(async () => {
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))
    for (const each of document.getAnimations()) if (each instanceof CSSTransition) each.finish()
  })

/** Presses a key, and waits until the framework has followed. */
async function press(page, key, index) {
  await page.keyboard.press(key)
  const isThere = (wanted) =>
    crossdeck.place().slide === wanted && (!window.Dz || crossdeck.slides()[wanted].hasAttribute('aria-selected'))
  await expect.poll(() => page.evaluate(isThere, index)).toBe(true)
}

const seek = (page, time) =>
  page.evaluate((to) => {
    for (const each of motions()) each.currentTime = to
  }, time)
const finish = (page) =>
  page.evaluate(() => {
    for (const each of motions()) each.finish()
  })
const countMotions = (page) => page.evaluate(() => motions().length)

/** Where things on the current slide are in the window. A capitalised name is a word, and any other a selector. */
const boxesOf = (page, names) =>
  page.evaluate((wanted) => {
    const current = crossdeck.slides()[crossdeck.place().slide]
    const find = (name) => {
      if (!/^\p{Lu}/u.test(name)) return current.querySelector(name)
      const walker = document.createTreeWalker(current, NodeFilter.SHOW_TEXT)
      while (walker.nextNode() && !walker.currentNode.data.includes(name));
      const range = new Range()
      const start = walker.currentNode.data.indexOf(name)
      range.setStart(walker.currentNode, start)
      range.setEnd(walker.currentNode, start + name.length)
      return range
    }
    return wanted.map((name) => {
      const { left, top, right, bottom } = find(name).getBoundingClientRect()
      return { name, left, top, right, bottom }
    })
  }, names)

const SIDES = ['left', 'top', 'right', 'bottom']
const eachSide = (boxes, change) =>
  boxes.map((each, index) => ({
    ...each,
    ...Object.fromEntries(SIDES.map((side) => [side, change(each[side], side, index)])),
  }))
/** Within five pixels: letters of two sizes are not quite in proportion. */
const near = (boxes) => eachSide(boxes, (value) => expect.closeTo(value, -1))
/** Each side, or the nearest place to it that is between where it starts and where it ends. */
const keptBetween = (boxes, starts, ends) =>
  eachSide(boxes, (value, side, index) => [starts[index][side], value, ends[index][side]].sort((a, b) => a - b)[1])

const styleOf = (page, selector, property) =>
  page.evaluate(
    ([wanted, name]) => getComputedStyle(crossdeck.slides()[crossdeck.place().slide].querySelector(wanted))[name],
    [selector, property],
  )

/** Forwards and backwards, things start where they were, and end where they are without any animation. */
async function expectGlide(page, names) {
  for (const [key, index] of Object.entries({ PageDown: 1, PageUp: 0 })) {
    const before = await boxesOf(page, names)
    await press(page, key, index)
    await page.evaluate(() => {
      for (const each of motions()) each.effect.updateTiming({ easing: 'linear' })
    })
    expect(await boxesOf(page, names)).toEqual(near(before))
    await seek(page, 500)
    const halfway = await boxesOf(page, names)
    await seek(page, 999.9)
    const last = await boxesOf(page, names)
    await finish(page)
    const after = await boxesOf(page, names)
    expect(halfway).not.toEqual(near(before))
    expect(last).toEqual(near(after))
    expect(halfway).toEqual(near(keptBetween(halfway, before, after)))
    expect(halfway).not.toEqual(near(after))
  }
}

describe.each(RUNTIMES)('$name', (runtime) => {
  beforeEach(({ skip }) => skip(Boolean(runtime.missing), runtime.missing))

  test('items and lines move, and a listing grows, with no transition between the slides', async () => {
    const page = await open(GROWING, runtime)
    await expectGlide(page, ['Title', 'Ebb', 'Sum', 'pre', 'code'])
    await press(page, 'PageDown', 1)
    // So its bullet goes with it.
    expect(await styleOf(page, 'li:last-child', 'translate')).not.toBe('none')
    expect(await page.evaluate(() => crossdeck.slides().flatMap((each) => each.getAnimations()).length)).toBe(0)
    await expectToSee(page, 'Title Ebb Sum')
    await finish(page)
    await expectToSee(page, 'Title Flood Ebb First Second Sum')
  })

  test('text and pictures change their size, and what is in a box moves once', async () => {
    const page = await open(
      slide(`Tide\n\nimage::a.png[A,40,40]\n\n${box('width:200px;background:red', 'Inner')}`) +
        slide(
          `${box('width:400px;margin-left:90px;padding:20px;background:blue', 'Inner')}\n\n[.big.text-center]\nTide\n\nimage::a.png[A,90,90]`,
        ),
      runtime,
    )
    await expectGlide(page, ['Tide', 'img', '.box', 'Inner'])
  })

  test('a slide that is shrunk to fit starts at the size of the one before', async () => {
    const lines = Array.from({ length: 17 }, (_, index) => `line ${index}`)
    const page = await open(slide(code('Sum')) + slide(code(...lines, 'Sum')), runtime)
    const before = await boxesOf(page, ['Sum', 'pre'])
    await press(page, 'PageDown', 1)
    expect(await boxesOf(page, ['Sum', 'pre'])).toEqual(near(before))
  })

  test('the overview ends the motion', async () => {
    const page = await open(GROWING, runtime)
    await press(page, 'PageDown', 1)
    expect(await countMotions(page)).toBeGreaterThan(0)
    await page.keyboard.press('o')
    await expect.poll(() => countMotions(page)).toBe(0)
  })
})

describe('on the built-in player', () => {
  const [runtime] = PLAYERS

  test('a right-to-left deck moves as well', async () => {
    const page = await open(`:lang: he\n\n${GROWING}`, runtime)
    expect(await page.evaluate(() => document.dir)).toBe('rtl')
    await expectGlide(page, ['Title', 'Ebb', 'Sum', 'pre'])
  })

  test('formulas, diagrams, tables and words with an id move', async () => {
    const shared =
      '[latexmath]\n++++\nx^2\n++++\n\n[graphviz]\n----\ndigraph { rankdir=LR; a -> b }\n----\n\n|===\n|Cell\n|==='
    const word = '+++<span data-id="word">Word</span>+++'
    const page = await open(slide(`${word}\n\n${shared}`) + slide(`New\n\nOne more ${word}\n\n${shared}`), runtime)
    await expectGlide(page, ['svg.formula', 'svg.diagram', 'Cell', 'Word'])
  })

  test('a title glides from a slide of its own to the top of the next', async () => {
    await expectGlide(await open(slide('', ',role=text-center') + slide('Text'), runtime), ['Title'])
  })

  test('colours and corners glide', async () => {
    const look = (shade, radius) => `color:rgb(${shade},0,0);background:rgb(0,0,${shade});border-radius:${radius}px`
    const page = await open(
      slide(box(look(0, 0), 'A')) + slide(box(look(200, 40), 'A'), ',auto-animate-easing=linear'),
      runtime,
    )
    await press(page, 'PageDown', 1)
    await seek(page, 500)
    expect(await styleOf(page, '.box p', 'color')).toBe('rgb(100, 0, 0)')
    expect(await styleOf(page, '.box', 'backgroundColor')).toBe('rgb(0, 0, 100)')
    expect(await styleOf(page, '.box', 'borderRadius')).toBe('20px')
  })

  test("a block's settings come before its slide's, and wrong ones are ignored", async () => {
    const own = '[data-auto-animate-duration=3,data-auto-animate-delay=0.5,data-auto-animate-easing=bouncy]'
    const settings = ',auto-animate-duration=2,auto-animate-easing=ease-in,auto-animate-unmatched=false'
    const page = await open(slide('A\n\nB') + slide(`New\n\nA\n\n${own}\nB`, settings), runtime)
    await press(page, 'PageDown', 1)
    const timings = await page.evaluate(() =>
      motions().map(({ effect }) => {
        const { duration, delay, easing } = effect.getTiming()
        return `${effect.target.textContent} ${duration} ${delay} ${easing}`
      }),
    )
    expect(timings).toEqual(['A 2000 0 ease-in', 'B 3000 500 ease'])
  })

  test('other slides keep their transition', async () => {
    const page = await open(
      `${slide('A')}${slide('B\n\nA', '%auto-animate-restart')}${slide('A')}== Plain\n\nA`,
      runtime,
    )
    await page.addStyleTag({ content: 'section { transition-duration: 1000s }' })
    const moves = []
    for (const index of [1, 2, 3, 2, 1, 0]) {
      await page.evaluate((to) => crossdeck.go({ slide: to, step: 0 }), index)
      const transitions = await page.evaluate((at) => crossdeck.slides()[at].getAnimations().length, index)
      moves.push([(await countMotions(page)) > 0 && 'glide', transitions > 0 && 'transition'].filter(Boolean).join())
      await settle(page)
    }
    expect(moves).toEqual(['transition', 'glide', 'transition', 'transition', 'glide', 'transition'])
  })

  test('a step stays hidden until it is taken, and notes are left alone', async () => {
    const notes = '[.notes]\n--\nSecret\n--'
    const page = await open(slide(`Ebb\n\n${notes}`) + slide(`New\n\n[%step]\nEbb\n\n${notes}`), runtime)
    await press(page, 'PageDown', 1)
    expect(await page.evaluate(() => motions().some(({ effect }) => effect.target.closest('.fragment, .notes')))).toBe(
      false,
    )
    await seek(page, 900)
    await expectToSee(page, 'Title New')
    await press(page, 'PageDown', 1)
    await expectToSee(page, 'Title New Ebb')
  })

  test('a quick key press goes on from where things are, and no style is left', async () => {
    const page = await open(GROWING, runtime)
    const markup = () => page.$$eval('section', (all) => all.map((each) => each.innerHTML))
    const written = await markup()
    await press(page, 'PageDown', 1)
    await seek(page, 300)
    const onTheWay = await boxesOf(page, ['Ebb', 'Sum', 'pre'])
    await press(page, 'PageUp', 0)
    expect(await boxesOf(page, ['Ebb', 'Sum', 'pre'])).toEqual(near(onTheWay))
    await finish(page)
    expect([await countMotions(page), await markup()]).toEqual([0, written])
  })

  test('a slide that is fitted again in mid-motion comes out the same, and moves on', async () => {
    const page = await open(slide(`${'Text\n\n'.repeat(7)}${code(...'Sabcdefgh')}`) + slide(code('S')), runtime)
    const state = async () => [await styleOf(page, 'code', 'fontSize'), await boxesOf(page, ['pre', '.line'])]
    await press(page, 'PageDown', 1)
    const before = await state()
    await page.evaluate(() => document.fonts.dispatchEvent(new Event('loadingdone')))
    expect(await state()).toEqual(before)
  })

  test.each([
    ['printing', (page) => page.evaluate(() => crossdeck.print())],
    ['measuring', (page) => page.evaluate(() => crossdeck.measure())],
    ['resizing', (page) => page.setViewportSize({ width: 900, height: 600 })],
  ])('%s ends the motion', async (_name, act) => {
    const page = await open(GROWING, runtime)
    await press(page, 'PageDown', 1)
    await act(page)
    await expect.poll(() => countMotions(page)).toBe(0)
  })

  test.each([
    ['under reduced motion', { reducedMotion: 'reduce' }],
    ["in the speaker view's thumbnails", { hash: '?preview' }],
  ])('nothing moves %s', async (_name, options) => {
    const page = await open(GROWING, runtime, options)
    await page.evaluate(() => crossdeck.next())
    expect(await countMotions(page)).toBe(0)
    await expectToSee(page, 'Title Flood Ebb First Second Sum')
  })
})

test("on reveal.js, a slide's settings come before the deck's options, which can also turn it off", async () => {
  const timingsWith = async (options) => {
    const attributes = { 'slides-theme': 'contrast', ...options }
    const page = await open(slide('A') + slide('New\n\nA', ',auto-animate-easing=linear'), {
      ...BACKENDS[0],
      attributes,
    })
    await press(page, 'PageDown', 1)
    return page.evaluate(() =>
      motions().map(({ effect }) => `${effect.getTiming().duration} ${effect.getTiming().easing}`),
    )
  }
  const options = {
    revealjs_autoAnimateDuration: '3',
    revealjs_autoAnimateEasing: 'ease-in',
    revealjs_autoAnimateUnmatched: 'false',
  }
  expect(await timingsWith(options)).toEqual(['3000 linear'])
  expect(await timingsWith({ revealjs_autoAnimate: 'false' })).toEqual([])
})

test("under reveal.js's own look, new lines of code are out of sight while the old ones start to move", async () => {
  const page = await open(GROWING, {
    ...BACKENDS[0],
    attributes: { revealjs_theme: 'black', 'source-highlighter': 'highlight.js' },
  })
  const opacities = await page.evaluate(() => {
    crossdeck.next()
    return [...document.querySelectorAll('.present .line')].map((line) => getComputedStyle(line).opacity)
  })
  expect(opacities).toEqual(['0', '0', '1'])
})

test("under reveal.js's own look, fitting the next slide does not move one that is in motion", async () => {
  const source = slide(code('Sum')) + slide(code(...'abcdef', 'Sum'), ',auto-animate-duration=1000')
  const page = await open(source, { ...BACKENDS[0], attributes: { revealjs_theme: 'black' } })
  const tops = await page.evaluate(async () => {
    const frames = () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))
    crossdeck.next()
    const { style } = crossdeck.slides()[1]
    const before = style.top
    await frames()
    dispatchEvent(new Event('crossdeck:fit'))
    await frames()
    return [before, style.top]
  })
  expect(tops[1]).toBe(tops[0])
})

test.each([{ 'slides-theme': 'contrast', revealjs_autoAnimateStyles: 'color' }, { revealjs_theme: 'black' }])(
  'on reveal.js with %j, reduced motion leaves nothing to wait for',
  async (attributes) => {
    const source =
      slide('Ebb') +
      slide('New\n\n[data-auto-animate-delay=1000]\nEbb', ',auto-animate-duration=1000,data-auto-animate-delay=1000')
    const page = await open(source, { backend: 'revealjs', attributes }, { reducedMotion: 'reduce' })
    await press(page, 'PageDown', 1)
    await page.waitForSelector('.present[data-auto-animate="running"]')
    expect(await page.evaluate(() => document.querySelector('.present').getAnimations({ subtree: true }).length)).toBe(
      0,
    )
    await expectToSee(page, 'Title New Ebb')
  },
)

test.each(PLAYERS)('on $name, only a deck that uses it gets the script, and no warning', async ({ backend }) => {
  const animated = await convert(GROWING, { backend })
  const plain = await convert(GROWING.replaceAll('[%auto-animate]\n', ''), { backend })
  const scriptsIn = ({ files }) => files[0].content.match(/<script>/g).length
  expect([scriptsIn(plain), scriptsIn(animated), animated.diagnostics]).toEqual([2, 3, []])
})
