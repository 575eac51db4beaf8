import { setTimeout as sleep } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { chromium } from 'playwright-core'
import { summarize } from './measure.mjs'

/** Runs in the page. A frame's callbacks run before it is painted, so the time is that of the frame after. */
function watchForFirstSlide() {
  const nextFrame = () => new Promise(requestAnimationFrame)
  const isShown = () => document.querySelector('.reveal.ready .present h1') && document.fonts.status === 'loaded'
  window.firstSlide = (async () => {
    do await nextFrame()
    while (!isShown())
    await nextFrame()
    return performance.now()
  })()
}

/** The time from opening each reveal.js page, from the disk and with no network, until its title slide has been painted. */
export async function firstSlide(files, executablePath, rounds) {
  const browser = await chromium.launch({ executablePath })
  const open = async (file) => {
    const page = await browser.newPage({ offline: true })
    await page.addInitScript(watchForFirstSlide)
    // A new window keeps the browser busy for a moment.
    await sleep(1000)
    await page.goto(pathToFileURL(file).href)
    const ms = await page.evaluate(() => window.firstSlide)
    await page.close()
    return { ms }
  }
  try {
    const runs = []
    for (let round = 0; round <= rounds; round++) {
      runs.push([])
      for (const file of Object.values(files)) runs[round].push(await open(file))
    }
    return summarize(Object.keys(files), runs)
  } finally {
    await browser.close()
  }
}
