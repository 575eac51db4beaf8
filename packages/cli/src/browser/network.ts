import { type Deck, type Diagnostic, type Position, policyOf, positionOf, type SafeMode, visit } from '@crossdeck/ir'
import type { Page, Route } from 'playwright-core'

/** How long a remote file may take. */
export const REMOTE_TIMEOUT_MS = 8000

/** Answers a page's requests as the safe mode allows. The set that it returns fills with the addresses that gave nothing. */
export async function routeRequests(page: Page, ownOrigin: string, safe: SafeMode): Promise<Set<string>> {
  const missing = new Set<string>()
  const { network } = policyOf(safe)
  const isOwn = (url: URL) => url.origin === ownOrigin
  const answer = async (route: Route, mayFetch: boolean) => {
    const url = route.request().url()
    const response = mayFetch && !missing.has(url) ? await firstResponse(route) : undefined
    if (!isOwn(new URL(url)) && (!response || response.status() >= 400)) missing.add(url)
    // The page may have closed meanwhile, and then nobody waits for the answer.
    await (response ? route.fulfill({ response }) : route.abort()).catch(() => undefined)
  }
  await page.route(new RegExp(`^(?!${ownOrigin}/)https?:`), (route) => answer(route, network))
  // Such a browser cannot reach even this machine.
  if (!network) await page.route(isOwn, (route) => answer(route, true))
  return missing
}

/**
 * A redirect is handed to the browser, so that the file's own references start from where it ends. The browser then
 * goes on alone and without a time limit, so the way is tried first.
 */
async function firstResponse(route: Route) {
  const attempt = (maxRedirects?: number) =>
    route.fetch({ timeout: REMOTE_TIMEOUT_MS, maxRedirects }).catch(() => undefined)
  const first = await attempt(0)
  if (!first?.headers().location || first.status() < 300 || first.status() >= 400) return first
  return (await attempt())?.ok() ? first : undefined
}

export function warningOfMissing(url: string, deck: Deck, safe: SafeMode): Diagnostic {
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
  position ??= [...deck.stylesheets, ...deck.scripts].find(({ source }) => source === url)?.position
  const { code, problem } = policyOf(safe).network
    ? { code: 'unreachable', problem: `cannot reach ${url}` }
    : { code: 'not-fetched', problem: `the safe mode "${safe}" does not fetch ${url}` }
  return { severity: 'warning', code, message: `${problem}, so it is missing; save a copy beside the deck`, position }
}
