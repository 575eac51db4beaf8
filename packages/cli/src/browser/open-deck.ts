import type { Converted } from '@crossdeck/core'
import { CrossdeckError, type Deck, type Diagnostic, messageOf, type Position, positionOf, visit } from '@crossdeck/ir'
import type { Page } from 'playwright-core'
import { host } from './host.js'
import type { Browser } from './launch.js'

/** How long a remote file may take. Everything else is waited for until it is there. */
const REMOTE_TIMEOUT_MS = 8000

/** Opens a built deck in the browser for as long as `use` takes. A remote file that does not come gives a warning. */
export async function withDeck<Value>(
  browser: Browser,
  result: Converted,
  use: (page: Page) => Promise<Value>,
): Promise<{ value: Value; diagnostics: Diagnostic[] }> {
  const page = browser.pages()[0] ?? (await browser.newPage())
  const site = await host(result)
  const unreachable = new Set<string>()
  try {
    page.setDefaultTimeout(0)
    await page.route(new RegExp(`^(?!${site.origin}/)https?:`), async (route) => {
      const url = route.request().url()
      const response = unreachable.has(url)
        ? undefined
        : await route.fetch({ timeout: REMOTE_TIMEOUT_MS }).catch(() => undefined)
      if (!response || response.status() >= 400) unreachable.add(url)
      // The page may have closed meanwhile, and then nobody waits for the answer.
      await (response ? route.fulfill({ response }) : route.abort()).catch(() => undefined)
    })
    await page.goto(`${site.url}?preview`)
    if (!(await page.evaluate(hasStarted, REMOTE_TIMEOUT_MS))) {
      const missing = unreachable.size > 0 ? `; it could not load ${[...unreachable].join(', ')}` : ''
      throw new CrossdeckError(
        'browser-failed',
        `the page of the ${result.backend.name} backend did not start${missing}`,
      )
    }
    const value = await use(page)
    return { value, diagnostics: [...unreachable].map((url) => warningFor(url, result.deck)) }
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

function warningFor(url: string, deck: Deck): Diagnostic {
  let position: Position | undefined
  visit(deck, (node, ancestors) => {
    const own =
      'source' in node
        ? node.source
        : node.type === 'slide'
          ? JSON.stringify(node.background)
          : 'html' in node
            ? node.html
            : undefined
    if (own?.includes(url)) position ??= positionOf(node, ancestors)
  })
  return {
    severity: 'warning',
    code: 'unreachable',
    message: `cannot reach ${url}, so it is missing; save a copy beside the deck`,
    position,
  }
}
