import { convert } from 'crossdeck'
import { describe, expect, test } from 'vitest'
import { BACKENDS, expectScreens, expectToSee, openDeck } from './support/browser.js'
import { folderWith } from './support/files.js'
import { boxesOn, distinct } from './support/layouts.js'
import { all, attributesOf, boxOf, extentOf, faultsOf, holding, sdkFaultsOf, toPptx } from './support/pptx.js'

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index + 1)).join('\n')
const SLIDES = {
  process: '[.process]\n* Discover\n* Define\n* Design\n* Implementation\n* Verify\n* Launch',
  rows: `[.process]\n${lines(7, (number) => `Stage${number}:: Work`)}`,
  timeline: '[.timeline]\nOctober:: Beta\nNovember:: Freeze\nDecember:: Launch',
  turns: `[.timeline]\n${lines(12, (number) => `Month${number}:: Something happens`)}`,
  upright: '[.timeline,cols=1]\nMay:: Pilot\nJune:: Review',
  facts: '[.facts]\n$1.7M:: revenue\n99.9%:: uptime\n2.1%:: churn\n54:: promoters',
  cards: '[.cards,cols=4]\n* North\n* South\n* East\n* West',
  framed: '****\n[.process]\n* Plan\n* Act\n****',
}
const FIGURES = Object.entries(SLIDES)
  .map(([id, content]) => `[#${id}]\n== Title\n\n${content}`)
  .join('\n\n')
const STEPS = `== Aa\n\n[.process%step]\n* Bb\n* Cc

[.timeline%step]\n== Dd\n\nEe\n\nFf:: Gg\nHh:: Ii

== Jj\n\n[.facts%step]\n--\n.Kk\nLl\n\n[.notes]\nSecret\n\n.Mm\nNn\n--`

const countOf = (boxes, measure) => distinct(boxes, measure).length
const runsOn = (boxes, dir) => boxes.slice(1).every(({ x }, index) => x > boxes[index].x === (dir === 'ltr'))

describe.each(BACKENDS)('$name', (runtime) => {
  test.each(['ltr', 'rtl'])('the figures, %s', async (dir) => {
    const page = await openDeck(FIGURES, { ...runtime, attributes: { dir } })
    const partsOn = (id) => boxesOn(page, id, '[data-grid] > *')
    for (const id of ['process', 'timeline', 'facts', 'cards']) {
      const parts = await partsOn(id)
      expect([id, countOf(parts, 'y'), runsOn(parts, dir)]).toEqual([id, 1, true])
    }
    const names = await boxesOn(page, 'process', 'li > p')
    expect([countOf(names, 'size'), names[3].size > 17, names[3].height < 1.5 * names[3].size]).toEqual([1, true, true])

    const rows = await partsOn('rows')
    expect([countOf(rows, 'y'), rows[4].x]).toEqual([2, rows[0].x])
    const turns = await partsOn('turns')
    expect([countOf(turns, 'y'), turns[0].y < turns[1].y, runsOn(turns, dir)]).toEqual([2, true, true])
    expect(countOf(await partsOn('upright'), 'x')).toBe(1)

    const [figure, label] = await boxesOn(page, 'facts', 'dt, dd')
    expect([figure.size > 2 * label.size, figure.y < label.y]).toEqual([true, true])
    const measured = await page.evaluate(() => window.crossdeck.measure())
    expect(measured.map(({ overflows }) => overflows)).toEqual(Object.keys(SLIDES).map(() => false))
  })

  test('%step on a list, a slide or an open block shows one item after the other', async () => {
    const page = await openDeck(STEPS, runtime)
    await expectToSee(page, 'Aa')
    await expectScreens(page, 'PageDown', ['Aa Bb', 'Aa Bb Cc', 'Dd Ee', 'Dd Ee Ff Gg', 'Dd Ee Ff Gg Hh Ii'])
    await expectScreens(page, 'PageDown', ['Jj', 'Jj Kk Ll', 'Jj Kk Ll Mm Nn'])
  })
})

