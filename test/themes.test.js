import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import axe from 'axe-core'
import { convert } from 'crossdeck'
import { THEME_NAMES } from 'crossdeck/ir'
import { describe, expect, test } from 'vitest'
import { BACKENDS, letterboxOf, openDeck, openSpeakerView } from './support/browser.js'
import { folderWith, ROOT } from './support/files.js'
import { LAYOUT_FILES, LAYOUTS } from './support/layouts.js'
import { all, faultsOf, toPptx } from './support/pptx.js'

const [REVEAL, DECKJS] = BACKENDS
const OSWALD = readFileSync(
  createRequire(path.join(ROOT, 'packages/html/')).resolve('@fontsource/oswald/files/oswald-latin-600-normal.woff2'),
)
const BRAND = ':slides-background-color: #10302b\n:slides-accent-color: #ffc857\n:slides-heading-font: Georgia\n'
const styleOf = (page, selector, name) =>
  page.evaluate(([wanted, property]) => getComputedStyle(document.querySelector(wanted))[property], [selector, name])
const familiesIn = async (source, options) => {
  const { html } = await convert(source, { backend: 'deckjs', ...options })
  return [...new Set([...html.matchAll(/@font-face ?\{ ?font-family: ?['"](.*?)['"]/g)].map(([, family]) => family))]
}

describe.each(THEME_NAMES)('%s', (theme) => {
  test('every layout is whole, and axe finds nothing serious in it', async () => {
    const page = await openDeck(LAYOUTS, { ...DECKJS, attributes: { 'slides-theme': theme } }, { files: LAYOUT_FILES })
    await page.evaluate(axe.source)
    const found = await page.evaluate(async () => {
      const faults = []
      for (const [slide, { id, overflows, scale }] of (await window.crossdeck.measure()).entries()) {
        window.crossdeck.go({ slide, step: 0 })
        // axe does not look for a ground outside the body.
        const { backgroundColor } = window.crossdeck.slides()[slide].dataset
        document.documentElement.style.background = backgroundColor ?? ''
        const { violations } = await window.axe.run({ resultTypes: ['violations'] })
        const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')
        faults.push(...serious.map((each) => `${id}: ${each.nodes[0].failureSummary}`))
        if (overflows || scale < 0.9) faults.push(`${id} is at ${scale}`)
      }
      return faults
    })
    expect(found).toEqual([])
  })

  test('its PowerPoint file is sound, at 4:3 and mirrored too', async () => {
    const options = { baseDir: folderWith(LAYOUT_FILES), safe: 'safe' }
    for (const more of [{}, { 'slides-aspect': '4:3', dir: 'rtl' }]) {
      const file = await toPptx(LAYOUTS, { ...options, attributes: { 'slides-theme': theme, ...more } })
      expect([faultsOf(file), file.diagnostics, file.slides.length]).toEqual([[], [], 11])
    }
  })
})

test('no two themes but light and dark share their type, title slide or section slide', async () => {
  const looks = []
  for (const theme of THEME_NAMES.filter((name) => name !== 'dark')) {
    const page = await openDeck('= A\n\n== B', { ...DECKJS, attributes: { 'slides-theme': theme } })
    const slides = await page.evaluate(() =>
      window.crossdeck.slides().map((slide) => {
        const { justifyContent, textAlign } = getComputedStyle(slide)
        const bar = getComputedStyle(slide.firstChild, '::before').width
        return [slide.dataset.ground, justifyContent, textAlign, bar, slide.querySelector('svg')?.innerHTML].join()
      }),
    )
    looks.push([await styleOf(page, 'h1', 'fontFamily'), ...slides])
  }
  expect([0, 1, 2].map((part) => new Set(looks.map((look) => look[part])).size)).toEqual([6, 6, 6])
})

describe('a page holds only the fonts that it uses', () => {
  test.each([
    ['light', 'A', ['Inter']],
    ['paper', '`A`', ['Source Serif 4', 'JetBrains Mono']],
    ['contrast', '`A`', ['Atkinson Hyperlegible Next', 'Atkinson Hyperlegible Mono']],
    ['night', 'A', ['IBM Plex Sans', 'Space Grotesk']],
    ['poster', 'A', ['Inter', 'Oswald']],
    ['meadow', 'A', ['Nunito', 'Fraunces']],
    ['meadow', 'Ω', ['Nunito', 'Inter', 'Fraunces', 'Source Serif 4']],
  ])('%s with %s', async (theme, text, expected) => {
    expect(await familiesIn(`:slides-theme: ${theme}\n\n== A\n\n${text}`)).toEqual(expected)
  })

  test("and none of the theme's under a brand's", async () => {
    const options = { baseDir: folderWith({ 'a.woff2': OSWALD }), safe: 'safe' }
    expect(await familiesIn(':slides-font: a.woff2\n\n== A\n\nB', options)).toEqual(['crossdeck text'])
  })
})

describe('a brand', () => {
  test.each(BACKENDS)('reaches $name, with light code and diagrams on a dark ground', async (runtime) => {
    const source = `= A\n${BRAND}\n== B\n\nhttps://example.org[C]\n\n[source,js]\nlet d\n\n[graphviz]\n----\ndigraph { e }\n----`
    const page = await openDeck(source, runtime)
    expect(await letterboxOf(page)).toBe('16 48 43')
    expect(await styleOf(page, 'section a', 'color')).toBe('rgb(255, 200, 87)')
    expect(await styleOf(page, 'svg.diagram ellipse', 'stroke')).toBe('rgb(255, 200, 87)')
    expect(await styleOf(page, 'h2', 'fontFamily')).toMatch(/^Georgia/)
    for (const [selector, property] of [
      ['p', 'color'],
      ['code', 'color'],
      ['svg.diagram text', 'fill'],
    ])
      expect(await styleOf(page, `section ${selector}`, property)).toBe('rgb(233, 236, 243)')
  })

  test('reaches the printed pages and the speaker view, with a font beside the included file', async () => {
    const files = { 'team/brand.adoc': `${BRAND}:slides-font: a.woff2`, 'team/a.woff2': OSWALD }
    const page = await openDeck('= A\ninclude::team/brand.adoc[]\n\nB\n\n[.notes]\nC', REVEAL, { files })
    const view = await openSpeakerView(page)
    await expect.poll(() => view.evaluate(() => document.querySelector('#notes p')?.textContent)).toBe('C')
    expect([await styleOf(view, 'html', 'backgroundColor'), await styleOf(view, 'h2', 'color')]).toEqual([
      'rgb(16, 48, 43)',
      'rgb(255, 200, 87)',
    ])
    for (const each of [page, view]) {
      const loaded = () => each.evaluate(() => [...document.fonts].map(({ family, status }) => `${family} ${status}`))
      await expect.poll(loaded).toEqual([expect.stringMatching(/crossdeck text.? loaded/)])
    }
    await page.evaluate(() => window.crossdeck.print())
    expect(await styleOf(page, '.print-slide', 'backgroundColor')).toBe('rgb(16, 48, 43)')
  })

  test("is the colours and fonts of PowerPoint's theme", async () => {
    const source = `= A\n${BRAND}:slides-heading-color: white\n:slides-font: a.woff2\n:slides-code-font: Consolas\n\n== B\n\n\`c\``
    const { xml, slides } = await toPptx(source, { baseDir: folderWith({ 'a.woff2': OSWALD }), safe: 'safe' })
    const theme = xml('ppt/theme/theme1.xml')
    const master = xml('ppt/slideMasters/slideMaster1.xml')
    const names = all(master, 'p:clrMap')[0].attributes
    const hexOf = (name) => all(all(theme, `a:${names[name]}`)[0], 'a:srgbClr')[0].attributes.val
    const titleColour = all(all(master, 'p:titleStyle')[0], 'a:schemeClr')[0].attributes.val
    expect(['bg1', 'tx1', 'accent1', titleColour].map(hexOf)).toEqual(['10302B', 'E9ECF3', 'FFC857', 'FFFFFF'])
    const fonts = [...all(theme, 'a:latin'), ...all(slides[1], 'a:latin')].map(({ attributes }) => attributes.typeface)
    expect(fonts).toEqual(['Georgia', 'Oswald', 'Consolas'])
  })

  test('that is wrong gets the line in its own file', async () => {
    const baseDir = folderWith({
      'b.adoc':
        ':slides-text-color: #ccc\n:slides-background-color: white\n:slides-font: gone.ttf\n:slides-acent-color: red',
    })
    const { diagnostics } = await convert('= A\ninclude::b.adoc[]', { baseDir, safe: 'safe' })
    expect(diagnostics.map(({ code, position }) => `${position.file}:${position.line} ${code}`).sort()).toEqual([
      'b.adoc:1 low-contrast',
      'b.adoc:3 missing-file',
      'b.adoc:4 near-miss',
    ])
  })
})

test.each(BACKENDS)("on $name a theme's ground fills the window, and yields to a stylesheet", async (runtime) => {
  const files = { 'a.css': ':root{--slide-accent:#006400} .mine{background:#ffff00}' }
  const page = await openDeck('= A\n:slides-theme: poster\n:customcss: a.css\n\n== B\n\n[.mine]\n== C', runtime, {
    files,
  })
  for (const [slide, ground, ink] of [
    [0, '0 100 0', '255, 255, 255'],
    [1, '23 20 18', '247, 244, 240'],
    [2, '255 255 0', '0, 0, 0'],
  ]) {
    await page.evaluate((place) => window.crossdeck.go(place), { slide, step: 0 })
    await expect.poll(() => letterboxOf(page)).toBe(ground)
    expect(await styleOf(page, `section:nth-of-type(${slide + 1}) > :first-child`, 'color')).toBe(`rgb(${ink})`)
  }
})
