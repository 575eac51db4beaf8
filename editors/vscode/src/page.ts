import pageCss from 'embed:./browser/page.css'
import pageScript from 'embed:./browser/page.ts'
import { randomBytes } from 'node:crypto'

export const EMPTY_PAGE = '<!DOCTYPE html><html><head></head><body></body></html>'

/**
 * A deck's page with our script in it. Without trust the server has left the deck's own scripts out. The page then also
 * refuses any that is not marked here, and all that is remote.
 */
export function pageForWebview(html: string, isTrusted: boolean, ownOrigin: string): string {
  const nonce = `n${randomBytes(16).toString('hex')}`
  const policy = isTrusted
    ? `default-src 'unsafe-inline' 'unsafe-eval' data: blob: http: https: ${ownOrigin}`
    : `default-src data: blob: ${ownOrigin}; script-src 'nonce-${nonce}'; style-src 'unsafe-inline'; object-src 'none'; frame-src 'none'`
  const head = `<meta http-equiv="Content-Security-Policy" content="${policy}"><style>${pageCss}</style><script>${pageScript}</script>`
  const page = html.replace('<head>', (tag) => tag + head)
  return isTrusted ? page : page.replaceAll('<script>', `<script nonce=${nonce}>`)
}
