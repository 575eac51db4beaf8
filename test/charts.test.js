// Charts on pages: what the audience and a screen reader get.
import { readdirSync } from 'node:fs'
import { convert, createEngines, render } from 'crossdeck'
import { build, slidesOf } from 'crossdeck/ir'
import { afterAll, describe, expect, test } from 'vitest'
import { BACKENDS, openDeck } from './support/browser.js'
import { folderWith } from './support/files.js'
import { serve, visit } from './support/serve.js'

const engines = createEngines()
afterAll(() => engines.dispose())

const context = { viewport: { width: 1280, height: 720 } }
const block = (words, data) => `[chart${words}]\n----\n${data}\n----\n\n`
const rows = (count, row) => Array.from({ length: count }, (_, index) => row(index)).join('\n')

const CATCH = 'Month,Cod,Hake\nJanuary,412,377\nFebruary,438,\nMarch,521,389'
const LONG = `Team,People\n${rows(7, (n) => `Research and development of marine systems ${n},${10 + n * 7}`)}`
const MANY = `Port,Boats\n${rows(40, (n) => `Harbour ${'abcdefghij'[n % 10]}${'wxyz'[n % 4]},${Math.round(3000 / (n + 1))}`)}`
const DAYS = `Day,Cod,Hake\n${rows(365, (n) => `Day ${n},${1000 + n * 3},${n % 17}`)}`

const CHARTS = [
  ...['bar', 'line', 'spline', 'step', 'area', 'scatter'].map((kind) => block(`%values,${kind}`, CATCH)),
  ...['%horizontal', '%stacked', '%horizontal%stacked', ',line=Hake'].map((words) => block(`%values${words}`, CATCH)),
  ...[LONG, MANY].flatMap((data) =>
    ['', '%horizontal', ',pie', ',line'].map((words) => block(`%values${words}`, data)),
  ),
  block(',line', DAYS),
  block('%values,doughnut', 'Fish,Share\nCod,95%\nHake,2%\nSole,1%\nLing,1%\nEel,1%'),
  block('%values,line=Margin', 'Year,Profit,Margin\n2025,"($1,234,000)",-4%\n2026,"$3,100,000",12%'),
]
const PLACES = [
  `== Text\n\n${'* The boats came in early\n'.repeat(9)}\n${block('', CATCH)}`,
  `== Two\n\n${block('', CATCH)}${block(',line', CATCH)}`,
  `[.columns]\n== Columns\n\n[.column]\n${'Calm seas. '.repeat(40)}\n\n[.column.is-one-third]\n${block('', CATCH)}`,
  `[.cards]\n== Cards\n\n${`.Catch\n${block('', CATCH)}`.repeat(3)}`,
  `== Sidebar\n\n.Catch\n****\n${block('', CATCH)}****\n\n`,
  `== Beside\n\n[.right]\n${block('', CATCH)}Calm seas.\n\n`,
  `== Item\n\n* Calm seas\n+\n${block('', CATCH)}`,
  `== Cell\n\n[cols="2a"]\n|===\n|${block('', CATCH)}|${block('', CATCH)}|===\n\n`,
]

/** Runs in the page. A label's box is that of its letters, turned as it is. */
function faultsOnSlide() {
  const charts = [...window.crossdeck.slides()[window.crossdeck.place().slide].querySelectorAll('svg.chart')]
  const faults = charts.length > 0 ? [] : ['no chart']
  for (const svg of charts) {
    const frame = svg.getBoundingClientRect()
    const labels = [...svg.querySelectorAll('text')].map((text) => {
      const { x, y, width, height } = text.getBBox()
      const matrix = text.getScreenCTM()
      const [top, bottom] = [y + height * 0.2, y + height * 0.8]
      const points = [0, 0.25, 0.5, 0.75, 1].flatMap((part) =>
        [top, (top + bottom) / 2, bottom].map((at) => new DOMPoint(x + width * part, at).matrixTransform(matrix)),
      )
      const holds = (point) => {
        const own = point.matrixTransform(matrix.inverse())
        return own.x > x && own.x < x + width && own.y > top && own.y < bottom
      }
      const size = Number.parseFloat(getComputedStyle(text).fontSize) * Math.hypot(matrix.a, matrix.b)
      return { words: text.textContent, points, holds, size }
    })
    for (const label of labels) {
      const isOutside = ({ x, y }) =>
        x < frame.left - 6 || x > frame.right + 6 || y < frame.top - 3 || y > frame.bottom + 3
      const other = labels.find((each) => each !== label && label.points.some(each.holds))
      if (label.size < 17.9) faults.push(`"${label.words}" has ${label.size} pixels`)
      if (label.points.some(isOutside)) faults.push(`"${label.words}" is outside`)
      if (other) faults.push(`"${label.words}" is on "${other.words}"`)
    }
  }
  return faults
}