test('an arrow spans the gap before each stage but the first', async () => {
  const page = await openDeck(FIGURES, BACKENDS[0])
  const [first, second] = await boxesOn(page, 'process', 'li')
  const widths = await page
    .locator('#process li')
    .evaluateAll((stages) => stages.map((stage) => Number.parseFloat(getComputedStyle(stage, '::after').width)))
  expect(widths[0]).toBeNaN()
  for (const width of widths.slice(1)) expect(width).toBeCloseTo(second.x - first.x - first.width, 0)
})

test('only a deck with a figure has the rules for one', async () => {
  const hasRules = async (role) => (await convert(`== A\n\n[.${role}]\n* b`)).html.includes('[data-joint=arrow]')
  expect([await hasRules('process'), await hasRules('cards')]).toEqual([true, false])
})

describe('in PowerPoint', () => {
  const slidesOf = ({ slides }) => Object.fromEntries(Object.keys(SLIDES).map((id, index) => [id, slides[index]]))
  const idOf = (shape) => attributesOf(shape, 'p:cNvPr')[0].id

  /** The place on a shape that a connector is glued to. The sites go round from the top, against the clock. */
  function siteOf(slide, { id, idx }) {
    const { x, y, width, height } = boxOf(all(slide, 'p:sp').find((shape) => idOf(shape) === id))
    return { x: x + width * [0.5, 0, 0.5, 1][idx], y: y + height * [0, 0.5, 1, 0.5][idx] }
  }

  test.each(['ltr', 'rtl'])('the figures are sound shapes with text, %s', async (dir) => {
    const file = await toPptx(FIGURES, { attributes: { dir } })
    expect([file.diagnostics, faultsOf(file), await sdkFaultsOf(file)]).toEqual([[], [], []])
    const slides = slidesOf(file)
    for (const [id, ...texts] of [
      ['process', 'Discover', 'Design', 'Launch'],
      ['timeline', 'October Beta', 'November Freeze', 'December Launch'],
      ['facts', '$1.7M revenue', '99.9% uptime', '54 promoters'],
      ['cards', 'North', 'East', 'West'],
    ]) {
      const boxes = texts.map((text) => boxOf(holding(slides[id], text)))
      expect([id, countOf(boxes, 'y'), runsOn(boxes, dir)]).toEqual([id, 1, true])
    }
    const connectors = Object.values(slides).map((slide) => all(slide, 'p:cxnSp').length)
    expect(connectors).toEqual([5, 6, 3, 24, 2, 3, 0, 1])
    expect(file.slides.flatMap((slide) => [...all(slide, 'p:pic'), ...all(slide, 'a:srgbClr')])).toEqual([])
  })

  test.each(['ltr', 'rtl'])('each arrow is glued to its two stages, and drawn between them, %s', async (dir) => {
    const { rows, framed } = slidesOf(await toPptx(FIGURES, { attributes: { dir } }))
    const endsOf = (arrow) => ['a:stCxn', 'a:endCxn'].map((name) => attributesOf(arrow, name)[0])
    for (const [index, arrow] of all(rows, 'p:cxnSp').entries()) {
      const stages = [1, 2].map((offset) => idOf(holding(rows, `Stage${index + offset}`)))
      expect(endsOf(arrow).map(({ id }) => id)).toEqual(stages)
      const [from, to] = endsOf(arrow).map((end) => siteOf(rows, end))
      const { x, y, cx, cy } = extentOf(all(arrow, 'a:xfrm')[0])
      const expected = [Math.min(from.x, to.x), from.y, Math.abs(to.x - from.x), to.y - from.y]
      expect([x, y, cx, cy].map((length) => length / 9525)).toEqual(expected.map((length) => expect.closeTo(length, 1)))
    }
    const inGroup = endsOf(all(framed, 'p:cxnSp')[0]).map(({ id }) => id)
    expect(inGroup).toEqual(['Plan', 'Act'].map((text) => idOf(holding(framed, text))))
  })

  test('a figure in Hebrew runs leftwards in an English deck', async () => {
    const [slide] = (await toPptx('== Plan\n\n[.process]\n* תכנון\n* בנייה')).slides
    expect(boxOf(holding(slide, 'תכנון')).x).toBeGreaterThan(boxOf(holding(slide, 'בנייה')).x)
  })

  test('an item comes with its arrow, or its line and dot, on one click', async () => {
    const clicksOf = (slide) =>
      attributesOf(slide, 'p:cTn').flatMap(({ presetClass, nodeType }) => (presetClass ? nodeType[0] : []))
    const { slides } = await toPptx(STEPS)
    expect(slides.map((slide) => clicksOf(slide).join(''))).toEqual(['ccw', 'cwwcww', 'ccw'])
  })

  test('on a template, a figure that is alone stands away from the top', async () => {
    const baseDir = folderWith({ 'a.pptx': (await toPptx('== A\n\nb')).bytes })
    const source = '== A\n\n[.process]\n* Plan\n\n== B\n\n[.process]\n* Plan\n\nText'
    const { slides } = await toPptx(source, { baseDir, safe: 'safe', attributes: { 'pptx-template': 'a.pptx' } })
    const [alone, withText] = slides.map((slide) => boxOf(holding(slide, 'Plan')).y)
    expect(alone).toBeGreaterThan(withText + 100)
  })

  test('a process that is too long goes on, and loses no stage', async () => {
    const file = await toPptx(`== A\n\n[.process]\n${lines(40, (number) => `Stage${number}x:: Several words on it`)}`)
    expect([file.diagnostics.map(({ code }) => code), faultsOf(file)]).toEqual([['overflow'], []])
    const found = Array.from({ length: 40 }, (_, index) =>
      file.slides.filter((each) => holding(each, `Stage${index + 1}x`)),
    )
    expect(found.map(({ length }) => length)).toEqual(Array(40).fill(1))
  })
})

