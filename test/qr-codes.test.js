import { convert } from 'crossdeck'
import jsQR from 'jsqr'
import { describe, expect, test } from 'vitest'
import { findAll, lowered } from '../packages/asciidoc/test/lowering.js'
import { BACKENDS, newPage, openDeck } from './support/browser.js'
import { all, attributesOf, boxOf, faultsOf, linesOf, sdkFaultsOf, toPptx } from './support/pptx.js'
import { onTemplate, place, TITLE, templateFiles } from './support/templates.js'

const LINK = 'https://example.org/form'
const CODE = `qrcode::${LINK}[]`
const ALONE = `== A\n\n${CODE}`
const inBlock = (text) => `[qrcode]\n----\n${text}\n----`

/** What a decoder reads in a PNG that a camera sees this many pixels wide. Not all phones try light on dark. */
async function scanned(png, width) {
  const page = await newPage()
  const { grey, height } = await page.evaluate(
    async ([bytes, resizeWidth]) => {
      const blob = new Blob([Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0))])
      const bitmap = await createImageBitmap(blob, { resizeWidth, resizeQuality: 'high' })
      const canvas = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d')
      canvas.drawImage(bitmap, 0, 0)
      const green = canvas.getImageData(0, 0, bitmap.width, bitmap.height).data.filter((_, at) => at % 4 === 1)
      return { grey: green.join(), height: bitmap.height }
    },
    [Buffer.from(png).toString('base64'), width],
  )
  const pixels = Uint8ClampedArray.from(grey.split(',').flatMap((level) => [level, level, level, 255]))
  return jsQR(pixels, width, height, { inversionAttempts: 'dontInvert' })
}

const pngOf = ({ source }) => Buffer.from(source.split(',')[1], 'base64')
const read = async (content, options) => {
  const { deck, warnings } = await lowered(`== A\n\n${content}`, options)
  const [image] = findAll(deck, 'image')
  const links = findAll(deck, 'link').map(({ url }) => url)
  return { image, links, texts: findAll(deck, 'text').map(({ value }) => value), warnings }
}

describe('the reader', () => {
  const ODD = 'https://example.org/a_b_c/*d*--e...?f=1&copy=2&g=<h>#i'

  test.each([
    [`qrcode::${ODD}[]`, ODD, true],
    ['qrcode::https://example.org/é/日本/🌊[]', 'https://example.org/é/日本/🌊', true],
    [`:form: ${LINK}?a=1&b=2\n\nqrcode::{form}[]`, `${LINK}?a=1&b=2`, true],
    [inBlock('WIFI:S:Our guests;P:[a]&amp;;'), 'WIFI:S:Our guests;P:[a]&amp;;', false],
    ['qrcode::javascript:alert(1)[]', 'javascript:alert(1)', false],
  ])('encodes and shows the text of %j as it is', async (source, text, isLink) => {
    const { image, links, texts, warnings } = await read(source)
    expect((await scanned(pngOf(image), 400)).data).toBe(text)
    expect(texts).toContain(text)
    expect([links, warnings]).toEqual([isLink ? [text] : [], []])
  })

  test('leaves four squares of white around the code', async () => {
    const { location, version } = await scanned(pngOf((await read(CODE)).image), 400)
    expect(location.topLeftCorner.x / (400 / (17 + 4 * version + 8))).toBeCloseTo(4, 0)
  })

  test("takes a picture's words", async () => {
    const { image, warnings } = await read(`.Feedback\n[#form.right%step]\nqrcode::${LINK}[Our form,width=300]`)
    expect(image).toMatchObject({ id: 'form', alt: 'Our form', width: '300', step: { index: 1 } })
    expect([image.roles[0], image.title[0].value, warnings]).toEqual(['right', 'Feedback', []])
  })

  test.each([
    [inBlock('a'.repeat(193)), ':\\d .*too dense', true],
    [inBlock('a'.repeat(3000)), ':\\d .*no QR code holds 3000 characters', false],
    [inBlock(' '), ':\\d .*has no text', false],
    [`qrcode::${LINK}[foreground=red]`, ':3 .*"foreground" has no effect', true],
    [`Scan this\n${CODE}`, ':\\d .*needs a blank line above it', false],
  ])('warns of mistake %#', async (source, message, hasCode) => {
    const { image, warnings } = await read(source)
    expect([image !== undefined, warnings]).toEqual([hasCode, [expect.stringMatching(message)]])
  })

  test('does not warn of 192 bytes', async () => {
    expect((await read(inBlock('a'.repeat(192)))).warnings).toEqual([])
  })
})

