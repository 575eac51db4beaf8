import { expect, test } from 'vitest'
import { BACKENDS, expectScreens, expectToSee, openDeck } from './support/browser.js'
import { PICTURE } from './support/files.js'

const [revealjs] = BACKENDS
const THEMES =
  'beige black black-contrast blood dracula league moon night serif simple sky solarized white white-contrast'.split(
    ' ',
  )

test.each(THEMES)('the theme %s needs no network, and our blocks follow its text', async (theme) => {
  const page = await openDeck(`:revealjs_theme: ${theme}\n\n== One\n\nTIP: Text`, revealjs)
  await expectToSee(page, 'One Tip Text')
  const isLight = (selector) =>
    page.locator(selector).evaluate(
      (element) =>
        getComputedStyle(element)
          .color.match(/\d+/g)
          .slice(0, 3)
          .reduce((sum, value) => sum + Number(value), 0) > 382,
    )
  expect(await isLight('.icon')).toBe(await isLight('td.content'))
})

test("a deck with reveal.js's attributes keeps its defaults", async () => {
  const page = await openDeck(
    ':revealjs_autoSlideMethod: Reveal.navigateRight\n:revealjs_autoSlide: 300\n\n== One\n\n=== Below\n\n== Two',
    revealjs,
  )
  expect(await page.evaluate(() => Reveal.getConfig())).toMatchObject({
    width: 960,
    height: 700,
    center: true,
    transition: 'slide',
  })
  await expectToSee(page, 'Two')
})

test("plug-ins are switched on and off, and the author's own can register", async () => {
  const files = { 'docinfo-footer.html': '<script>Reveal.registerPlugin({ id: "mine", init() {} })</script>' }
  const page = await openDeck(
    ':docinfo: shared\n:revealjs_plugin_zoom: disabled\n:revealjs_plugin_search: enabled\n\n== One',
    revealjs,
    { files },
  )
  expect(await page.evaluate(() => Object.keys(Reveal.getPlugins()).sort())).toEqual(['mine', 'search'])
})

test('the markdown plug-in gets its slides', async () => {
  const page = await openDeck(
    ':revealjs_plugin_markdown: enabled\n\n++++\n<section data-markdown><textarea data-template>## One\n\n---\n\n## Two</textarea></section>\n++++',
    revealjs,
  )
  await expectToSee(page, 'One')
  await expectScreens(page, 'PageDown', ['Two'])
})

test('under its own look, auto-animate moves code line by line', async () => {
  const slide = (code) => `[%auto-animate]\n== Code\n\n[source,js,data-id=a]\n----\n${code}\n----\n\n`
  const page = await openDeck(
    `:revealjs_theme: black\n:source-highlighter: highlight.js\n\n${slide('let b')}${slide('let a\nlet b')}`,
    revealjs,
    {
      context: { reducedMotion: 'no-preference' },
    },
  )
  await page.keyboard.press('PageDown')
  await expect
    .poll(() =>
      page
        .locator('.present .line[data-auto-animate-target]:not([data-auto-animate-target="unmatched"])')
        .allTextContents(),
    )
    .toEqual(['let b\n'])
})

test('the lightbox and link previews open', async () => {
  const page = await openDeck(
    '== One\n\nimage::a.png[A,200,preview=true]\n\nlink:a.html[Link,preview=true]',
    revealjs,
    { files: { 'a.png': PICTURE, 'a.html': 'a' } },
  )
  for (const [target, shown] of [
    ['section img', 'img'],
    ['section a', 'iframe'],
  ]) {
    await page.locator(target).click()
    await expect.poll(() => page.locator(`.r-overlay ${shown}`).count()).toBe(1)
    await page.keyboard.press('Escape')
  }
})

test.each(['', ':revealjs_theme: white'])('?print-pdf lays out a page for each step, with %j', async (header) => {
  const page = await openDeck(
    `= Title\n${header}\n\n== Code\n\n[source,js,highlight="1|2"]\n----\na\nb\n----`,
    revealjs,
    { hash: '?print-pdf' },
  )
  await expect
    .poll(() =>
      page.locator('.pdf-page').evaluateAll((pages) => pages.map((each) => each.querySelector('.dimmed')?.textContent)),
    )
    .toEqual([undefined, 'b\n', 'a\n'])
  expect((await page.pdf({ preferCSSPageSize: true })).toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(3)
})

test('scroll view', async () => {
  const page = await openDeck(':slides-theme: light\n:revealjs_view: scroll\n\n== One\n\nText\n\n== Two', revealjs)
  await expectToSee(page, 'One Text')
  await expectScreens(page, 'PageDown', ['Two'])
})

test("under our theme, a background is left to the author's stylesheet or script", async () => {
  const files = {
    'a.css': '.slide-background.red { background-color: rgb(200, 0, 0) }',
    'docinfo-footer.html':
      "<script>_three.dataset.backgroundColor = 'rgb(0, 0, 200)'; Reveal.syncSlide(_three)</script>",
  }
  const page = await openDeck(
    ':slides-theme: light\n:customcss: a.css\n:docinfo: shared\n\n== One\n\nText\n\n[.red]\n== Two\n\nText\n\n== Three\n\nText',
    revealjs,
    { files },
  )
  const painted = () =>
    Reveal.getSlides().map((slide) => [
      slide.dataset.backgroundColor,
      getComputedStyle(Reveal.getSlideBackground(slide)).backgroundColor,
    ])
  expect(await page.evaluate(painted)).toEqual([
    [undefined, 'rgba(0, 0, 0, 0)'],
    [undefined, 'rgb(200, 0, 0)'],
    ['rgb(0, 0, 200)', 'rgb(0, 0, 200)'],
  ])
})
