// All uses of a picture's URL share one clock, which no script can set. Only another URL starts from the beginning.
import { create, settled } from '../dom.js'

const MAY_MOVE = /^blob:|^data:image\/(?:gif|svg|webp|apng)|^(?!data:)[^?#]*\.(?:gif|svg|webp|apng)(?:$|[?#])/i
const SIGNS_OF_MOTION: Record<string, RegExp> = {
  'image/gif': /^GIF/,
  'image/apng': /acTL/,
  'image/webp': /ANMF/,
  'image/svg+xml': /<(?:\w+:)?(?:animate|set\b)|@keyframes/,
}

const contents = new Map<string, Promise<Blob | undefined>>()
let copies = 0

/** A script may read neither a file on a disk nor one on another site. */
const isReadable = (url: string) =>
  /^(?:data|blob):/.test(url) || (url.startsWith('http') && url.startsWith(`${location.origin}/`))

async function readIfMoving(url: string): Promise<Blob | undefined> {
  const blob = await (await fetch(url, { cache: 'force-cache' })).blob()
  const sign = SIGNS_OF_MOTION[blob.type.split(';')[0] ?? '']
  return sign?.test(await blob.text()) ? blob : undefined
}

/** Each picture is read once. One that cannot be fetched is left as it is. */
function movingContentOf(url: string): Promise<Blob | undefined> {
  const content = contents.get(url) ?? readIfMoving(url).catch(() => undefined)
  contents.set(url, content)
  return content
}

/** False for a picture that is taken to stand still. The URL is absolute. */
export async function mayMove(url: string): Promise<boolean> {
  if (!MAY_MOVE.test(url)) return false
  // Most WebP files are photos, and too large to load again on the chance.
  return isReadable(url) ? (await movingContentOf(url)) !== undefined : !/\.webp/i.test(url)
}

async function otherUrlOf(url: string): Promise<string> {
  const other = new URL(url)
  const content = isReadable(url) && (await movingContentOf(url))
  if (content) return URL.createObjectURL(new Blob([content], { type: content.type })) + other.hash
  other.searchParams.set('copy', String(++copies))
  return other.href
}

/** Another URL for a moving picture, once that has loaded. Nothing for one that stands still, or fails to load. */
export async function freshCopyOf(written: string): Promise<string | undefined> {
  const url = MAY_MOVE.test(written) ? create('a', { href: written }).href : ''
  if (!(await mayMove(url))) return undefined
  const copy = create('img', { src: await otherUrlOf(url) })
  await settled(copy)
  return copy.naturalWidth > 0 ? copy.src : undefined
}
