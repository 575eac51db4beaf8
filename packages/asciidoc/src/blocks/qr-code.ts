// `qrcode::text[]` and `[qrcode]` blocks, as a picture whose caption is the link.
import type { AbstractBlock } from '@asciidoctor/core'
import { isHarmlessUrl } from '@crossdeck/ir'
import { QR_CODE } from '@crossdeck/ir/internal'
import type { DraftInline } from '@crossdeck/passes/internal'
import { toBase64 } from '@crossdeck/platform'
import { attribute } from '../attributes.js'
import { readSize } from '../inline/images.js'
import type { State } from '../state.js'
import type { LowerBlock } from './blocks.js'
import { textOf } from './foreign.js'

/** Beyond this version, which holds 192 bytes, the squares are too small for a phone at the back of a room. */
const DENSEST_VERSION = 8
/** In characters. A short link is large enough to be typed, and a long one must not make all of the slide's text shrink. */
const LENGTHS = { short: 48, long: 80 }
/** asciidoctor-diagram has these where a picture has its alt text. */
const FORMATS = ['png', 'svg']
const LEFT_TO_RIGHT_MARK = '\u200e'

export const lowerQrCode: LowerBlock = async (node, common, state) => {
  const text = (attribute(node, 'source-file') ?? (await textOf(node, state))?.text ?? '').trim()
  if (!text) {
    state.warn('invalid-value', 'this QR code has no text, so it is left out; write qrcode::https://example.org[]')
    return []
  }
  const source = await sourceOf(text, state)
  if (!source) return { type: 'paragraph', ...common, inlines: [shown(text)] }

  const { title, roles = [] } = common
  const size = text.length <= LENGTHS.short ? 'big' : text.length > LENGTHS.long ? 'small' : undefined
  const caption: DraftInline = size ? { type: 'span', roles: [size], inlines: [shown(text)] } : shown(text)
  // Below a title that runs from right to left, a slash at the end would go to the start.
  const end: DraftInline[] = isAddress(text) && /\W$/.test(text) ? [{ type: 'text', value: LEFT_TO_RIGHT_MARK }] : []
  return {
    type: 'image',
    ...common,
    ...readSize(node, state),
    roles: [...roles, QR_CODE.role],
    source,
    alt: altOf(node) ?? `QR code: ${text}`,
    title: title ? [...title, { type: 'lineBreak' }, caption, ...end] : [caption],
    titleDirection: !title && isAddress(text) ? 'ltr' : undefined,
  }
}

/** Only what a click can safely open. A phone also knows texts such as `WIFI:S:Guests;;`. */
const isAddress = (text: string) => URL.canParse(text) && isHarmlessUrl(text) && !/\s/.test(text)

function shown(text: string): DraftInline {
  const words: DraftInline = { type: 'text', value: text }
  return isAddress(text) ? { type: 'link', url: text, inlines: [words] } : words
}

function altOf(node: AbstractBlock): string | undefined {
  const first = node.hasAttribute('source-file') ? attribute(node, 1) : undefined
  return attribute(node, 'alt') ?? (first && !FORMATS.includes(first) ? first : undefined)
}

async function sourceOf(text: string, state: State): Promise<string | undefined> {
  const picture = (await import('./qr-picture.lazy.js')).default(text)
  const advice = 'use a shorter text, such as a short link'
  if (!picture)
    return void state.warn(
      'left-out',
      `no QR code holds ${text.length} characters, so only the text is shown; ${advice}`,
    )
  if (picture.version > DENSEST_VERSION)
    state.warn('invalid-value', `this QR code is too dense to be scanned from the back of a room; ${advice}`)
  return `data:image/png;base64,${toBase64(picture.png)}`
}
