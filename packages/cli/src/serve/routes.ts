import client from 'embed:./browser/client.ts'
import remoteCss from 'embed:./browser/remote.css'
import remoteScript from 'embed:./browser/remote.ts'
import { timingSafeEqual } from 'node:crypto'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { json } from 'node:stream/consumers'
import type { Backend } from '@crossdeck/core'
import type { Addresses } from './addresses.js'
import type { Build, Builds } from './builds.js'
import { sendDeckFile } from './deck-files.js'
import type { Move, PageSettings } from './messages.js'
import type { Room } from './room.js'
import { type ServeWords, wordsFor } from './words.js'

export interface Site {
  addresses: Addresses
  /** Present when the talk is shared. Without it, only this machine can connect, and every page has the notes. */
  token: string | undefined
  /** Where a shared talk's audience follows. It is known once the server listens. */
  address?: PageSettings['address']
  backends: Backend[]
  main: Backend
  builds: Builds
  room: Room
}

const LARGEST_BODY = 4096
const headIn = ({ lang, dir }: ServeWords) =>
  `<!DOCTYPE html><html lang="${lang}" dir="${dir}"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">`

/**
 * `/BACKEND/` is a deck, with its files, `.events` and `.place` below it. The same paths below `/presenter/TOKEN` have
 * the notes and may steer, and `/presenter/TOKEN/` itself is the remote control.
 */
export async function respond(request: IncomingMessage, response: ServerResponse, site: Site): Promise<void> {
  const end = (status: number, body = '', type = 'text/plain') =>
    void response.writeHead(status, { 'content-type': `${type}; charset=utf-8` }).end(body)
  const redirect = (location: string) => void response.writeHead(302, { location }).end()
  response
    .setHeader('cache-control', 'no-store')
    .setHeader('x-content-type-options', 'nosniff')
    .setHeader('cross-origin-resource-policy', 'same-origin')
  if (!isFromHere(request, site.addresses)) return end(403, 'This server answers only at its own address.')

  const url = new URL(request.url ?? '/', 'http://localhost')
  const parts = url.pathname.split('/').slice(1).map(decodeURIComponent)
  const isPresenter = parts[0] === 'presenter'
  if (isPresenter && !isToken(parts.splice(0, 2)[1], site.token))
    return end(403, "This is not the presenter's address.")
  const [name, ...rest] = parts
  const file = rest.join('/')
  const backend = site.backends.find((each) => each.name === name)

  if (file === '.place' && request.method === 'POST') {
    if (!isPresenter) return end(403, 'Only the presenter can steer.')
    const move = Number(request.headers['content-length']) <= LARGEST_BODY ? readMove(await json(request)) : undefined
    if (!move) return end(400)
    const newer = site.room.steer(move)
    return newer ? end(409, JSON.stringify(newer), 'application/json') : end(204)
  }
  if (request.method !== 'GET' && request.method !== 'HEAD') return end(405)
  if (name === undefined || (backend && rest.length === 0)) return redirect(`${url.pathname}/${url.search}`)
  if (name === '' && rest.length === 0)
    return isPresenter ? end(200, await remotePage(site), 'text/html') : redirect(`/${site.main.name}/${url.search}`)
  if (!backend) return end(404, 'Not found.')

  const variant = { backend, withNotes: isPresenter || !site.token }
  const isRemote = isPresenter && url.searchParams.has('remote')
  if (file === '.events')
    return site.room.join(response, {
      ...variant,
      seesProblems: !site.token || isRemote,
      // The remote control holds a second copy of the deck, which only a reload renews.
      takesEdits: !isRemote,
    })
  const build = await site.builds.get(variant)
  if (file === '') return end(200, await deckPage(build, isPresenter, site), 'text/html')
  sendDeckFile(request, response, build.result, file)
}

/** Another site's page may make the browser call here, under that site's `Origin` or, by DNS rebinding, its `Host`. */
function isFromHere({ headers: { host = '', origin } }: IncomingMessage, addresses: Addresses): boolean {
  return (
    addresses.isOwn(host.toLowerCase().replace(/:\d+$/, '')) && (origin === undefined || origin === `http://${host}`)
  )
}

function isToken(given = '', token: string | undefined): boolean {
  const offered = Buffer.from(given)
  const expected = Buffer.from(token ?? '')
  return token !== undefined && offered.length === expected.length && timingSafeEqual(offered, expected)
}

function readMove(body: unknown): Move | undefined {
  const { id, slide, step, turns, isBlank, from, sequence, after }: Record<string, unknown> = Object(body)
  const isIndex = (value: unknown): value is number => Number.isSafeInteger(value) && Number(value) >= 0
  if (!isIndex(slide) || !isIndex(step)) return undefined
  const order = isIndex(sequence) && isIndex(after) ? { sequence, after } : {}
  return {
    id: String(id ?? ''),
    slide,
    step,
    ...(isIndex(turns) && { turns }),
    isBlank: isBlank === true,
    from: String(from ?? ''),
    ...order,
  }
}

const settingsScript = (settings: Partial<PageSettings>) =>
  `<script type="application/json" id="crossdeck-live">${JSON.stringify(settings).replaceAll('<', '\\u003c')}</script>`

async function deckPage({ result, version }: Build, steers: boolean, { address, token }: Site): Promise<string> {
  const words = await wordsFor(result)
  const addition = `${settingsScript({ version, steers, address, words })}<script>${client}</script>`
  const built = result
    ? result.html || Buffer.from(result.files[0].content).toString()
    : `${headIn(words)}<title>crossdeck</title><body><p>The deck is not ready yet.</p></body>`
  // First in the page, as a window's listeners run in the order in which they were added.
  const page = built.includes('<head>') ? built.replace('<head>', () => `<head>${addition}`) : built + addition
  // The deck's own script must know.
  const shared = `<meta name="crossdeck-shared" content="${steers ? 'presenter' : 'audience'}">`
  return token ? page.replace('<head>', `<head>${shared}`) : page
}

async function remotePage({ main: backend, builds }: Site): Promise<string> {
  const words = await wordsFor((await builds.get({ backend, withNotes: true })).result)
  return `${headIn(words)}<title>${words.presenter}</title>${settingsScript({ words })}<base href="${backend.name}/"><style>${remoteCss}</style><body data-deck="?preview"><script>${remoteScript}</script></body>`
}
