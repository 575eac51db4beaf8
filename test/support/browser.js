import { existsSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { convert } from 'crossdeck'
import { chromium } from 'playwright-core'
import { expect, onTestFinished } from 'vitest'
import { WITHOUT_EXTRAS } from '../../packages/cli/src/browser/features.ts'
import { findBrowser } from '../../packages/cli/src/browser/find.ts'
import { folderWith } from './files.js'
import { inFramesOf } from './frames.js'

export const BACKENDS = ['revealjs', 'deckjs', 'dzslides'].map((backend) => ({ name: backend, backend }))

const PANDOC_DZSLIDES = '/usr/share/pandoc/data/dzslides'
const copy = (name, backend, folder, how) => ({
  name,
  backend,
  attributes: { [`${backend}dir`]: folder },
  missing: folder && existsSync(folder) ? undefined : how,
})

/** Unmodified copies of the real frameworks. One that is not at hand is skipped, with how to provide it. */
export const UPSTREAMS = [
  copy(
    'DZSlides of pandoc-data',
    'dzslides',
    process.env.DZSLIDES_PANDOC_DIR ?? PANDOC_DZSLIDES,
    'install pandoc-data, or set DZSLIDES_PANDOC_DIR',
  ),
  copy('paulrouget/dzslides', 'dzslides', process.env.DZSLIDES_DIR, 'set DZSLIDES_DIR'),
  copy('mojavelinux/dzslides', 'dzslides', process.env.DZSLIDES_FORK_DIR, 'set DZSLIDES_FORK_DIR'),
  copy('deck.js 1.1.0', 'deckjs', process.env.DECKJS_DIR, 'set DECKJS_DIR'),
]

/** The same engine without the browser around it opens a page in half the time. */
const HEADLESS_SHELL = '/usr/bin/chromium-headless-shell'
const chromiumForPages = () => (!process.env.CHROME_PATH && existsSync(HEADLESS_SHELL) ? HEADLESS_SHELL : findBrowser())

const VIEWPORT = { width: 1400, height: 700 }
let launching

/** `setup.js` calls this after each file. */
export async function closeBrowser() {
  const launched = launching
  launching = undefined
  await (await launched)?.close()
}

/** A page that may reach only this machine. A script error or any other request fails the test. */
export async function newPage(options = {}) {
  if (process.env.OTHER_BROWSER) return pageInOtherBrowser(process.env.OTHER_BROWSER)
  launching ??= chromium.launch({
    executablePath: chromiumForPages(),
    args: [WITHOUT_EXTRAS],
  })
  const context = await (await launching).newContext({
    viewport: VIEWPORT,
    reducedMotion: 'reduce',
    ...options,
  })
  const faults = []
  context.on('weberror', (event) => faults.push(event.error().message))
  await context.route(/^https?:\/\/(?!127\.0\.0\.1)/, (route) => {
    faults.push(`request: ${route.request().url()}`)
    return route.abort()
  })
  onTestFinished(async () => {
    await context.close()
    expect(faults).toEqual([])
  })
  return withWindows(await context.newPage())
}

/** Adds what each browser's driver spells in its own way. */
const withWindows = (page) =>
  Object.assign(page, {
    inFrames: inFramesOf(page),
    popupAfter: async (action) => withWindows((await Promise.all([page.waitForEvent('popup'), action()]))[0]),
  })

async function pageInOtherBrowser(name) {
  launching ??= import(`./other-browsers/${name}.js`).then(({ launch }) => launch())
  const faults = []
  const { page, close } = await (await launching).open(VIEWPORT, (message) => faults.push(message))
  onTestFinished(async () => {
    await close()
    expect(faults).toEqual([])
  })
  return page
}

/** Clicks on the first element of a kind that has some text and can be seen. It works in every browser. */
export async function clickOn(page, selector, text = '') {
  const middle = () =>
    page.evaluate(
      ([kind, wanted]) =>
        [...document.querySelectorAll(kind)]
          .filter((each) => each.textContent.includes(wanted))
          .map((each) => [each, each.getBoundingClientRect()])
          .map(([each, { x, y, width, height }]) => ({ each, x: x + width / 2, y: y + height / 2 }))
          .filter(({ each, x, y }) => each.contains(document.elementFromPoint(x, y)))
          .map(({ x, y }) => [x, y])[0] ?? null,
      [selector, text],
    )
  await expect.poll(middle).not.toBeNull()
  await page.mouse.click(...(await middle()))
}

export const openSpeakerView = (page) => page.popupAfter(() => page.keyboard.press('s'))
export const textOf = (page, selector) =>
  page.evaluate((wanted) => document.querySelector(wanted)?.textContent, selector)

/** Builds a deck in a folder with `files`, and returns its page's URL. */
export async function buildPage(source, { backend, attributes }, { files, ...options } = {}) {
  const folder = folderWith(files)
  const result = await convert(source, { backend, attributes, baseDir: folder, safe: 'unsafe', ...options })
  writeFileSync(path.join(folder, 'deck.html'), result.files[0].content)
  return pathToFileURL(path.join(folder, 'deck.html')).href
}

export async function openDeck(source, runtime, { hash = '', context, ...options } = {}) {
  const page = await newPage(context)
  await page.goto((await buildPage(source, runtime, options)) + hash)
  await page.waitForFunction(() => window.crossdeck)
  return page
}

/** The capitalised words that can be seen, in document order. It knows no framework. */
export const seenIn = (page) => page.evaluate(wordsSeen)

/** The same, as a script for a page or a frame. */
export const wordsSeen = () => {
  const words = []
  const walker = document.createTreeWalker(document.body ?? document, NodeFilter.SHOW_TEXT)
  while (walker.nextNode()) {
    const node = walker.currentNode
    const range = new Range()
    range.selectNode(node)
    const { x, y, width, height } = range.getBoundingClientRect()
    const isInWindow =
      width > 1 && x + width / 2 > 0 && x + width / 2 < innerWidth && y >= 0 && y + height <= innerHeight
    const isShown = node.parentElement.checkVisibility({ visibilityProperty: true, opacityProperty: true })
    if (isInWindow && isShown && !node.parentElement.closest('[aria-live], .controls'))
      words.push(...(node.data.match(/\p{Lu}\p{Ll}\w*/gu) ?? []))
  }
  return words.join(' ')
}

export const expectToSee = (page, words) => expect.poll(() => seenIn(page)).toBe(words)

/** Presses a key for each screen, and expects exactly its words. */
export async function expectScreens(page, key, screens) {
  for (const words of screens) {
    await page.keyboard.press(key)
    await expectToSee(page, words)
  }
}

/** The colour of a pixel in a PNG, as `r g b`. */
export function colourIn(page, png, x, y) {
  return page.evaluate(
    async ([bytes, left, top]) => {
      const bitmap = await createImageBitmap(new Blob([Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0))]))
      const canvas = document.createElement('canvas').getContext('2d')
      canvas.drawImage(bitmap, -left, -top)
      return canvas.getImageData(0, 0, 1, 1).data.slice(0, 3).join(' ')
    },
    [png.toString('base64'), x, y],
  )
}

/** The colour beside the slide's own box. WebDriver cannot cut a part out of a screenshot. */
export const letterboxOf = async (page) =>
  process.env.OTHER_BROWSER
    ? colourIn(page, await page.screenshot(), 6, 40)
    : colourIn(page, await page.screenshot({ clip: { x: 6, y: 40, width: 1, height: 1 } }), 0, 0)

/** Waits by the page's own timers. They fire in order, so those that are due sooner have run, however busy the machine is. */
export const afterTimersOf = (page, milliseconds) =>
  page.evaluate((delay) => new Promise((resolve) => setTimeout(resolve, delay)), milliseconds)

/** Reloads when the page has written its URL, which reveal.js does once a second. */
export async function reload(page, { backend }) {
  await afterTimersOf(page, backend === 'revealjs' ? 1100 : 150)
  await page.reload()
}
