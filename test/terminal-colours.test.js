// A terminal's colours can be read on light and dark code blocks, in pages and in PowerPoint.
import { describe, expect, test } from 'vitest'
import { BACKENDS, openDeck } from './support/browser.js'
import { all, attributesOf, faultsOf, toPptx } from './support/pptx.js'

const deckWith = (header) =>
  `${header}\n\n== Run\n\n[source,js]\n----\n\x1b[1;32m12\x1b[0m passed, \x1b[97;41mnone\x1b[0m failed\n----`
const DARK_GREEN = [0, 116, 0]
const GREEN = [0, 187, 0]

/** The style of the innermost element around a word. */
const styleOf = (page, word) =>
  page.evaluate((wanted) => {
    const element = [...document.querySelectorAll('pre *')].findLast(({ textContent }) => textContent === wanted)
    const { color, backgroundColor, fontWeight } = getComputedStyle(element)
    const canvas = document.createElement('canvas').getContext('2d')
    canvas.fillStyle = color
    canvas.fillRect(0, 0, 1, 1)
    return { colour: [...canvas.getImageData(0, 0, 1, 1).data].slice(0, 3), backgroundColor, fontWeight }
  }, word)

describe.each(BACKENDS)('on $name', (runtime) => {
  test.each([
    ['a light block', '', DARK_GREEN],
    ['a dark block on a light slide', ':highlightjs-theme: monokai', GREEN],
  ])('%s has a green that suits it', async (_name, header, colour) => {
    const page = await openDeck(deckWith(header), runtime)
    expect(await styleOf(page, '12')).toMatchObject({ colour, fontWeight: '700' })
    expect(await styleOf(page, 'none')).toMatchObject({ colour: [255, 255, 255], backgroundColor: 'rgb(187, 0, 0)' })
  })
})

test.each([
  ['', '007400'],
  ['\n[background-color=black]', '00BB00'],
])('in PowerPoint, with %j above the slide, green is %s', async (above, green) => {
  const file = await toPptx(deckWith(above))
  const runOf = (word) => all(file.slides[0], 'a:r').find((run) => all(run, 'a:t')[0].children[0] === word)
  const coloursOf = (word) => attributesOf(runOf(word), 'a:srgbClr').map(({ val }) => val.toUpperCase())
  expect([file.diagnostics, faultsOf(file)]).toEqual([[], []])
  expect([coloursOf('12'), attributesOf(runOf('12'), 'a:rPr')[0].b]).toEqual([[green], '1'])
  expect(coloursOf('none')).toEqual(['FFFFFF', 'BB0000'])
})
