import { spawn } from 'node:child_process'
import fs from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { chromium } from 'playwright-core'
import { summarize } from './measure.mjs'

/** Runs in the page, and says when each new title was painted, after a reload or without one. */
async function reportTitles() {
  const nextFrame = () => new Promise(requestAnimationFrame)
  for (let last; ; await nextFrame()) {
    const title = window.crossdeck?.slides()[0].querySelector('h1').textContent
    if (title === last) continue
    last = title
    await nextFrame()
    console.log(`${title} ${Date.now()}`)
  }
}

/**
 * The time from saving a deck under `serve` to the first frame that shows the change. `build` is timed before each
 * save, so that both see the machine in the same state.
 */
export async function saveToScreen(cli, deck, executablePath, rounds, build) {
  const server = spawn(process.execPath, [cli, 'serve', deck, '--port', '0'])
  const browser = await chromium.launch({ executablePath })
  try {
    const url = await new Promise((resolve) =>
      server.stdout.on('data', (chunk) => resolve(/http:\S+/.exec(chunk)?.[0])),
    )
    const page = await browser.newPage()
    await page.addInitScript(reportTitles)
    await page.goto(url)
    const source = fs.readFileSync(deck, 'utf8')
    const runs = []
    for (let round = 0; round <= rounds; round++) {
      const cold = build()
      // An author does not save twice in a second.
      await sleep(1500)
      const shown = page.waitForEvent('console', (message) => message.text().startsWith(`Edit ${round}`))
      const start = Date.now()
      fs.writeFileSync(deck, source.replace('= ', `= Edit ${round} `))
      runs.push([{ ms: Number((await shown).text().split(' ').at(-1)) - start }, cold])
    }
    return summarize(['save', 'cold'], runs)
  } finally {
    server.kill()
    await browser.close()
  }
}
