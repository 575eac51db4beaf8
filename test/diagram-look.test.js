import { convert } from 'crossdeck'
import { describe, expect, test } from 'vitest'
import { BACKENDS, openDeck } from './support/browser.js'
import { folderWith } from './support/files.js'
import { png } from './support/pictures.js'
import { all, boxOf, toPptx } from './support/pptx.js'
import { BODY, onTemplate, TITLE, templateFiles } from './support/templates.js'

const [REVEAL, DECKJS] = BACKENDS
/** The size of the light theme's text, and the zoom of a diagram that does not grow. */
const TEXT = 34
const USUAL_ZOOM = 2.2
const BRAND = { 'slides-background-color': '#10302b', 'slides-accent-color': '#ffc857' }
const [ACCENT, INK] = ['rgb(255, 200, 87)', 'rgb(233, 236, 243)']

const slide = (style, text) => `== A\n\n[${style}]\n....\n${text}\n....\n`
const widthIn = ({ slides }) => boxOf(all(slides[0], 'p:pic')[0]).width
const TEMPLATE = templateFiles([{ layouts: [{ name: 'Content', shapes: [TITLE, BODY] }] }])
const GRAPH = 'digraph { rankdir=LR; node [fontsize=10]; Moon -> Tide }'

/** The labels of the first diagram, with their sizes and boxes in the slide's pixels. */
async function labelsOf(source, runtime = DECKJS, attributes = {}) {
  const page = await openDeck(source, { ...runtime, attributes })
  await page.evaluate(() => document.fonts.ready)
  return page.evaluate(() => {
    const svg = document.querySelector('svg.diagram')
    const section = svg.closest('section')
    const zoom = section.getBoundingClientRect().width / section.offsetWidth
    return [...svg.querySelectorAll('text')]
      .filter((text) => text.textContent.trim())
      .map((text) => {
        const { a, b } = text.getScreenCTM()
        const { fontSize, fill } = getComputedStyle(text.querySelector('tspan') ?? text)
        return {
          text: [...text.childNodes].map((line) => line.textContent).join('|'),
          size: (Number.parseFloat(fontSize) * Math.hypot(a, b)) / zoom,
          fill,
          box: text.getBoundingClientRect().toJSON(),
          isDate: Boolean(text.closest('.tick')),
        }
      })
  })
}

/** The boxes of lines that follow each other share a few empty pixels. */
const overlapsIn = (labels) =>
  labels.flatMap(({ text, box: a }, index) =>
    labels
      .slice(0, index)
      .filter(({ box: b }) => Math.min(a.right - b.left, b.right - a.left, a.bottom - b.top, b.bottom - a.top) > 3)
      .map((other) => `${other.text} / ${text}`),
  )

test("a lone picture grows in the light theme's PowerPoint file, but not on a template", async () => {
  const files = { 'a.png': png(100, 50, () => [0, 0, 0]) }
  const source = '== A\n\nimage::a.png[]'
  const own = await toPptx(source, { baseDir: folderWith(files), safe: 'safe' })
  expect([widthIn(own), widthIn(await onTemplate(TEMPLATE, source, files))].map(Math.round)).toEqual([300, 100])
})

