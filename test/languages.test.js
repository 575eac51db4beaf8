// The words that crossdeck adds, where an audience or a speaker meets them.
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { convert } from 'crossdeck'
import { getDocumentProxy } from 'unpdf'
import { describe, expect, test } from 'vitest'
import { BACKENDS, openDeck, openSpeakerView, textOf } from './support/browser.js'
import { crossdeck } from './support/cli.js'
import { folderWith } from './support/files.js'
import { all, attributesOf, linesOf, toPptx } from './support/pptx.js'
import { share, visit } from './support/serve.js'

const talkIn = (lang) => `:lang: ${lang}\n\n== Eins\n\n[.notes]\nLeise\n\n[lang=fr]\n== Deux`
const languageOf = (page, selector) =>
  page.evaluate((wanted) => {
    const element = document.querySelector(wanted)
    return `${element.closest('[lang]').lang} ${getComputedStyle(element).direction}`
  }, selector)

describe.each(BACKENDS)('on $name', (runtime) => {
  test('the help, the question for a slide and the speaker view are German', async () => {
    const page = await openDeck(talkIn('de_AT'), runtime)
    expect([await languageOf(page, '#_eins'), await languageOf(page, '#_deux')]).toEqual(['de-AT ltr', 'fr ltr'])
    await page.keyboard.press('?')
    expect(await textOf(page, 'dialog')).toMatch(/Leertaste.*Erste Folie/)
    await page.keyboard.press('Escape')
    const view = await openSpeakerView(page)
    await expect.poll(() => textOf(view, '#notes')).toMatch(/^Notizen.*Leise/s)
    await view.keyboard.press('g')
    expect(await textOf(view, 'dialog label')).toBe('Gehe zu Folie')
  })

  test('a page holds the words of no other language', async () => {
    const pageIn = async (lang) => (await convert(talkIn(lang), { backend: runtime.backend })).html
    const [german, english] = [await pageIn('de'), await pageIn('en')]
    expect([german, english].map((page) => page.match(/Referentenansicht|Speaker view|Fernbedienung|Hrsg/g))).toEqual([
      ['Referentenansicht'],
      ['Speaker view'],
    ])
  })
})

test('the English words of a language without any are marked as English, and its notes are not', async () => {
  const page = await openDeck(talkIn('fa'), BACKENDS[1])
  await page.keyboard.press('?')
  expect(await languageOf(page, 'dialog')).toBe('en ltr')
  expect(await textOf(page, 'dialog tr')).toMatch(/^←.*Next/)
  await page.keyboard.press('Escape')
  const view = await openSpeakerView(page)
  await expect.poll(() => languageOf(view, '#notes > div')).toBe('fa rtl')
  expect(await languageOf(view, '#notes h2')).toBe('en ltr')
})

test("reveal.js's own labels and help have no English left", async () => {
  const page = await openDeck(`:revealjs_theme: white\n${talkIn('ru')}`, BACKENDS[0])
  await page.keyboard.press('Shift+?')
  const labels = await page.evaluate(() => [
    ...[...document.querySelectorAll('.controls button')].map(({ ariaLabel }) => ariaLabel),
    ...[...document.querySelectorAll('.resume-button, .r-overlay :is(.title, th, td + td)')].map(
      (each) => each.textContent,
    ),
  ])
  expect(labels).toEqual(expect.arrayContaining(['Следующий слайд', 'Продолжить', 'Обзор', 'Перо']))
  expect(labels.filter((label) => /[a-z]/i.test(label))).toEqual([])
})

test("the phone's page follows the deck, and is mirrored with it", async () => {
  const { presenter } = await share({ 'talk.adoc': talkIn('ar') })
  const phone = await visit(presenter)
  await expect.poll(() => textOf(phone, 'nav output')).toBe('1 / 2')
  expect([await textOf(phone, '#next'), await languageOf(phone, '#next')]).toEqual(['التالي', 'ar rtl'])
  await phone.keyboard.press('ArrowLeft')
  await expect.poll(() => textOf(phone, 'nav output')).toBe('2 / 2')
})