test("an author's extension wins", async () => {
  const register = (registry) =>
    registry.blockMacro('qrcode', function () {
      this.process((parent, target) => this.createBlock(parent, 'paragraph', `Own code of ${target.length}`))
    })
  const { html } = await convert(ALONE, { extensions: [{ register }] })
  expect(html).toContain('Own code of 24')
  expect(html).not.toContain('qrcodeblock')
})

test('the safe mode "secure" keeps the code', async () => {
  const { html, diagnostics } = await convert(ALONE, { safe: 'secure' })
  expect([html.includes((await read(CODE)).image.source), diagnostics]).toEqual([true, []])
})

const OWN_LOOK = { name: "reveal.js's own look", backend: 'revealjs', attributes: { revealjs_theme: 'black' } }
/** From the back row, the whole screen is only this many pixels wide. */
const FROM_AFAR = 500

describe.each([...BACKENDS, OWN_LOOK])('on $name', (runtime) => {
  const theme = runtime.attributes ? '' : ':slides-theme: dark\n\n'

  test.each([
    ['alone', ALONE],
    ['below much text', `== A\n\n${'* Text\n'.repeat(4)}\n${CODE}`],
    ['in a column, from right to left', `[.columns,dir=rtl]\n== A\n\n[.column]\nText\n\n[.column]\n${CODE}`],
  ])('a code that is %s scans from afar on a dark slide', async (_where, source) => {
    const page = await openDeck(theme + source, runtime)
    await page.evaluate(() => window.crossdeck.measure())
    expect((await scanned(await page.screenshot(), FROM_AFAR))?.data).toBe(LINK)
    const link = await page.evaluate(() => document.querySelector('.qrcodeblock a').getBoundingClientRect().bottom)
    expect(link).toBeLessThan(page.viewportSize().height)
  })
})

describe('in PowerPoint', () => {
  test('the picture scans, is large, and has its link below it', async () => {
    const file = await toPptx(`:slides-theme: dark\n\n${ALONE}`)
    const [slide] = file.slides
    const [, png] = Object.entries(file.parts).find(([name]) => /^ppt\/media\/deck/.test(name))
    const { width, height } = boxOf(all(slide, 'p:pic')[0])
    expect((await scanned(png, 150)).data).toBe(LINK)
    expect([width, height > 380]).toEqual([height, true])
    expect([linesOf(slide), attributesOf(slide, 'a:hlinkClick').length]).toEqual([['A', LINK], 1])
    expect([faultsOf(file), await sdkFaultsOf(file)]).toEqual([[], []])
  })

  test.each([
    ['it', CODE],
    ['a picture with marks', 'image::a.png[marks="1,1"]'],
  ])("a template's place for a picture does not crop %s", async (_what, content) => {
    const shapes = [TITLE, place('type="pic" idx="7"', [6, 24, 88, 50]), place('type="body" idx="1"', [6, 80, 88, 10])]
    const template = templateFiles([{ layouts: [{ name: 'Photo', shapes }] }])
    const files = { 'a.png': pngOf((await read(CODE)).image) }
    const [picture] = all(
      (await onTemplate(template, `[pptx-layout=Photo]\n== A\n\n${content}`, files)).slides[0],
      'p:pic',
    )
    const { width, height } = boxOf(picture)
    expect([width, all(picture, 'a:srcRect')]).toEqual([height, []])
  })

  test('a statement makes space for it', async () => {
    const { slides, diagnostics } = await toPptx(`[.statement]\n${ALONE}`)
    expect([slides.length, boxOf(all(slides[0], 'p:pic')[0]).height > 380, diagnostics]).toEqual([1, true, []])
  })

  test('one that has too little space gets a warning, unless its size is meant', async () => {
    const warningsOf = async (words) =>
      (await toPptx(`= Talk\nAna Roe\n\nqrcode::${LINK}[${words}]`)).diagnostics.map(({ message }) => message)
    expect([await warningsOf(''), await warningsOf('width=100')]).toEqual([[expect.stringContaining('too small')], []])
  })
})