describe('careless use', () => {
  const warningsOf = async (content, options) =>
    (await convert(`== A\n\n${content}`, options)).diagnostics.map(
      ({ position, message }) => `${position.line} ${message}`,
    )

  describe.each(['revealjs', 'pptx'])('on %s', (backend) => {
    test.each([
      ['[.process]\nText', /^4 ".process" has no effect here; it is for lists, slides and open blocks/],
      ['[.timeline]\n|===\n|a\n|===', /^4 ".timeline" has no effect here/],
      ["[.facts]\n'''", /^4 ".facts" has no effect here/],
      ['[.facts]\n* 42% faster', /^4 ".facts" needs a figure for each item/],
      ['[.cards,cols=0]\n* a', /^4 cols must be a whole number from 1 to 12 here, not "0"/],
      ['[.process,cols=abc]\na:: b', /^4 cols must be .* not "abc"/],
      ['[.cards,cols=2.5]\n--\na\n--', /^4 cols must be .* not "2.5"/],
      ['b\n\n[.cards,cols=13]\n== B\n\n* a', /^6 cols must be .* not "13"/],
      ['b\n\n[.timeline]\n== B', /^6 ".timeline" has no effect here, as nothing is below it/],
      ['[cols=2]\n* a', /^4 "cols" has no effect here; it needs a role such as ".cards"/],
      ['b\n\n[.cards,columns=2]\n== B\n\n* a', /^6 "columns" has no effect here; did you mean "cols"/],
    ])('%j', async (content, expected) => {
      expect(await warningsOf(content, { backend })).toEqual([expect.stringMatching(expected)])
    })
  })

  test("under a framework's own look, a figure is reported unless a stylesheet may draw it", async () => {
    const options = (more) => ({
      baseDir: folderWith({ 'a.css': '.process { color: red }' }),
      safe: 'safe',
      attributes: { revealjs_theme: 'moon', ...more },
    })
    expect(await warningsOf('[.process]\n* a', options())).toEqual([
      expect.stringMatching(/".process" has no effect under the framework's own theme/),
    ])
    expect(await warningsOf('[.process]\n* a', options({ customcss: 'a.css' }))).toEqual([])
    expect(await warningsOf('[.cards,cols=2]\n* a', options())).toEqual([
      expect.stringMatching(/"cols" has no effect under/),
    ])
  })
})