test("a site's index and the speaker's script", async () => {
  const folder = folderWith({ 'a.adoc': talkIn('pt_BR'), 'b.adoc': ':lang: de\n\n== !\n\nText' })
  await crossdeck('b.adoc a.adoc -D site --index', folder)
  await crossdeck('export b.adoc -o b.txt', folder)
  const read = (name) => readFileSync(path.join(folder, name), 'utf8')
  expect(read('site/index.html')).toMatch(/<html lang="de">.*1 Folie<.*lang="pt-BR".*2 Folien</s)
  expect(read('b.txt')).toContain('1. (ohne Titel)')
})

test("the PDF's tags have the language of a slide and of a block", async () => {
  const folder = folderWith({ 'a.adoc': `${talkIn('pt_BR')}\n\nOui\n\n[lang=it]\nSì\n\n[lang=es]\n* Sí` })
  await crossdeck('export a.adoc -o a.pdf', folder)
  const pdf = await getDocumentProxy(new Uint8Array(readFileSync(path.join(folder, 'a.pdf'))))
  const languagesIn = ({ lang, children = [] }) => [lang ?? [], children.flatMap(languagesIn)].flat()
  expect((await pdf.getMetadata()).info.Language).toBe('pt-BR')
  expect(languagesIn(await (await pdf.getPage(2)).getStructTree())).toEqual(expect.arrayContaining(['fr', 'it', 'es']))
})

test('PowerPoint has the language of each run, and names and alt texts in that of the deck', async () => {
  const source =
    ':lang: zh_CN\n\n== 一\n\n[lang=fr]\n* Oui\n\n好\n\n[graphviz]\n----\ndigraph { a }\n----\n\n[lang=de]\n== Zwei\n\nJa&#173;wohl'
  const { slides, text } = await toPptx(source)
  const runs = slides.flatMap((slide) => all(slide, 'a:p')).filter((paragraph) => all(paragraph, 'a:r').length > 0)
  expect(runs.map((each) => `${attributesOf(each, 'a:rPr')[0].lang} ${linesOf({ children: [each] })}`)).toEqual([
    'zh-CN 一',
    'fr Oui',
    'zh-CN 好',
    'de Zwei',
    'de Jawohl',
  ])
  expect(attributesOf(slides[0], 'p:cNvPr')).toContainEqual(
    expect.objectContaining({ name: expect.stringMatching(/^图片 /), descr: '示意图' }),
  )
  expect(text('docProps/core.xml')).toContain('<dc:language>zh-CN<')
})

describe.each(BACKENDS)('on $name, a word that must be broken', (runtime) => {
  const LONG = 'Donaudampfschifffahrtsgesellschaftskapitänsmützenhalterung'
  const inColumn = (text) =>
    `== A\n\n[.columns]\n--\n${['§', 'b', 'c', 'd'].map((each) => `[.column]\n${each}`).join('\n\n')}\n--`.replace(
      '§',
      text,
    )

  /** What stands before each hyphen that is drawn. */
  async function hyphenatedIn(source) {
    const page = await openDeck(`:lang: de\n\n${source}`, runtime)
    return page.evaluate(async () => {
      await window.crossdeck.measure()
      const drawn = [...document.querySelectorAll('crossdeck-hyphen')].filter((each) => each.offsetWidth > 1)
      return { drawn: drawn.length, text: window.crossdeck.slides()[0].textContent }
    })
  }

  test.each([
    ['a column', inColumn(LONG)],
    ['a title', `== ${LONG}${LONG}`],
    ['a table', `== A\n\n|===\n${`|${LONG} `.repeat(4)}\n|===`],
  ])('gets a hyphen in %s, and keeps its text', async (_where, source) => {
    const { drawn, text } = await hyphenatedIn(source)
    expect(drawn).toBeGreaterThan(0)
    expect(text).toContain(LONG)
  })

  test('gets none in code, an address or a number, and nor does one that fits', async () => {
    const text = `\`${LONG}\` https://example.org/${LONG} ${'1234567890'.repeat(4)} ${'Gesellschaft '.repeat(6)}`
    expect((await hyphenatedIn(inColumn(text))).drawn).toBe(0)
  })
})
