import type { Converted } from '@crossdeck/core'
import { CrossdeckError, type Diagnostic, messageOf, type SafeMode } from '@crossdeck/ir'
import type { Page } from 'playwright-core'
import { host } from './host.js'
import type { Browser } from './launch.js'
import { REMOTE_TIMEOUT_MS, routeRequests, warningOfMissing } from './network.js'
import { withinTimeLimit } from './time-limit.js'

/** What a deck may do in the browser, and for how long. */
export interface PageLimits {
  safe: SafeMode
  seconds: number
}

/** Opens a built deck in the browser for as long as `use` takes. A remote file that does not come gives a warning. */
export async function withDeck<Value>(
  browser: Browser,
  result: Converted,
  { safe, seconds }: PageLimits,
  use: (page: Page) => Promise<Value>,
): Promise<{ value: Value; diagnostics: Diagnostic[] }> {
  const page = browser.pages()[0] ?? (await browser.newPage())
  const site = await host(result)
  const open = async () => {
    page.setDefaultTimeout(0)
    const missing = await routeRequests(page, site.origin, safe)
    await page.goto(`${site.url}?preview`)
    if (!(await page.evaluate(hasStarted, REMOTE_TIMEOUT_MS))) {
      const reasons = [...missing].map((url) => `; ${warningOfMissing(url, result.deck, safe).message}`).join('')
      throw new CrossdeckError(
        'browser-failed',
        `the page of the ${result.backend.name} backend did not start${reasons}`,
      )
    }
    const value = await use(page)
    return { value, diagnostics: [...missing].map((url) => warningOfMissing(url, result.deck, safe)) }
  }
  try {
    return await withinTimeLimit(seconds, open())
  } catch (error) {
    throw error instanceof CrossdeckError
      ? error
      : new CrossdeckError('browser-failed', `the browser failed: ${messageOf(error).split('\n')[0]}`, { cause: error })
  } finally {
    site.close()
    await page.close()
  }
}

/** Runs in the page. Playwright's own waits and locators each cost a tenth of a second to set up. */
function hasStarted(timeout: number): Promise<boolean> {
  return new Promise((resolve) => {
    if (window.crossdeck) resolve(true)
    addEventListener('crossdeck:ready', () => resolve(true))
    setTimeout(resolve, timeout, false)
  })
}
