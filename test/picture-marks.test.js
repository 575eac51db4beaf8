import { convert, render } from 'crossdeck'
import { parseDeck, renumberSteps } from 'crossdeck/ir'
import { describe, expect, test } from 'vitest'
import { findAll, lowered } from '../packages/asciidoc/test/lowering.js'
import { BACKENDS, newPage, openDeck } from './support/browser.js'
import { png } from './support/pictures.js'
import { all, attributesOf, boxOf, faultsOf, linesOf, sdkFaultsOf, toPptx } from './support/pptx.js'

const green = () => [0, 255, 0]
const files = {
  'wide.png': png(1600, 800, green),
  'small.png': png(240, 200, green),
  'drawn.svg':
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1"><rect width="2" height="1" fill="#0f0"/></svg>',
}
const PLACES = [
  { x: 80, y: 20 },
  { x: 15, y: 60 },
]
const picture = (more = '', file = 'wide.png') => `image::${file}[marks="80,20;15,60",${more}]`
const LIST = '<1> Export\n<2> Filters'
const STEPPED = `== A\n\n${picture()}\n\n[%step]\n${LIST}`
const column = (content, more = '') => `[.column${more}]\n--\n${content}\n--`

describe('the reader', () => {
  const read = async (content, options) => {
    const { deck, warnings } = await lowered(`== A\n\n${content}`, options)
    return { marks: findAll(deck, 'image')[0].marks, warnings }
  }
  const stepsOf = async (content) => (await read(content)).marks.map(({ step }) => step?.index)

  test.each([
    ['after it', `${picture()}\n\n${LIST}`],
    ['after a paragraph', `${picture()}\n\nText\n\n${LIST}`],
    ['in the column before it', `${column(LIST)}\n\n${column(picture())}`],
    ['in a cell', `|===\na|${picture()}\n\n${LIST}\n|===`],
    ['in the notes', `${picture()}\n\n[.notes]\n--\n${LIST}\n--`],
    ['in another file', `${picture()}\n\ninclude::list.adoc[]`],
    ['whose items hold blocks', `${picture()}\n\n<.> Export\n+\n* As PDF\n* As PNG\n<.> Filters`],
    ['nowhere', 'image::a.png[marks=" 80%, 20.0 % ; 15,60; "]'],
  ])('takes marks with a list %s', async (_where, content) => {
    expect(await read(content, { files: { 'list.adoc': LIST } })).toEqual({ marks: PLACES, warnings: [] })
  })

  test.each([
    ['an item', `${picture()}\n\n[%step]\n${LIST}`, [1, 2]],
    ['a later item', `[%step]\n${picture()}\n\n[%step]\nText\n\n[%step]\n${LIST}`, [3, 4]],
    ['the whole list', `${picture()}\n\n[.fragment]\n${LIST}`, [1, 1]],
    ["the list's column", `${column(picture())}\n\n${column(LIST, '%step')}`, [1, 1]],
    ['nothing that holds both', column(`${picture()}\n\n${LIST}`, '%step'), [undefined, undefined]],
    ["no listing's list", `${picture()}\n\n----\na <1>\nb <2>\n----\n[%step]\n${LIST}`, [undefined, undefined]],
  ])('gives a mark the step of %s', async (_what, content, steps) => {
    expect(await stepsOf(content)).toEqual(steps)
  })

  test.each([
    ['"120,-5;15,60"', { x: 100, y: 0 }, 'mark 1, "120,-5", is outside'],
    ['"80;15,60"', { x: 0, y: 0 }, 'mark 1, "80", is no place'],
    ['"80px,20px;15,60"', { x: 0, y: 0 }, 'is no place'],
    ['"80,20,5;15,60"', { x: 0, y: 0 }, 'is no place'],
  ])('warns of %s, and the next mark keeps its number', async (written, first, message) => {
    expect(await read(`image::a.png[marks=${written}]\n\n${LIST}`)).toEqual({
      marks: [first, PLACES[1]],
      warnings: [expect.stringMatching(`:3 invalid-value .*${message}`)],
    })
  })

  test.each([
    [`${picture()}\n\n<1> Export`, ':3 .*2 marks, and its list has 1 item;'],
    [`${picture()}\n\n${LIST}\n<3> More`, ':3 .*2 marks, and its list has 3 items'],
    [picture('opts=interactive', 'drawn.svg'), ':3 .*as with opts=inline'],
    ['image::a.png[marks=""]', ':3 .*names no place'],
    [`${picture()}\n\n${LIST}\n\n== B\n\n<1> Stray`, ':10 .*no callout found'],
  ])('warns once of %j', async (content, message) => {
    expect((await read(content)).warnings).toEqual([expect.stringMatching(message)])
  })
})

