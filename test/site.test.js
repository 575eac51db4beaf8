import { cpSync, readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, test } from 'vitest'
import { BACKENDS, clickOn, expectToSee, newPage } from './support/browser.js'
import { crossdeck } from './support/cli.js'
import { folderWith, PICTURE, ROOT } from './support/files.js'
import { openPptx } from './support/pptx.js'

const LONG = Array.from({ length: 60 }, (_, index) => `* item ${index}`).join('\n')
const COURSE = {
  'course/week1/slides.adoc': `== Start\n\nimage::../_pictures/a.png[]\n\nxref:../week2/slides.adoc#goal[] xref:../week2/slides.adoc#deep[Far]`,
  'course/week2/slides.adoc': `= Second <b>: Part\n\n[#goal]\n== Goal\n\nimage::../_pictures/a.png[] image:../../logo.png[]\n\n== Long\n\n${LONG}\n* [[deep]]Deep`,
  'course/week10/slides.adoc': '= Tenth [.notes]#Secret#\n\n== A\n\nimage::../../logo.png[]',
  'course/_pictures/a.png': PICTURE,
  'logo.png': PICTURE,
}

async function built(flags, files = COURSE) {
  const folder = folderWith(files)
  const result = await crossdeck(`course/*/slides.adoc -R course -D site ${flags}`, folder)
  const site = path.join(folder, 'site')
  const list = () =>
    readdirSync(site, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => path.relative(site, path.join(entry.parentPath, entry.name)).replaceAll(path.sep, '/'))
      .sort()
  return {
    ...result,
    list,
    read: (name) => readFileSync(path.join(site, name)),
    url: (name) => pathToFileURL(path.join(site, name)).href,
  }
}

test('a site keeps the folders, stores a shared picture once, and has no name that Jekyll drops', async () => {
  const { code, stderr, list, read } = await built('--index --assets copy')
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
  expect(list()).toEqual([
    '.nojekyll',
    'index.html',
    expect.stringMatching(/^outside\/\w+\/logo.png$/),
    'week1/slides.html',
    'week10/slides.html',
    'week2/slides.html',
    'x_pictures/a.png',
  ])
  expect(String(read('week2/slides.html'))).toContain('src="../x_pictures/a.png"')
})

test('the index lists each title as text, in natural order, and without notes', { tags: 'browser' }, async () => {
  const { url } = await built('--index -a index-title=Tides')
  const page = await newPage()
  await page.goto(url('index.html'))
  expect(await page.locator('h1, h2, .subtitle').allTextContents()).toEqual([
    'Tides',
    'Start',
    'Second <b>',
    'Part',
    'Tenth',
  ])
  expect(await page.content()).not.toContain('Secret')
  await page.addScriptTag({ path: path.join(ROOT, 'node_modules/axe-core/axe.min.js') })
  expect((await page.evaluate(() => window.axe.run())).violations.map(({ id }) => id)).toEqual([])
})

describe.each(BACKENDS)('on $name', ({ backend }) => {
  test('a cross-reference opens its slide and page of the other deck, from the disk', { tags: 'browser' }, async () => {
    const { url } = await built('-b all --assets copy')
    const page = await newPage()
    await page.goto(url(`week1/slides.${backend}.html`))
    expect(await page.evaluate(() => document.querySelector('section img').naturalWidth)).toBe(1)
    await clickOn(page, 'a', 'Goal')
    await page.waitForURL(new RegExp(`week2/slides.${backend}.html`))
    await expectToSee(page, 'Goal')
    await page.goBack()
    await clickOn(page, 'a', 'Far')
    await page.waitForURL(/week2/)
    await expectToSee(page, 'Long Deep')
  })
})

test('in PowerPoint it leads to the other file', async () => {
  const { text } = openPptx((await built('-b pptx')).read('week1/slides.pptx'))
  expect(text('ppt/slides/_rels/slide1.xml.rels')).toContain('Target="../week2/slides.pptx"')
})

test('beside pages, a PowerPoint file has its plain name, in links and in the index too', async () => {
  const { code, list, read } = await built('-b revealjs,pptx --index')
  expect(code).toBe(0)
  const names = ['week2/slides.pptx', 'week2/slides.revealjs.html']
  expect(list().filter((name) => name.startsWith('week2/'))).toEqual(names)
  for (const name of names) expect(String(read('index.html'))).toContain(`href="${name}"`)
  expect(String(read('week1/slides.revealjs.html'))).toContain('href="../week2/slides.revealjs.html#goal"')
  const { text } = openPptx(read('week1/slides.pptx'))
  expect(text('ppt/slides/_rels/slide1.xml.rels')).toContain('Target="../week2/slides.pptx"')
})

test("a deck's index.pptx does not clash with the index page", async () => {
  const folder = folderWith({ 'index.adoc': '== I' })
  expect(await crossdeck('index.adoc -b deckjs,pptx -D site --index', folder)).toMatchObject({ code: 0, stderr: '' })
})

test.each([
  ['xref:../b/slides.adoc#goel[]', /nothing in course.b.slides.adoc has the id "goel"; did you mean "goal"/],
  ['<<../c/slides.adoc#goal,Text>>', /course.c.slides.adoc, which is not there/],
  ['xref:../b/slides.adoc#spare[]', /"spare" is in a note or on a hidden slide/],
  ['xref:../b/extra.adoc[]', /not among the site's decks/],
])('%s warns with its line', async (link, message) => {
  const { stderr, read } = await built('--index', {
    'course/a/slides.adoc': `== A\n\nText\n${link}`,
    'course/b/slides.adoc': '[#goal]\n== Goal\n\n[#spare,visibility=hidden]\n== Secret',
    'course/b/extra.adoc': '== Extra',
  })
  expect(stderr).toMatch(/^course.a.slides.adoc:4: warning: [^\n]*\[broken-reference\]\n$/)
  expect(stderr).toMatch(message)
  expect(String(read('a/slides.html'))).not.toContain('Secret')
})

test('check finds such a link too, but a safe mode does not look into a deck that it was not given', async () => {
  const folder = folderWith({ 'a/a.adoc': '== A\n\nxref:../b.adoc#none[]', 'b.adoc': '== B' })
  expect((await crossdeck('check a/a.adoc', folder)).stderr).toMatch(/a.adoc:3: warning: nothing in b.adoc/)
  expect(await crossdeck('check a/a.adoc -S safe', folder)).toMatchObject({ code: 0, stderr: '' })
})

test('a deck that fails is left out of the index, and the others are built', async () => {
  const { code, read } = await built('--index', { 'course/a/slides.adoc': '', 'course/b/slides.adoc': '== Fine' })
  expect([code, String(read('index.html')).match(/(?<=href=")\w+\/slides/g)]).toEqual([1, ['b/slides']])
})

test.each([
  ['a.adoc -R .', 2, /name that with -D/],
  ['a.adoc -R none -D site', 2, /-R takes the folder/],
  ['a.adoc --index', 2, /name it with -D/],
  ['index.adoc -D site --index', 1, /the list of --index and index.adoc/],
])('crossdeck %s is refused', async (command, code, message) => {
  const result = await crossdeck(command, folderWith({ 'a.adoc': '== A', 'index.adoc': '== I' }))
  expect(result).toMatchObject({ code, stderr: expect.stringMatching(message) })
})

test('the example course has no problem on any backend', async () => {
  const folder = folderWith()
  cpSync(path.join(ROOT, 'examples/course'), path.join(folder, 'course'), { recursive: true })
  expect(await crossdeck('check course/*/slides.adoc -b all,pptx', folder)).toMatchObject({ code: 0, stderr: '' })
})
