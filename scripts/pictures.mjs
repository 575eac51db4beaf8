// Makes the pictures of the docs from the examples. It needs Chromium, LibreOffice and `pdftoppm`.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { parseFile } from 'crossdeck'
import { slidesOf, THEME_NAMES } from 'crossdeck/ir'
import { chromium } from 'playwright-core'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))
const TALK = 'examples/talk/talk.adoc'
const REVIEW = 'examples/review/review.adoc'
const HTML_BACKENDS = { 'reveal.js': 'revealjs', 'deck.js': 'deckjs', DZSlides: 'dzslides' }
const SHEET_WIDTH = 1500

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'crossdeck-pictures-'))
const browser = await chromium.launch({ executablePath: process.env.CHROME_PATH ?? '/usr/bin/chromium' })
const ids = slidesOf((await parseFile(TALK)).deck).map(({ id }) => id)
const indexesOf = (...wanted) => [0, ...wanted.map((id) => ids.indexOf(id))]

function build(deck, name, ...flags) {
  const output = path.join(folder, name)
  execFileSync(process.execPath, ['bin/crossdeck.cjs', deck, '-q', '-o', output, ...flags])
  return output
}

async function inBrowser(deck, slides, ...flags) {
  const page = await browser.newPage({ reducedMotion: 'reduce' })
  await page.goto(pathToFileURL(build(deck, 'talk.html', '-a', 'slides-progress=false', ...flags)).href)
  await page.waitForFunction(() => window.crossdeck?.measure())
  const shots = []
  for (const slide of slides) {
    await page.evaluate((place) => window.crossdeck.go(place), { slide, step: 99 })
    shots.push(await page.screenshot())
  }
  await page.close()
  return shots
}

async function onPhone(deck, ids) {
  const page = await browser.newPage({ viewport: { width: 390, height: 760 }, isMobile: true, hasTouch: true })
  await page.goto(pathToFileURL(build(deck, 'talk.html')).href)
  const shots = []
  for (const id of ids) {
    await page.evaluate((hash) => window.crossdeck.follow(hash), `#${id}`)
    shots.push(await page.screenshot())
  }
  await page.close()
  return shots
}

function inLibreOffice(deck, slides, ...flags) {
  const file = build(deck, 'talk.pptx', ...flags)
  execFileSync('soffice', ['--headless', '--convert-to', 'pdf', '--outdir', folder, file])
  const pdf = path.join(folder, 'talk.pdf')
  return slides.map((index) =>
    execFileSync('pdftoppm', ['-png', '-scale-to', '1280', '-singlefile', '-f', `${index + 1}`, pdf]),
  )
}

/** A column of slides under each label, or with `asRows` a row beside it. */
async function writeSheet(file, groups, asRows) {
  const count = groups[0][1].length
  const cells = groups.flatMap(([label, shots]) => [
    `<div>${label}</div>`,
    ...shots.map((shot) => `<img src="data:image/png;base64,${shot.toString('base64')}">`),
  ])
  const page = await browser.newPage({ viewport: { width: SHEET_WIDTH, height: 100 } })
  await page.setContent(`<body>${cells.join('')}</body>`)
  await page.addStyleTag({ path: 'scripts/pictures.css' })
  await page.evaluate(
    ([name, size]) => Object.assign(document.body, { className: name, style: `--count: ${size}` }),
    [asRows ? 'rows' : 'columns', count],
  )
  await page.screenshot({ path: file, fullPage: true })
}

const themes = []
for (const theme of THEME_NAMES)
  themes.push([
    theme,
    await inBrowser(TALK, indexesOf('technical', 'steps', 'room', 'outputs'), '-a', `slides-theme=${theme}`),
  ])
await writeSheet('docs/themes.png', themes, true)

/** The tour's title and a formula, and between them a chart of the review, in the tour's theme. */
async function sampleBy(shoot, ...flags) {
  const [title, formula] = await shoot(TALK, indexesOf('formulas'), ...flags)
  return [title, ...(await shoot(REVIEW, [2], '-a', 'slides-theme=meadow', ...flags)), formula]
}
const outputs = []
for (const [label, backend] of Object.entries(HTML_BACKENDS))
  outputs.push([label, await sampleBy(inBrowser, '-b', backend)])
outputs.push(['PowerPoint file, in LibreOffice', await sampleBy(inLibreOffice)])
await writeSheet('docs/one-source.png', outputs, false)

const figures = [1, 2, 4, 7]
await writeSheet(
  'docs/review.png',
  [
    ['A page', await inBrowser(REVIEW, figures)],
    ['PowerPoint', inLibreOffice(REVIEW, figures)],
  ],
  true,
)

const read = [
  ...(await onPhone(REVIEW, ['_title', '_lyon_is_now_our_largest_city', '_how_a_repair_runs_now'])),
  ...(await onPhone(TALK, ['technical', 'formulas'])),
]
await writeSheet('docs/reading.png', [['On a phone', read]], true)

await browser.close()
fs.rmSync(folder, { recursive: true })