describe('in the IR', () => {
  test("a mark's step counts, and is renumbered", async () => {
    const { deck, slides } = await lowered(STEPPED)
    const [image] = slides[0].blocks
    const alone = { ...slides[0], blocks: [{ ...image, marks: image.marks.slice(1) }] }
    expect(() => parseDeck({ ...deck, slides: [alone] })).toThrow('its nodes use 1')
    expect(renumberSteps(alone)).toMatchObject({ steps: 1, blocks: [{ marks: [{ step: { index: 1 } }] }] })
  })

  test('a picture that a program has made a note loses the steps of its marks', async () => {
    const { deck, slides } = await lowered(STEPPED)
    slides[0].blocks[0].roles = ['notes']
    const { files: built } = await render(deck, { backend: 'revealjs', files })
    expect(built[0].content).not.toContain('class="picture-mark')
  })
})

/** Where the marks are, in percent of the green that a screenshot shows. */
async function placesIn(page, root = 'body') {
  const middles = await page.evaluate(
    (holder) =>
      [...document.querySelectorAll(`${holder} .picture-mark .conum`)]
        .map((mark) => mark.getBoundingClientRect())
        .map(({ x, y, width, height }) => [x + width / 2, y + height / 2]),
    root,
  )
  const [left, top, right, bottom] = await (await newPage()).evaluate(
    async (bytes) => {
      const bitmap = await createImageBitmap(new Blob([Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0))]))
      const canvas = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d')
      canvas.drawImage(bitmap, 0, 0)
      const { data, width } = canvas.getImageData(0, 0, bitmap.width, bitmap.height)
      let box = [Infinity, Infinity, 0, 0]
      for (let at = 0; at < data.length; at += 4) {
        if (data[at] > 20 || data[at + 1] < 235 || data[at + 2] > 20) continue
        const [x, y] = [(at / 4) % width, Math.floor(at / 4 / width)]
        box = [Math.min(box[0], x), Math.min(box[1], y), Math.max(box[2], x + 1), Math.max(box[3], y + 1)]
      }
      return box
    },
    (await page.screenshot()).toString('base64'),
  )
  return middles.map(([x, y]) => ({ x: (100 * (x - left)) / (right - left), y: (100 * (y - top)) / (bottom - top) }))
}

/** Within one percent, as a screenshot blurs the edges of a small picture. */
const near = (percent) => expect.closeTo(percent, -Math.log10(2))
const AT_PLACES = PLACES.map(({ x, y }) => ({ x: near(x), y: near(y) }))

const SLIDES = [
  ['shrunk, with a caption and a link', `== A\n\n.Screen\n${picture('link=https://example.org')}\n\n${LIST}`],
  ['narrower than its element', `== A\n\n${picture('width=100%')}\n\n${LIST}`],
  ['grown', `:slides-theme: paper\n\n== A\n\n${picture('', 'small.png')}`],
  ['at the right', `== A\n\n${picture('align=right,width=500')}\n\n${LIST}`],
  ['in a column, from right to left', `[.columns,dir=rtl]\n== A\n\n${column(picture())}\n\n${column(LIST)}`],
  ['an inline SVG', `== A\n\n${picture('opts=inline,width=900,height=250', 'drawn.svg')}`],
  ['beside much text', `== A\n\n${picture()}\n\n${LIST}\n\n${'Text\n\n'.repeat(7)}`],
]
const OWN_LOOK = { name: "reveal.js's own look", backend: 'revealjs', attributes: { revealjs_theme: 'white' } }