describe('a diagram that is alone on its slide', () => {
  test.each(BACKENDS)("has labels of the text's size on $name", async (runtime) => {
    const [{ size }] = await labelsOf(slide('graphviz', GRAPH), runtime)
    expect(size).toBeCloseTo(TEXT, 0)
  })

  test.each([
    ['mermaid', 'graph LR; Ebb --> Flood'],
    ['plantuml', '@startmindmap\n* Tides\n** Moon\n@endmindmap'],
    ['graphviz', 'digraph { size="0.5,0.5"; Moon -> Tide }'],
  ])("follows the theme's size in %s", async (language, text) => {
    const [{ size }] = await labelsOf(slide(language, text), DECKJS, { 'slides-theme': 'contrast' })
    expect(size).toBeCloseTo(37, 0)
  })

  test.each([
    ['with text beside it', `${slide('graphviz', GRAPH)}\nText`, {}],
    ["under a framework's look", slide('graphviz', GRAPH), { revealjs_theme: 'white' }],
  ])('does not grow %s', async (_name, source, attributes) => {
    const [{ size }] = await labelsOf(source, REVEAL, attributes)
    expect(size).toBeCloseTo(10 * USUAL_ZOOM, 0)
  })

  test("grows in PowerPoint, but not on a template, and keeps the author's width", async () => {
    const source = slide('graphviz', GRAPH)
    const usual = widthIn(await toPptx(`${source}\nText`))
    expect(widthIn(await toPptx(source)) / usual).toBeCloseTo(TEXT / 10 / USUAL_ZOOM, 2)
    expect(widthIn(await onTemplate(TEMPLATE, source))).toBeCloseTo(usual, 0)
    const sized = slide('graphviz,width=200', GRAPH)
    expect(widthIn(await toPptx(sized))).toBeCloseTo(200, 0)
    expect((await convert(sized, { standalone: false })).html).toContain('style="width:200px"')
  })
})

const TIMELINE = `timeline
section First half
Q1 2026 : Beta for ten customers : Security audit
Q2 2026 : General availability
section Second half
Q3 2026 : Single sign-on : Mobile app
Q4 2026 : European data centre
Q1 2027 : Marketplace`
const GANTT = `gantt
title Launch plan
dateFormat YYYY-MM-DD
section Design
Research :done, a, 2026-01-05, 20d
Prototype :active, b, after a, 25d
section Engineering and QA
Backend services :c, after a, 60d
Load testing :crit, d, after c, 10d
section Launch
Press briefing :e, after d, 5d
Go live :milestone, after e, 0d`
const QUADRANT = `quadrantChart
x-axis Cheap --> Dear
y-axis Slow in any weather --> Fast in any weather
quadrant-1 Express
quadrant-3 Bulk
quadrant-4 What nobody would pay for a second time
Barge: [0.2, 0.2]
Lighter: [0.22, 0.21]
Tug: [0.21, 0.25]
Hydrofoil: [0.75, 0.97]
Yacht: [1, 0]`
const DATED = 'dateFormat YYYY-MM-DD'

describe("Mermaid's charts", () => {
  test.each([
    ['a timeline', TIMELINE],
    ['a timeline that runs down', 'timeline TD\ntitle Port\n1820 : First quay\n1905 : Railway : Cranes\n1970 : Boxes'],
    ["a timeline in one of Mermaid's themes", `%%{init: {"theme": "forest"}}%%\n${TIMELINE}`],
    ['a Gantt chart', GANTT],
    [
      'a Gantt chart with markers',
      `gantt\n${DATED}\nDig :2026-01-01, 30d\nFreeze :vert, 2026-01-12, 0d\nThaw :vert, 2026-01-13, 0d`,
    ],
    ['a quadrant chart', QUADRANT],
  ])("%s has labels near the text's size, and none overlap", async (_name, text) => {
    const labels = await labelsOf(slide('mermaid', text))
    const sizes = labels.map(({ size }) => size)
    expect(labels.length).toBeGreaterThan(5)
    expect(Math.min(...sizes)).toBeGreaterThan(TEXT * 0.78)
    expect(Math.max(...sizes)).toBeLessThan(TEXT * 1.12)
    expect(overlapsIn(labels)).toEqual([])
  })

  test.each([
    [
      'names of three lines',
      `gantt\n${DATED}\nsection A<br>B<br>C\nDig :2026-01-01, 9d\nsection D<br>E<br>F\nFill :2d`,
    ],
    ['a date for each day', `gantt\n${DATED}\ntickInterval 1day\nDig :2026-01-01, 90d`],
    [
      'tasks that share a row',
      `---\ndisplayMode: compact\n---\ngantt\n${DATED}\nSound the channel :2026-01-01, 4d\nDredge the channel :2026-01-08, 4d\nOpen :2026-01-20, 12d`,
    ],
  ])('a Gantt chart with %s keeps some dates, and no labels overlap', async (_name, text) => {
    const labels = await labelsOf(slide('mermaid', text))
    expect(labels.filter(({ isDate }) => isDate).length).toBeGreaterThan(2)
    expect(overlapsIn(labels)).toEqual([])
  })

  test("a timeline breaks its lines at the author's <br>, and not where Mermaid's narrow boxes would", async () => {
    const labels = await labelsOf(slide('mermaid', 'timeline\n1820 : A<br>B : The first quay of stone is built'))
    expect(labels.map(({ text }) => text)).toEqual(['1820', 'A|B', 'The first quay of stone is built'])
  })

  test('labels that have no room get a warning', async () => {
    const points = Array.from({ length: 9 }, (_, index) => `Boat ${index}: [0.3, 0.3]`)
    const { diagnostics } = await convert(slide('mermaid', `quadrantChart\n${points.join('\n')}`))
    expect(diagnostics.map(({ position, message }) => `${position.line} ${message}`)).toEqual([
      expect.stringMatching(/^4 .*labels have no room/),
    ])
  })

  test("the author's own settings win", async () => {
    const text = `---\nconfig:\n  gantt:\n    barHeight: 47\n---\n${GANTT}`
    expect((await convert(slide('mermaid', text), { standalone: false })).html).toMatch(/<rect[^>]* height="47"/)
  })
})

