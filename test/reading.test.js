// The reading view: the deck as one page that scrolls, on a phone and where no script runs.
import { readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { createEngines, parse } from 'crossdeck'
import { afterAll, describe, expect, test } from 'vitest'
import { BACKENDS, buildPage, expectToSee, newPage, openDeck, UPSTREAMS } from './support/browser.js'
import { png } from './support/pictures.js'
import { share, visit } from './support/serve.js'

const engines = createEngines()
afterAll(() => engines.dispose())

const PHONE = { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true }
const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8')
const files = {
  'night.png': png(1600, 900, () => [10, 10, 40]),
  'wide.png': png(1600, 400, (x) => [x % 255, 90, 90]),
  'own.css':
    '.placed { position: absolute; left: 700px; top: 0; width: 900px; font-size: 64px } .tiny { font-size: 6px }',
}

const LONG = 'the_name_of_a_very_long_function(with_an_argument, and_another_one, and_a_third_one)'
const TALK = `= Tides
:customcss: own.css
:slides-footer: Harbour

== Steps

[%step]
* Apple
* Pear

[.step.fade-out]
Plum, and on to <<deep,Anchor>>

[.notes]
Secret

[visibility=hidden]
== Secret

[.columns]
== Columns

[.column]
Left

[.column]
Right

== Process

[.process]
First:: Cast
Second:: Haul

== Wide

[source,js]
${LONG}

|===
${'|Unbreakable '.repeat(9)}
|===

[latexmath]
++++
${'a_1 + '.repeat(30)} z
++++

[graphviz,alt=Chain]
digraph { rankdir=LR; ${[...'abcdefghij'].join(' -> ')} }

[chart,alt=Catch]
Month,Cod
Jan,3
Feb,4

== Picture

image::wide.png[A wide picture,1200]

[background-image=night.png]
== Night

Dark

== Own

[.placed]
Placed

[.tiny]
Tiny

=== Below

[#deep]
Deep

== Last

${'Filler\n\n'.repeat(30)}`

const OWN_LOOKS = [
  { name: "reveal.js's own look", backend: 'revealjs', attributes: { revealjs_theme: 'black' } },
  ...UPSTREAMS.filter(({ missing }) => !missing).map((runtime) => ({
    ...runtime,
    attributes: { ...runtime.attributes, ...(runtime.backend === 'deckjs' && { deckjs_theme: 'neon' }) },
  })),
]

const onPhone = (source, runtime, options) => openDeck(source, runtime, { context: PHONE, files, engines, ...options })
const isReading = (page) => page.evaluate(() => document.querySelector('.reading-bar') !== null)
const boxOf = (page, text) => page.locator('section').getByText(text, { exact: true }).boundingBox()
const slideOf = (page) => page.evaluate(() => window.crossdeck.slides()[window.crossdeck.place().slide].id)

async function afterLoading(page, action) {
  await Promise.all([page.waitForEvent('load'), action()])
  await page.waitForFunction(() => window.crossdeck)
}

/** Runs in the page: the size on the glass of each text that can be seen. */
function sizesOfTexts() {
  const sizes = {}
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT)
  while (walker.nextNode()) {
    const { data, parentElement: element } = walker.currentNode
    const isSeen = element.checkVisibility({ visibilityProperty: true, opacityProperty: true })
    if (!data.trim() || !isSeen || element.closest('.reader-text')) continue
    sizes[data.trim()] = Number.parseFloat(getComputedStyle(element).fontSize) * (element.getScreenCTM?.()?.a ?? 1)
  }
  return sizes
}

