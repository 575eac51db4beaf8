import { convert, parse } from 'crossdeck'
import { slidesOf } from 'crossdeck/ir'
import { describe, expect, test } from 'vitest'
import { BACKENDS, expectScreens, expectToSee, openDeck, UPSTREAMS } from './support/browser.js'
import { PICTURE } from './support/files.js'
import { all, faultsOf, sdkFaultsOf, toPptx } from './support/pptx.js'

const svg = (content, size = 'width="600" height="200"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-size="30">${content}</svg>`
const FLOW = `<text y="40">Sea</text>
  <text y="80" class="step" data-step="2">Sun</text>
  <text y="120">Shore</text>
  <g class="step" data-step="1"><text y="160">Moon</text><image href="dot.png" width="9" height="9"/></g>`
const files = {
  'flow.svg': svg(FLOW),
  'wide.svg': svg(FLOW, 'width="3000" height="600"'),
  'tall.svg': svg(FLOW, 'width="600" height="1500"'),
  'plain.svg': svg('<text>Sea</text>'),
  'word.svg': svg('<text><tspan class="step">Sea</tspan></text>'),
  'script.svg': svg('<script>alert(1)</script><g class="step" onclick="alert(2)"/>'),
  'dot.png': PICTURE,
}
const DECK = '== Ebb\n\nimage::flow.svg[Tide,opts=step-parts]\n\n== Next'

test.each([
  ['[%step]\nOne\n\n[%step-parts]\nimage::flow.svg[]\n\n[%step]\nLast', ['1', '2,3', '4'], 4],
  ['[%step]\nOne\n\nimage::flow.svg[step=1,opts=step-parts]', ['4', '1,2,3'], 4],
  ['image::flow.svg[marks="5,5",opts=step-parts]\n\n[%step]\n<1> Here', ['1,2', ''], 3],
  ['[.notes]\nimage::flow.svg[marks="5,5",opts=step-parts]', [], 0],
  ['image::flow.svg[]', [''], 0],
])("the parts count among the slide's steps: %j", async (body, expected, count) => {
  const [{ blocks, steps }] = slidesOf((await parse(`== A\n\n${body}`, { files })).deck)
  const stepsOf = ({ step, partSteps }) => [step?.index, partSteps].flat().filter(Boolean).join()
  expect([blocks.map(stepsOf), steps]).toEqual([expected, count])
})

test.each([
  ['dot.png', /needs an SVG file/],
  ['https://example.org/flow.svg', /needs an SVG file/],
  ['gone.svg', /gone.svg is not there/],
  ['plain.svg', /nothing in plain.svg has the class "step"/],
  ['word.svg', /<tspan> in word.svg cannot be a step/],
])('%s gets a warning, and no step', async (source, message) => {
  const { deck, diagnostics } = await convert(`== A\n\nimage::${source}[opts=step-parts]`, { files })
  expect(diagnostics).toContainEqual(
    expect.objectContaining({ message: expect.stringMatching(message), position: { file: '<stdin>', line: 3 } }),
  )
  expect(slidesOf(deck)[0].steps).toBe(0)
})

test.each([
  ['step-parts', null],
  ['step-parts,inline', ['alert', 'alert']],
])('the scripts of a file with %s', async (options, kept) => {
  const { html } = await convert(`image::script.svg[opts="${options}"]`, { files, standalone: false })
  expect(html).toContain('<g class="fragment"')
  expect(html.match(/alert/g)).toEqual(kept)
})

describe.each([...BACKENDS, ...UPSTREAMS.filter(({ missing }) => !missing)])('on $name', (runtime) => {
  test('the parts come one by one', async () => {
    const page = await openDeck(DECK, runtime, { files })
    await expectToSee(page, 'Ebb Sea Shore')
    await expectScreens(page, 'PageDown', ['Ebb Sea Shore Moon', 'Ebb Sea Sun Shore Moon', 'Next'])
  })

  test('it is as large as the plain picture', async () => {
    const pictures = ['flow.svg[]', 'wide.svg[]', 'tall.svg[]', 'flow.svg[width=300]', 'flow.svg[height=100]']
    const slides = [...pictures.map((each) => `§image::${each}\n\nText`), '§image::flow.svg[]']
    const sizesWith = async (line) => {
      const source = slides.map((each) => `== A\n\n${each.replace('§', line)}`).join('\n\n')
      const page = await openDeck(source, runtime, { files })
      const sizes = []
      for (const slide of slides.keys()) {
        await page.evaluate((slide) => window.crossdeck.go({ slide, step: 0 }), slide)
        await expect.poll(() => page.evaluate(() => window.crossdeck.place().slide)).toBe(slide)
        sizes.push(
          ...(await page.evaluate((slide) => {
            const { clientWidth, clientHeight } = window.crossdeck.slides()[slide].querySelector('img, svg')
            return [clientWidth, clientHeight]
          }, slide)),
        )
      }
      return sizes
    }
    const plain = await sizesWith('')
    expect(await sizesWith('[%step-parts]\n')).toEqual(plain.map((size) => expect.closeTo(size, -1)))
  })
})

test('PowerPoint has a pile of pictures in the order of the file, and a click for each part', async () => {
  const file = await toPptx(DECK, { files })
  const layers = Object.keys(file.parts)
    .filter((name) => name.endsWith('.svg'))
    .map(file.text)
  expect(layers.map((layer) => layer.match(/(?<=>)[A-Z]\w+|data:image/g).join())).toEqual([
    'Sea',
    'Sun',
    'Shore',
    'Moon,data:image',
  ])
  const ids = all(file.slides[0], 'p:pic').map((picture) => all(picture, 'p:cNvPr')[0].attributes.id)
  const clicks = all(file.slides[0], 'p:cTn').filter(({ attributes }) => attributes.nodeType === 'clickEffect')
  expect(clicks.map((click) => ids.indexOf(all(click, 'p:spTgt')[0].attributes.spid))).toEqual([3, 1])
  expect([file.diagnostics, faultsOf(file), await sdkFaultsOf(file)]).toEqual([[], [], []])
})
