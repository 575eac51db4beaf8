// What the IR settles once comes out alike in a page and in a PowerPoint file.
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { convert } from 'crossdeck'
import { describe, expect, test } from 'vitest'
import { newPage } from './support/browser.js'
import { crossdeck } from './support/cli.js'
import { folderWith } from './support/files.js'
import { readPdf } from './support/pdf.js'
import { png } from './support/pictures.js'
import { all, attributesOf, boxOf, faultsOf, holding, linesOf, toPptx } from './support/pptx.js'

const files = { 'my pic.png': png(300, 100, () => [9, 9, 9]) }
const slideOf = async (source) => {
  const file = await toPptx(source, { files })
  expect([file.diagnostics, faultsOf(file)]).toEqual([[], []])
  return file.slides[0]
}
const sizeOf = (slide, word) => {
  const run = all(slide, 'a:r').find((each) => all(each, 'a:t')[0].children[0].trim() === word)
  return Number(attributesOf(run, 'a:rPr')[0].sz ?? 2400)
}
async function pageOf(source) {
  const page = await newPage()
  await page.setContent((await convert(source, { files, backend: 'deckjs' })).html)
  return page
}

describe('an uncounted slide has no number, and takes none', () => {
  const TALK = ':slides-number:\n\n== Ebb\n\nA\n\n[visibility=uncounted]\n== Slack\n\nB\n\n== Flood\n\nC'
  const numbersIn = ({ slides }) =>
    slides.map((slide) => {
      const shape = all(slide, 'p:sp').find((each) => attributesOf(each, 'p:ph')[0]?.type === 'sldNum')
      return shape && `${all(shape, 'a:fld').length > 0 ? 'field' : 'text'} ${linesOf(shape)}`
    })
  const exported = async (flags, name) => {
    const folder = folderWith({ 'talk.adoc': TALK.replace(':slides-number:', '') })
    expect(await crossdeck(`export talk.adoc -o ${name} ${flags}`, folder)).toMatchObject({ code: 0 })
    return readFileSync(path.join(folder, name))
  }

  test('in a page', async () => {
    const { html } = await convert(TALK, { standalone: false })
    expect(html.match(/(?<=slide-footer-number">)\d/g)).toEqual(['1', '2'])
  })

  test('in PowerPoint, whose own count is kept as long as it agrees', async () => {
    expect(numbersIn(await toPptx(TALK))).toEqual(['field 1', undefined, 'text 2'])
    const file = await toPptx('= Tides\n:slides-number:\n:title-slide-visibility: uncounted\n\n== Ebb\n\nA')
    expect([file.presentation.attributes.firstSlideNum, numbersIn(file)]).toEqual(['0', [undefined, 'field 1']])
  })

  test('in a handout', async () => {
    const { texts } = await readPdf(await exported('--handout 3', 'talk.pdf'))
    expect(texts[0].replace('1 / 1', '').match(/\d/g)).toEqual(['1', '2'])
  })

  test('in the script', async () => {
    expect(String(await exported('', 'talk.txt')).match(/^.*[a-z]$/gm)).toEqual(['1. Ebb', 'Slack', '2. Flood'])
  })
})

test.each([
  ['[.small]\nWord', 0.72],
  ['[.big]#Word#', 1.4],
  ['[.lead]\nWord', 1.3],
  ['[.small]\n[.big]#Word#', 0.72 * 1.4],
  ['[.small]\n|===\n|Word\n|===', 0.72 * 0.83],
  ['[.big]\nNOTE: Word', 1.4 * 0.87],
  ['[discrete.small]\n=== Word', 0.72 * 1.13],
])('%j is %d of the usual size', async (body, expected) => {
  const source = `[%nofit]\n== Tides\n\n${body}`
  const onPage = await (await pageOf(source)).getByText('Word').evaluate((word) => getComputedStyle(word).fontSize)
  expect(Number.parseFloat(onPage) / 34).toBeCloseTo(expected)
  // PowerPoint's sizes are whole half points.
  expect(sizeOf(await slideOf(source), 'Word') / 2400).toBeCloseTo(expected, 1)
})

test.each(['25vw', '3in', '20%'])('a picture whose name is escaped, with a width of %s', async (width) => {
  const source = `== Tides\n\nimage::my%20pic.png[width=${width}]`
  const onPage = await (await pageOf(source)).locator('img').evaluate((picture) => picture.offsetWidth)
  expect(boxOf(all(await slideOf(source), 'p:pic')[0]).width).toBeCloseTo(onPage, 0)
})

test('cards have the labels of their list', async () => {
  const source = '== Tides\n\n[upperroman.cards%reversed]\n. Ebb\n. Flood'
  const labels = await (await pageOf(source))
    .locator('li')
    .evaluateAll((items) => items.map((item) => getComputedStyle(item, '::before').content))
  const slide = await slideOf(source)
  expect(labels).toEqual(['"II"', '"I"'])
  expect(['Ebb', 'Flood'].map((word) => linesOf(holding(slide, word))[0])).toEqual(['II', 'I'])
})

describe('PowerPoint has', () => {
  test("an icon's size and turn", async () => {
    const slide = await slideOf('== Tides\n\nicon:arrow-up[] icon:arrow-up[3x] icon:arrow-up[rotate=90]')
    const [usual, large, turned] = all(slide, 'p:pic').map(boxOf)
    expect(large.height / usual.height).toBeCloseTo(3, 1)
    expect(turned.width / turned.height).toBeCloseTo(usual.height / usual.width, 1)
  })

  test("an admonition's own picture, in place of its label", async () => {
    const slide = await slideOf(
      '= T\n:notitle:\n:icons: image\n:iconsdir: .\n\n== Tides\n\n[TIP,icon=my pic.png]\nWade',
    )
    expect([all(slide, 'p:pic').length, linesOf(slide)]).toEqual([1, ['Tides', 'Wade']])
  })

  test('a click for the content of a collapsible block, after the steps', async () => {
    const slide = await slideOf('== Tides\n\n.Why?\n[%collapsible]\n====\nThe Moon\n====\n\n[%step]\nThink')
    const answer = holding(slide, 'The Moon')
    const [, last] = all(slide, 'p:cTn').filter(({ attributes }) => attributes.nodeType === 'clickEffect')
    expect(linesOf(answer)).toEqual(['Why?', 'The Moon'])
    expect(attributesOf(last, 'p:spTgt')[0].spid).toBe(attributesOf(answer, 'p:cNvPr')[0].id)
    expect(attributesOf(last, 'p:pRg')[0]).toEqual({ st: '1', end: '1' })
  })

  test('text that fills the width', async () => {
    const slide = await slideOf('== Tides\n\n[.r-fit-text]\nHigh water at noon\n\n[.r-fit-text]#Spring tide#')
    expect(sizeOf(slide, 'High water at noon')).toBeGreaterThan(8000)
    expect(sizeOf(slide, 'Spring tide')).toBeGreaterThan(sizeOf(slide, 'High water at noon') * 1.4)
  })

  test.each([
    ['left', { l: '0', r: '40741' }],
    ['top right', { l: '40741', r: '0' }],
    ['25% 0%', { l: '10185', r: '30556' }],
  ])('the part of a background at %s', async (position, expected) => {
    const slide = await slideOf(`[background-image=my pic.png,background-position="${position}"]\n== Tides`)
    expect(attributesOf(slide, 'a:srcRect')[0]).toMatchObject(expected)
  })
})