describe.each([...BACKENDS, OWN_LOOK])('on $name', (runtime) => {
  const open = async (source) => {
    const page = await openDeck(source, runtime, { files })
    await page.evaluate(() => window.crossdeck.measure())
    return page
  }

  test.each(SLIDES)('marks are at their places on a picture that is %s', async (_how, source) => {
    expect(await placesIn(await open(source))).toEqual(AT_PLACES)
  })

  test('they are there in print too', async () => {
    const page = await open(`== Before\n\nText\n\n${STEPPED}`)
    await page.evaluate(() => window.crossdeck.print({ slides: [1] }))
    expect(await placesIn(page, '.print-pages')).toEqual(AT_PLACES)
  })

  test('they are there on a picture that is a file of its own, and loads late', async () => {
    const page = await openDeck(`== Before\n\nText\n\n${SLIDES[0][1]}`, runtime, { files, assets: 'link' })
    await page.keyboard.press('PageDown')
    await expect.poll(() => placesIn(page)).toEqual(AT_PLACES)
  })

  test('each comes with its item', async () => {
    const page = await open(STEPPED)
    const seen = () =>
      page.evaluate(() =>
        [...document.querySelectorAll('.picture-mark .conum, li')]
          .filter((each) => each.checkVisibility({ visibilityProperty: true }))
          .map((each) => each.dataset.value ?? each.textContent)
          .join(' '),
      )
    for (const words of ['', '1 Export', '1 2 Export Filters']) {
      await expect.poll(seen).toBe(words)
      await page.keyboard.press('PageDown')
    }
  })

  test('marks at the edges do not shrink the slide', async () => {
    const sizeWith = async (marks) => {
      const page = await open(`== A\n\nimage::wide.png[${marks}]`)
      return page.evaluate(async () => [await window.crossdeck.measure(), document.querySelector('img').clientWidth])
    }
    expect(await sizeWith('marks="0,0;100,100"')).toEqual(await sizeWith(''))
  })
})

test('a deck without marks has neither their script nor their styles', async () => {
  const partsIn = async (brackets) =>
    (await convert(`== A\n\nimage::small.png[${brackets}]`, { files })).html.match(/\.picture-mark\{|"--mark-size"/g)
  expect([await partsIn(''), await partsIn('marks="5,5"')]).toEqual([null, ['.picture-mark{', '"--mark-size"']])
})

describe('in PowerPoint', () => {
  const ovalsOn = (slide) =>
    all(slide, 'p:sp').filter((each) => attributesOf(each, 'a:prstGeom')[0]?.prst === 'ellipse')

  test.each(SLIDES)('marks are ovals at their places on a picture that is %s', async (_how, source) => {
    const file = await toPptx(source, { files })
    const [slide] = file.slides
    const whole = boxOf(all(slide, 'p:pic')[0])
    const places = ovalsOn(slide)
      .map(boxOf)
      .map(({ x, y, width, height }) => ({
        x: (100 * (x + width / 2 - whole.x)) / whole.width,
        y: (100 * (y + height / 2 - whole.y)) / whole.height,
      }))
    expect([places, ovalsOn(slide).flatMap(linesOf), faultsOf(file)]).toEqual([AT_PLACES, ['1', '2'], []])
  })

  test('without steps, they are grouped with their picture', async () => {
    const [group] = all((await toPptx(`== A\n\n${picture()}\n\n${LIST}`, { files })).slides[0], 'p:grpSp')
    expect([all(group, 'p:pic').length, ovalsOn(group).length]).toEqual([1, 2])
  })

  test("each comes on its item's click", async () => {
    const file = await toPptx(STEPPED, { files })
    const [slide] = file.slides
    const ids = ovalsOn(slide).map((oval) => attributesOf(oval, 'p:cNvPr')[0].id)
    const [clicks] = all(all(slide, 'p:seq')[0], 'p:childTnLst')
    const shown = clicks.children.map((click) => [
      ids.filter((id) => attributesOf(click, 'p:spTgt').some(({ spid }) => spid === id)),
      attributesOf(click, 'p:pRg')[0].st,
    ])
    expect(shown).toEqual(ids.map((id, index) => [[id], String(index)]))
    expect(await sdkFaultsOf(file)).toEqual([])
  })
})