async function faultsOf(slides, runtime) {
  const page = await openDeck(slides.join('\n'), runtime, { context, engines })
  const faults = []
  for (const [slide, source] of slides.entries()) {
    await page.evaluate((place) => window.crossdeck.go(place), { slide, step: 0 })
    await page.evaluate(() => document.fonts.ready.then(() => new Promise(requestAnimationFrame)))
    const [first] = await page.evaluate(faultsOnSlide)
    if (first) faults.push(`${source.slice(0, 60)}: ${first}`)
  }
  return faults
}

test.each(['light', 'paper', 'contrast'])(
  'in the theme %s, no label is small, outside or on another',
  async (theme) => {
    const slides = [...CHARTS.map((chart) => `== Catch\n\n${chart}`), ...PLACES]
    expect(await faultsOf(slides, { backend: 'deckjs', attributes: { 'slides-theme': theme } })).toEqual([])
  },
)

test("nor is one under reveal.js's own look", async () => {
  const slides = CHARTS.map((chart) => `== Catch\n\n${chart}`)
  expect(await faultsOf(slides, { backend: 'revealjs', attributes: { revealjs_theme: 'black' } })).toEqual([])
})

describe.each(BACKENDS)('on $name', (runtime) => {
  test('a chart takes the space that it has', async () => {
    const page = await openDeck(`== Catch\n\nCalm seas.\n\n.Tonnes\n${block('', CATCH)}`, runtime, { context, engines })
    const { width, height } = await page.locator('svg.chart').boundingBox()
    const caption = await page.locator('.chartblock > .title').boundingBox()
    expect([Math.round(width), height > 350, Math.abs(caption.y + caption.height - 660) < 15]).toEqual([
      1120,
      true,
      true,
    ])
  })

  test('the series come one by one on axes that stay, also for a screen reader', async () => {
    const page = await openDeck(`== Catch\n\n${block('%values%step-series', CATCH)}`, runtime, { context, engines })
    const seen = (selector) =>
      page.$$eval(selector, (all) =>
        all
          .filter((each) => each.checkVisibility({ visibilityProperty: true }))
          .map((each) => each.textContent.trim())
          .filter((text) => /^(?:Cod|Hake|412|377|March)$/.test(text))
          .sort(),
      )
    const axis = () => page.locator('svg.chart text', { hasText: /^400$/ }).boundingBox()
    const before = await axis()
    for (const words of [['March'], ['412', 'Cod', 'March'], ['377', '412', 'Cod', 'Hake', 'March']]) {
      await expect.poll(() => seen('svg.chart text')).toEqual(words)
      expect(await seen('.chartblock :is(td, th)')).toEqual(words)
      await page.keyboard.press('PageDown')
    }
    expect(await axis()).toEqual(before)
  })
})

test('a screen reader gets the alt text and a table, in the language of the deck', async () => {
  const source = `:lang: de\n\n== Fang\n\n${block(',alt="Es steigt"', 'Monat;Umsatz\nJan;1234,5 €\nFeb;')}`
  const page = await openDeck(source, { backend: 'deckjs' }, { engines })
  expect(await page.getByRole('img', { name: 'Es steigt' }).count()).toBe(1)
  const texts = async (role) => (await page.getByRole(role).allTextContents()).map((text) => text.replace(/\s/, ' '))
  expect([await texts('columnheader'), await texts('rowheader'), await texts('cell')]).toEqual([
    ['Monat', 'Umsatz'],
    ['Jan', 'Feb'],
    ['1.234,5 €', ''],
  ])
  expect(await page.locator('svg.chart text').allTextContents()).toContain('1.000\u00a0€')
})

test("bars are as long as their values, in the brand's colour and font, and a gap has none", async () => {
  const header = ':slides-accent-color: #a02000\n:slides-font: Georgia\n\n'
  const source = `${header}== Catch\n\n${block('', 'Month,Cod\nJan,1000\nFeb,\nMar,900')}`
  const page = await openDeck(source, { backend: 'deckjs' }, { context, engines })
  const heights = await page.$$eval('svg.chart path', (paths) =>
    paths
      .filter((path) => getComputedStyle(path).fill === 'rgb(160, 32, 0)' && path.getBBox().width > 50)
      .map((path) => path.getBBox().height),
  )
  expect(heights.map((height) => height / heights[0])).toEqual([1, expect.closeTo(0.9, 2)])
  expect(await page.$eval('svg.chart text', (text) => getComputedStyle(text).fontFamily)).toMatch(/^Georgia/)
})

