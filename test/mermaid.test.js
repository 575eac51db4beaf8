import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { convert } from 'crossdeck'
import { describe, expect, test } from 'vitest'
import { buildPage, newPage } from './support/browser.js'
import { ROOT } from './support/files.js'
import { toPptx } from './support/pptx.js'

const KINDS = readFileSync(path.join(ROOT, 'test/fixtures/engines/mermaid.adoc'), 'utf8')
const MERMAID = createRequire(path.join(ROOT, 'packages/engines/')).resolve('mermaid/dist/mermaid.min.js')
const cache = new Map()
const block = (text) => `[mermaid]\n....\n${text}\n....`

/** A page that shows every slide's diagram at its natural size. */
async function openDiagrams(source, theme) {
  const page = await newPage()
  await page.goto(await buildPage(source, { backend: 'deckjs', attributes: { 'slides-theme': theme } }, { cache }))
  await page.addStyleTag({ content: 'section { display: block !important; visibility: visible !important }' })
  await page.evaluate(() => document.fonts.load('16px Inter').then(() => document.fonts.ready))
  return page
}

/** In the page: the letters of all labels, and how many there are of each kind of shape. */
function contentsOf(markup) {
  const holder = document.createElement('div')
  holder.innerHTML = markup
  // A Gantt chart keeps only those dates of its axis that have room.
  for (const unseen of holder.querySelectorAll('style, title, desc, switch > foreignObject, .label-icon, .grid text'))
    unseen.remove()
  const count = (selector) => holder.querySelectorAll(selector).length
  return {
    letters: [...holder.textContent.replace(/\s/g, '')].sort().join(''),
    nodes: count('.node, .actor, .task'),
    edges: count('.edgePaths path, .edges path, [marker-end]'),
    outlines: count('path, polygon, circle, ellipse, line'),
  }
}

test('each kind has the labels, nodes and edges that Mermaid gives it in Chromium', async () => {
  const { deck, diagnostics, files } = await convert(KINDS, { cache, standalone: false })
  expect(diagnostics).toEqual([])
  const ours = files[0].content.split('<section').slice(1)
  expect(ours).toHaveLength(30)
  const page = await newPage()
  await page.addScriptTag({ path: MERMAID })
  for (const [index, { id, blocks }] of deck.slides.entries()) {
    const { svg } = await page.evaluate((text) => window.mermaid.render('theirs', text), blocks[0].text)
    const drawn = ours[index].slice(ours[index].indexOf('<svg'), ours[index].lastIndexOf('</svg>'))
    const expected = await page.evaluate(contentsOf, svg)
    expect(expected.letters, id).not.toBe('')
    expect.soft(await page.evaluate(contentsOf, drawn), id).toEqual(expected)
  }
})

test('labels sit in their boxes, and in the drawing', async () => {
  const page = await openDiagrams(KINDS, 'light')
  const { checked, outside } = await page.evaluate(() => {
    const pairs = [...document.querySelectorAll('svg.diagram text')].flatMap((text) =>
      [text.closest('svg.diagram'), text.closest('.node')?.querySelector('.label-container, .outer-path')]
        .filter((box) => box && text.getBoundingClientRect().width > 0)
        .map((box) => [text.textContent, text.getBoundingClientRect(), box.getBoundingClientRect()]),
    )
    const sticksOut = ([, text, box]) =>
      Math.max(box.left - text.left, text.right - box.right, box.top - text.top, text.bottom - box.bottom) > 3
    return {
      checked: pairs.length,
      outside: pairs.filter(sticksOut).map(([text]) => text),
    }
  })
  expect(checked).toBeGreaterThan(200)
  expect(outside).toEqual([])
})

describe('colours', () => {
  const fillsIn = async (text, theme) =>
    (await openDiagrams(block(text), theme)).evaluate(() => ({
      isOnPaper: document.querySelector('svg.diagram').matches('.on-paper'),
      slide: getComputedStyle(document.querySelector('.diagramblock')).color,
      labels: [...document.querySelectorAll('svg.diagram text')].map((each) => getComputedStyle(each).fill),
    }))

  test.each(['light', 'dark'])(
    "text has the slide's colour on %s, unless that would vanish on the author's fill",
    async (theme) => {
      const { slide, labels, isOnPaper } = await fillsIn(
        'graph LR; A --> B --> C\nstyle B fill:#ffc\nstyle C fill:#014',
        theme,
      )
      expect([labels, isOnPaper]).toEqual([[slide, 'rgb(20, 23, 31)', 'rgb(254, 254, 254)'], false])
    },
  )

  test.each(['graph LR; A; style A color:navy', '%%{init: {"theme": "forest"}}%%\ngraph LR; A'])(
    '%j needs a white page, and gets a card',
    async (text) => expect((await fillsIn(text, 'dark')).isOnPaper).toBe(true),
  )
})

test.each([
  ['---\ntitle: A\n---\n%% remark\ngraph LR\n\n  A --> B\n  B -> (\n  C', /^10 diagram-failed .*Expecting/],
  ['pie\n  "A" : 1\n  B ; 2', /^5 diagram-failed .*unexpected character/],
  ['grph LR', /^3 diagram-failed .*kind of diagram/],
  ['graph LR; A["<img src=a.png>"]', /^3 diagram-failed .*needs a browser/],
  ['graph LR; A["$$x^2$$"]', /^2 diagram-warning .*formula/],
  ['graph LR; A[fa:fa-nothing B]', /^2 diagram-warning .*no icon/],
])('%j gives one warning, at its line', async (text, expected) => {
  const { diagnostics } = await convert(block(text))
  expect(diagnostics.map(({ position, code, message }) => `${position.line} ${code} ${message}`)).toEqual([
    expect.stringMatching(expected),
  ])
})

test('twins share no id', async () => {
  const { html } = await convert(
    `${block('gitGraph\n commit\n commit')}\n\n${block('graph LR; A --> B')}\n\n`.repeat(2),
    { standalone: false },
  )
  const ids = html.match(/ id="[^"]*"/g)
  expect(new Set(ids).size).toBe(ids.length)
})

test("a Gantt chart's milestone is a diamond without CSS, which PowerPoint does not read", async () => {
  const source = block('gantt\ndateFormat YYYY-MM-DD\nWork :2026-01-01, 9d\nLaunch :milestone, 2026-01-05, 0d')
  const { parts } = await toPptx(`== A\n\n${source}`)
  const [, svg] = Object.entries(parts).find(([name]) => name.endsWith('.svg'))
  const page = await newPage()
  const { angle, shift, style } = await page.evaluate((markup) => {
    document.body.innerHTML = markup
    const milestone = document.querySelector('rect.milestone')
    const { x, y, width, height } = milestone.getBBox()
    const centre = new DOMPoint(x + width / 2, y + height / 2)
    const { matrix } = milestone.transform.baseVal.consolidate()
    const moved = centre.matrixTransform(matrix)
    return {
      angle: (Math.atan2(matrix.b, matrix.a) * 180) / Math.PI,
      shift: Math.hypot(moved.x - centre.x, moved.y - centre.y),
      style: milestone.style.transform,
    }
  }, Buffer.from(svg).toString())
  expect([Math.round(angle), Math.round(shift), style]).toEqual([45, 0, ''])
})