describe.each([...BACKENDS, ...OWN_LOOKS])('on $name', (runtime) => {
  test('a phone gets all that the audience sees, large enough and no wider than itself', async () => {
    const page = await onPhone(TALK, runtime)
    const sizes = await page.evaluate(sizesOfTexts)
    const prose = ['Apple', 'Pear', 'Left', 'Right', 'Cast', 'Dark', 'Placed', 'Tiny', 'Deep', 'Anchor']
    expect(prose.filter((word) => !(sizes[word] >= 16 && sizes[word] < 20))).toEqual([])
    expect(Object.entries(sizes).filter(([, size]) => size < 11.9)).toEqual([])
    expect([sizes.Secret, await page.getByText('Harbour').count()]).toEqual([undefined, 1])

    const order = ['Apple', 'Pear', 'Left', 'Right', 'Cast', 'Haul', 'Dark', 'Placed', 'Tiny', 'Deep']
    const boxes = await Promise.all(order.map((word) => boxOf(page, word)))
    expect(order.filter((_, at) => at > 0 && boxes[at].y < boxes[at - 1].y + boxes[at - 1].height - 1)).toEqual([])
    expect(order.filter((_, at) => boxes[at].x < 0 || boxes[at].x + boxes[at].width > 390)).toEqual([])

    const scrolling = await page.$$eval('html, section, section *:not(.reader-text, .reader-text *, svg *)', (all) =>
      all
        .filter((each) => each.scrollWidth > each.clientWidth + 1 && getComputedStyle(each).overflowX !== 'visible')
        .map(
          (each) =>
            each.closest('.listingblock, .reading-scroller, .stemblock, .diagramblock, section, html').classList,
        ),
    )
    expect(scrolling.map((classes) => Object.values(classes).at(-1))).toEqual([
      'listingblock',
      'reading-scroller',
      'stemblock',
      'diagramblock',
    ])
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390)
  })

  test('links lead to their place, the address follows, and both views keep it and the choice', async () => {
    const page = await onPhone(TALK, runtime)
    await page.getByRole('link', { name: 'Anchor' }).click()
    await expect.poll(async () => Math.round((await boxOf(page, 'Deep')).y / 100)).toBeLessThan(2)
    await page.getByRole('button', { name: 'Contents' }).click()
    await page.getByRole('link', { name: 'Picture' }).click()
    await expect.poll(() => slideOf(page)).toBe('_picture')
    await page.mouse.wheel(0, (await page.locator('#_columns').boundingBox()).y - 40)
    await expect.poll(() => new URL(page.url()).hash).toBe('#_columns')

    await afterLoading(page, () => page.getByRole('button', { name: 'Slides' }).click())
    expect([await isReading(page), await slideOf(page), new URL(page.url()).search]).toEqual([false, '_columns', ''])
    await afterLoading(page, () => page.reload())
    expect(await isReading(page)).toBe(false)
    await afterLoading(page, () => page.getByRole('button', { name: 'Read' }).click())
    await expect.poll(async () => Math.round((await page.locator('#_columns').boundingBox()).y)).toBe(48)
  })

  test('on a large screen, T changes between the views', async () => {
    const page = await openDeck('== One\n\n== Two\n\nText', runtime, { hash: '#_two' })
    expect(await page.getByRole('button', { name: 'Read' }).count()).toBe(0)
    for (const expected of [true, false]) {
      await afterLoading(page, () => page.keyboard.press('t'))
      expect([await isReading(page), await slideOf(page)]).toEqual([expected, '_two'])
    }
  })

  test('with scripts off, the page shows its slides and no note', async () => {
    const page = await newPage({ ...PHONE, javaScriptEnabled: false })
    await page.goto(await buildPage(TALK.replace(':customcss: own.css\n', ''), runtime, { files, engines }))
    const sizes = await page.evaluate(sizesOfTexts)
    expect(['Tides', 'Apple', 'Right', 'Haul', 'Deep', 'Secret'].map((word) => sizes[word] >= 16)).toEqual([
      true,
      true,
      true,
      true,
      true,
      false,
    ])
    expect((await boxOf(page, 'Deep')).y).toBeGreaterThan((await boxOf(page, 'Apple')).y + 844)
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390)
  })
})

test.each([
  ['revealjs', '#/7/1', '_below'],
  ['revealjs', '#/_steps/1', '_steps'],
  ['deckjs', '#slide-5', '_columns'],
  ['dzslides', '#3.0', '_columns'],
  ['dzslides', '#deep', '_below'],
])('on %s, the address %s opens at %s', async (backend, hash, id) => {
  const page = await onPhone(TALK, { backend }, { hash })
  expect(await slideOf(page)).toBe(id)
  expect(Math.abs((await page.locator(`#${id}`).boundingBox()).y)).toBeLessThan(100)
})

test.each([
  ['?read on a large screen', '', undefined, '?read', true],
  ['an export of upright slides', '', PHONE, '?preview', false],
  ['?slides on a phone', '', PHONE, '?slides', false],
  ['a phone on its side', '', { ...PHONE, viewport: { width: 844, height: 390 } }, '', false],
  [':slides-reading!:', ':slides-reading!:\n\n', PHONE, '?read', false],
])('%s', async (_what, header, context, hash, expected) =>
  expect(await isReading(await openDeck(`${header}== One`, { backend: 'deckjs' }, { context, hash }))).toBe(expected),
)

test.each([
  [':!slides-reading:', {}, false],
  [':slides-reading: false', {}, false],
  ['', { 'slides-reading!': '' }, false],
  [':slides-reading!:', { 'slides-reading': '' }, true],
])('with %j and %j, the setting is %s', async (line, attributes, reading) => {
  const { deck, diagnostics } = await parse(`= A\n${line}\n\n== B`, { attributes })
  expect([deck.settings.reading, diagnostics]).toEqual([reading, []])
})

