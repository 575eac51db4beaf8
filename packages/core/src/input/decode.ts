import { isUtf8 } from 'node:buffer'
import { createRequire } from 'node:module'
import { CrossdeckError } from '@crossdeck/ir'
import type iconv from 'iconv-lite'
import type { Report } from '../report.js'

const SNIFFED_BYTES = 4096
const DECLARATION = /^(?::encoding:[ \t]+([\w-]+)|@charset "([\w-]+)")/m

/** Line ends, a byte-order mark and a final newline make no difference to a text. */
export function normalizeText(text: string): string {
  const lines = text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n')
  return lines === '' || lines.endsWith('\n') ? lines : `${lines}\n`
}

/** The encoding that a file's own `:encoding:` or `@charset` names. */
export function declaredEncoding(bytes: Uint8Array): string | undefined {
  const [, attribute, rule] =
    DECLARATION.exec(Buffer.from(bytes.subarray(0, 16 * SNIFFED_BYTES)).toString('latin1')) ?? []
  return attribute ?? rule
}

/** Decodes UTF-8, UTF-16 and UTF-32 by their signs, anything else as `encoding`, and without that as Windows-1252. */
export function decodeText(bytes: Uint8Array, file: string, encoding: string | undefined, report: Report): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  const wide = wideEncodingOf(buffer)
  if (!wide && buffer.subarray(0, SNIFFED_BYTES).includes(0)) {
    const line = buffer.toString('latin1', 0, buffer.indexOf(0)).split('\n').length
    throw new CrossdeckError('not-a-deck', 'this is a binary file, not text: it has a NUL byte', {
      position: { file, line },
    })
  }
  if (!wide && isUtf8(buffer)) return normalizeText(buffer.toString())

  // Node's own decoder reads Windows-1252 as Latin-1 in some versions.
  const legacy: typeof iconv = createRequire(import.meta.url)('iconv-lite')
  const named = wide ?? declaredEncoding(buffer) ?? encoding
  if (named && legacy.encodingExists(named) && !/^utf-?8$/i.test(named))
    return normalizeText(legacy.decode(buffer, named))

  const line =
    buffer
      .toString('latin1')
      .split(/\r\n?|\n/)
      .findIndex((text) => !isUtf8(Buffer.from(text, 'latin1'))) + 1
  const reason = named && !/^utf-?8$/i.test(named) ? ` and "${named}" is not a known encoding` : ''
  report.warn(
    'encoding',
    `this file is not valid UTF-8${reason}, so it was read as Windows-1252; save it as UTF-8, or name its encoding with :encoding:`,
    { file, line },
  )
  return normalizeText(legacy.decode(buffer, 'windows-1252'))
}

function wideEncodingOf(buffer: Buffer): string | undefined {
  const start = buffer.toString('hex', 0, 4)
  if (start === 'fffe0000' || start === '0000feff') return 'utf-32'
  if (start.startsWith('fffe') || start.startsWith('feff')) return 'utf-16'
  // Without a mark, every other byte of markup and white space is zero.
  const head = buffer.subarray(0, SNIFFED_BYTES)
  const zeros = [0, 1].map((parity) => head.filter((byte, index) => byte === 0 && index % 2 === parity).length)
  const [even = 0, odd = 0] = zeros
  if (
    buffer.length % 2 === 1 ||
    Math.max(even, odd) < head.length / 8 ||
    Math.min(even, odd) > Math.max(even, odd) / 10
  )
    return undefined
  return odd > even ? 'utf-16le' : 'utf-16be'
}