describe("a brand's colours", () => {
  async function paintsOf(language, text, attributes = BRAND) {
    const page = await openDeck(slide(language, text), { ...REVEAL, attributes })
    return page.evaluate(() => {
      const svg = document.querySelector('svg.diagram')
      const paints = (selector, names) => [
        ...new Set(
          [...svg.querySelectorAll(selector)].flatMap((each) => names.map((name) => getComputedStyle(each)[name])),
        ),
      ]
      return {
        isOnPaper: svg.matches('.on-paper'),
        text: paints('text', ['fill']),
        shapes: paints('rect, path, line', ['fill', 'stroke']),
      }
    })
  }

  test.each([
    ['mermaid', TIMELINE],
    ['plantuml', 'Ana -> Bo : Hello\nnote right : Later'],
    ['plantuml', 'package Fleet {\ninterface Floats\nclass Ferry {\n+name\n#add()\n}\n}'],
    ['plantuml', 'skinparam roundcorner 10\nstart\n:Sail;\nstop'],
  ])('reach %s: %j', async (language, text) => {
    expect(await paintsOf(language, text)).toEqual({
      isOnPaper: false,
      text: [INK],
      shapes: expect.arrayContaining([ACCENT]),
    })
    const { parts } = await toPptx(slide(language, text), { attributes: BRAND })
    const [, svg] = Object.entries(parts).find(([name]) => name.endsWith('.svg'))
    expect(Buffer.from(svg).toString()).toContain('#ffc857')
  })

  test.each([
    ['mermaid', `%%{init: {"themeVariables": {"cScale0": "#ffc0cb"}}}%%\n${TIMELINE}`, /rgb\(255, 192, 203\)/],
    ['plantuml', 'participant Ana #pink\nAna -> Bo', /rgb\(255, 192, 203\)/],
    ['plantuml', 'participant Ana #white\nAna -> Bo', /rgb\(255, 255, 255\)/],
    ['plantuml', '!theme plain\nAna -> Bo', /rgb\(0, 0, 0\)/],
  ])("yield to the author's in %s: %j", async (language, text, own) => {
    const { isOnPaper, shapes } = await paintsOf(language, text)
    expect([isOnPaper, shapes.includes(ACCENT)]).toEqual([true, false])
    expect(shapes.join()).toMatch(own)
  })

  test("PlantUML keeps its own under a framework's look", async () => {
    const { shapes } = await paintsOf('plantuml', 'Ana -> Bo', { revealjs_theme: 'black' })
    expect(shapes).toContain('rgb(226, 226, 240)')
  })
})