test('a deck in a frame stays a deck', async () => {
  const url = await buildPage('== One', { backend: 'revealjs' })
  const outer = new URL('outer.html', url)
  writeFileSync(
    fileURLToPath(outer),
    '<meta name="viewport" content="width=device-width"><iframe src="deck.html" width="300" height="600"></iframe>',
  )
  const page = await newPage(PHONE)
  await page.goto(outer.href)
  const frame = page.frames()[1]
  await frame.waitForFunction(() => window.crossdeck)
  expect(await isReading(frame)).toBe(false)
})

test('a slide keeps its background, and one that is all of a slide is a picture', async () => {
  const source =
    '[background-image=night.png]\n== Night\n\nDark\n\n[%notitle,background-image=wide.png]\n== Map\n\n[background-color=navy]\n== Navy'
  const page = await onPhone(source, { backend: 'deckjs' })
  const colours = (id) =>
    page.$eval(id, (slide) => [
      getComputedStyle(slide).color,
      slide.querySelector('.slide-backdrop').offsetHeight > 200,
    ])
  expect([await colours('#_night'), await colours('#_navy')]).toEqual(Array(2).fill(['rgb(255, 255, 255)', true]))
  expect(await page.locator('#_map img').boundingBox()).toMatchObject({ width: 390, height: 97.5 })
})

test('a tap enlarges a picture, and another closes it', async () => {
  const page = await onPhone('== A\n\nimage::wide.png[A wide picture,1200,600]', { backend: 'revealjs' })
  expect(await page.locator('img').boundingBox()).toMatchObject({ width: 350, height: 87.5 })
  await page.locator('img').tap()
  expect((await page.locator('dialog img').boundingBox()).width).toBeGreaterThan(900)
  await page.getByRole('button', { name: 'Close' }).tap()
  await expect.poll(() => page.locator('dialog').count()).toBe(0)
})

test('it speaks the language of the deck, and a long word gets a smaller title or a hyphen', async () => {
  const word = 'Donaudampfschifffahrtsgesellschaft'
  const page = await onPhone(`:lang: de\n\n== ${word}\n\n${word}skapitänsmützenabzeichen\n\n== B\n\n== C`, {
    backend: 'deckjs',
  })
  expect(await page.locator('.reading-bar button').allTextContents()).toEqual(['Inhalt', 'Folien'])
  const title = await page
    .locator('h2')
    .first()
    .evaluate((h2) => [h2.scrollWidth, h2.offsetHeight < 40])
  expect([title, (await page.locator('p crossdeck-hyphen').count()) > 0]).toEqual([[350, true], true])
})

test('nothing moves on or plays by itself', async () => {
  const source = ':slides-autoslide: 50\n\n== A\n\nvideo::a.webm[opts="autoplay,nocontrols"]\n\n== B'
  const page = await onPhone(source, { backend: 'revealjs' }, { files: { 'a.webm': '' } })
  await page.waitForTimeout(300)
  expect([await slideOf(page), await page.$eval('video', ({ paused, controls }) => [paused, controls])]).toEqual([
    '_a',
    [true, true],
  ])
})

test.each(['light', 'night'])('axe-core finds no fault in the theme %s', async (theme) => {
  const page = await onPhone(TALK, { backend: 'revealjs', attributes: { 'slides-theme': theme } })
  await page.evaluate(AXE)
  const { violations } = await page.evaluate(() => window.axe.run({ runOnly: ['wcag2a', 'wcag2aa', 'wcag21aa'] }))
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 100)}`)).toEqual([])
})

describe.each(BACKENDS)('a phone that follows a talk on $name', ({ name }) => {
  test('shows the current slide with the steps so far, also where the projector turns pages', async () => {
    const talk = `== One\n\n[.notes]\nWhisper\n\n== Two\n\n${'text\n\n'.repeat(60)}[%step]\n* Apple\n* Pear\n\n== Three`
    const { origin, presenter } = await share({ 'talk.adoc': talk })
    const phone = await visit(`${origin}/${name}/`, PHONE)
    const projector = await visit(`${presenter}${name}/`)
    await expectToSee(phone, 'One Slides One')
    await projector.waitForFunction(() => window.crossdeck)
    await projector.evaluate(() => window.crossdeck.go({ slide: 1, step: 0 }))
    const shown = async (page) => (await page.locator('li:visible').allTextContents()).join()
    for (let presses = 0; presses < 9 && !(await shown(projector)); presses++)
      await projector.keyboard.press('PageDown')
    expect(await projector.evaluate(() => window.crossdeck.place().step)).toBeGreaterThan(1)
    await expect.poll(() => shown(phone)).toBe('Apple')
    await projector.evaluate(() => window.crossdeck.go({ slide: 2, step: 0 }))
    await expectToSee(phone, 'One Slides Three')
  })
})