test('labels stay text, and bring no script', async () => {
  const labels = ['<script>alert(1)</script>', '{a|b} & {c}', '"$&"']
  const data = `Name,"{b}"\n${labels.map((label) => `"${label.replaceAll('"', '""')}",1`).join('\n')}`
  const page = await openDeck(`== A\n\n${block('%horizontal', data)}`, { backend: 'deckjs' }, { engines })
  const shown = await page.locator('svg.chart text').allTextContents()
  expect(shown.map((text) => text.trim())).toEqual(expect.arrayContaining([...labels, '{b}']))
  expect(await page.locator('.chartblock script').count()).toBe(0)
})

test.each([
  [block('', LONG.replaceAll(' ', '_')), /is cut short|are cut short/],
  [block('%horizontal', MANY), /only \d+ of the 40 labels/],
  [block('%values,line', DAYS), /not every point has space/],
  [block(',width=60', CATCH), /shown as a table/],
])('what has no space is named with its line (%#)', async (chart, message) => {
  const { diagnostics } = await convert(`== A\n\n${chart}`, { engines })
  expect(diagnostics).toMatchObject([{ position: { line: 4 }, message: expect.stringMatching(message) }])
})

test('a chart is kept in the store, and comes out the same after others', async () => {
  const cacheDir = folderWith({})
  const keeping = createEngines({ cacheDir })
  const pageOf = async (words, options) =>
    (await convert(`== A\n\n${block(words, CATCH)}`, { standalone: false, ...options })).html
  const first = await pageOf(',area', { engines: keeping })
  await keeping.dispose()
  await pageOf(',line', { engines })
  expect(await pageOf(',area', { engines })).toBe(first)
  // One is for the slide, and one for a phone.
  expect(readdirSync(cacheDir, { recursive: true }).filter((file) => file.includes('chart-'))).toHaveLength(2)
})

test('a page without a chart has nothing of them', async () =>
  expect((await convert('== A\n\nNo chart', { backend: 'deckjs' })).html).not.toContain('--chart'))

describe('a chart that a program builds', () => {
  const chart = { type: 'chart', kind: 'pie', labels: ['Cod', 'Hake'], series: [{ values: [3, 1] }], partSteps: [1, 2] }
  const deck = () => build.deck([build.slide('Catch', [chart])])

  test('is drawn', async () =>
    expect((await render(deck(), { engines, standalone: false })).html).toMatch(
      /<svg[^>]*class="chart".*>Hake<\/text>/s,
    ))

  test('is a table for a backend that does not know charts', async () => {
    let slide
    const backend = {
      name: 'older',
      capabilities: { steps: 'native' },
      render(given) {
        ;[slide] = slidesOf(given)
        return [{ path: 'a.txt', content: '' }]
      },
    }
    const { diagnostics } = await render(deck(), { backend })
    expect(slide).toMatchObject({ steps: 1, blocks: [{ type: 'table', step: { index: 1 }, body: { length: 2 } }] })
    expect(diagnostics).toMatchObject([{ message: expect.stringContaining('shown as a table') }])
  })
})

test("an author's own extension for charts wins", async () => {
  const register = (registry) =>
    registry.blockMacro('chart', function () {
      this.process((parent, target) => this.createBlock(parent, 'paragraph', `Mine: ${target}`))
    })
  const { html, diagnostics } = await convert('== A\n\nchart::a.csv[line]', {
    extensions: [{ register }],
    standalone: false,
  })
  expect([html.includes('Mine: a.csv'), diagnostics]).toEqual([true, []])
})

test('the preview follows the data file', async () => {
  const { origin, save } = await serve('', { files: { 'talk.adoc': '== Catch\n\nchart::a.csv[]', 'a.csv': CATCH } })
  const page = await visit(`${origin}/deckjs/`)
  const count = (label) => page.locator('svg.chart text', { hasText: label }).count()
  expect(await count('March')).toBe(1)
  save('a.csv', CATCH.replace('March', 'April'))
  await expect.poll(() => count('April')).toBe(1)
})
