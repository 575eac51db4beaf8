// Firefox, driven over WebDriver BiDi. Puppeteer's pages have all that the conformance suite uses of Playwright's.

import puppeteer from 'puppeteer-core'
import { inFramesOf } from '../frames.js'

const PREFERENCES = {
  // Puppeteer turns this off, and users have it on.
  'security.fileuri.strict_origin_policy': true,
  'ui.prefersReducedMotion': 1,
  'media.autoplay.default': 0,
  'network.dns.disabled': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'toolkit.telemetry.enabled': false,
  'app.update.enabled': false,
}

function adapt(page) {
  const screenshot = page.screenshot.bind(page)
  const press = page.keyboard.press.bind(page.keyboard)
  page.keyboard.press = (key) => press(key === 'Space' ? ' ' : key)
  return Object.assign(page, {
    screenshot: async (options) => Buffer.from(await screenshot(options)),
    inFrames: inFramesOf(page),
    async popupAfter(action) {
      const before = await page.browserContext().pages()
      await action()
      for (;;) {
        const popup = (await page.browserContext().pages()).find((each) => !before.includes(each))
        if (popup) return adapt(popup)
        await new Promise((done) => setTimeout(done, 50))
      }
    },
  })
}

export async function launch() {
  const executablePath = process.env.FIREFOX_PATH ?? '/usr/bin/firefox-esr'
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    extraPrefsFirefox: PREFERENCES,
    defaultViewport: null,
  })
  return {
    async open(viewport, onError) {
      const context = await browser.createBrowserContext()
      const page = await context.newPage()
      await page.setViewport(viewport)
      page.on('pageerror', ({ message }) => onError(message))
      return { page: adapt(page), close: () => context.close() }
    },
    close: () => browser.close(),
  }
}
