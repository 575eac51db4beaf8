// The Open Graph tags, from which a chat makes the preview of a link. It reads only the start of the file, so they
// stand first in the head, and the limits here keep them within 4 kB.
import { type Deck, isUrl, type RenderContext } from '@crossdeck/ir'
import { openAsset } from '@crossdeck/ir/internal'
import { pathToUrl } from './assets/assets.js'
import { type Content, h, serialize } from './html.js'

const MOST_BYTES = { address: 900, title: 500, description: 1100 }
const SHOWN_BY_CHATS = /\.(?:png|jpe?g|gif|webp)$/i

type Warn = (code: string, message: string) => undefined

const bytesOf = (text: string) => new TextEncoder().encode(serialize(text)).length

function shortened(text: string, mostBytes: number): string {
  const line = text.replace(/\s+/g, ' ').trim()
  if (bytesOf(line) <= mostBytes) return line
  let kept = ''
  for (const { segment } of new Intl.Segmenter().segment(line)) {
    if (bytesOf(`${kept}${segment}…`) > mostBytes) break
    kept += segment
  }
  return `${kept.trimEnd()}…`
}

function checked(written: string, example: string, warn: Warn): URL | undefined {
  const address = /^https?:\/\/[^/]/i.test(written) && URL.canParse(written) ? new URL(written) : undefined
  // A password would be given away to everyone who gets the page.
  if (!address || address.username || address.password)
    return warn('invalid-value', `must be a public address, such as ${example}`)
  if (bytesOf(address.href) <= MOST_BYTES.address) return address
  return warn('invalid-value', `makes an address of more than ${MOST_BYTES.address} characters`)
}

/** A chat fetches the picture by itself, so one of the author's stays a file, whatever `--assets` says. */
function pictureAddress(source: string, page: URL, context: RenderContext, warn: Warn): URL | undefined {
  const example = 'https://example.org/cover.png'
  const notShown = 'must be a PNG, JPEG, GIF or WebP file'
  if (source === '') return warn('invalid-value', notShown)
  if (isUrl(source)) {
    const address = checked(source, example, warn)
    return address && /\.svg$/i.test(address.pathname) ? warn('invalid-value', notShown) : address
  }
  const asset = openAsset(source, context.files)
  if ('problem' in asset) return warn(asset.code, `cannot be used: ${asset.problem}`)
  if (!SHOWN_BY_CHATS.test(asset.file.path)) return warn('invalid-value', notShown)
  const path = pathToUrl(context.keep(asset.file))
  const foldersUp = path.split('/').filter((name) => name === '..').length
  if (isUrl(path) || path.startsWith('/') || foldersUp > page.pathname.split('/').length - 2)
    return warn('invalid-value', `lies outside the site at ${page.origin}; move it beside the deck`)
  return checked(new URL(path, page).href + asset.suffix, example, warn)
}

/** Nothing for a deck without an address. */
export function linkPreview(deck: Deck, title: string, context: RenderContext): Content {
  const { url, image, description } = deck.meta
  const warnAt =
    (name: string, outcome: string): Warn =>
    (code, message) =>
      void context.warn(code, `:${name}: ${message}; ${outcome}`, deck.attributePositions?.[name])
  const warnOfPicture = warnAt('slides-image', 'a link to the page gets no picture')
  if (url === undefined)
    return image === undefined ? undefined : warnOfPicture('ignored', "needs the page's address in :slides-url:")
  const page = checked(url, 'https://example.org/talk.html', warnAt('slides-url', 'a link to the page gets no preview'))
  if (!page) return undefined
  const picture = image === undefined ? undefined : pictureAddress(image, page, context, warnOfPicture)
  const properties = {
    'og:type': 'website',
    'og:url': page.href,
    'og:title': shortened(title, MOST_BYTES.title),
    'og:description': description && shortened(description, MOST_BYTES.description),
    'og:image': picture?.href,
  }
  return [
    Object.entries(properties).map(([property, content]) => content && h('meta', { property, content })),
    picture && h('meta', { name: 'twitter:card', content: 'summary_large_image' }),
  ]
}
