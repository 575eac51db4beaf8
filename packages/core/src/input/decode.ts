import { CrossdeckError } from '@crossdeck/ir'
import { decodeAs } from '@crossdeck/platform'
import type { Report } from '../report.js'

const SNIFFED_BYTES = 4096
const DECLARATION = /^(?::encoding:[ \t]+([\w-]+)|@charset "([\w-]+)")/m

/** Line ends, a byte-order mark and a final newline make no difference to a text. */
export function normalizeText(text: string): string {
  const lines = text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n')
  return lines === '' || lines.endsWith('\n') ? lines : `${lines}\n`
}

const LINE_FEED = 10

/** The text, unless the bytes are not valid UTF-8. */
function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch (error) {
    if (error instanceof TypeError) return undefined
    throw error
  }
}

/** The encoding that a file's own `:encoding:` or `@charset` names. */
export function declaredEncoding(bytes: Uint8Array): string | undefined {
  const [, attribute, rule] = DECLARATION.exec(new TextDecoder().decode(bytes.subarray(0, 16 * SNIFFED_BYTES))) ?? []
  return attribute ?? rule
}

/** Decodes UTF-8, UTF-16 and UTF-32 by their signs, anything else as `encoding`, and without that as Windows-1252. */
export function decodeText(bytes: Uint8Array, file: string, encoding: string | undefined, report: Report): string {
  const wide = wideEncodingOf(bytes)
  if (!wide && bytes.subarray(0, SNIFFED_BYTES).includes(0)) {
    const line = bytes.subarray(0, bytes.indexOf(0)).filter((byte) => byte === LINE_FEED).length + 1
    throw new CrossdeckError('not-a-deck', 'this is a binary file, not text: it has a NUL byte', {
      position: { file, line },
    })
  }
  const unicode = wide ? undefined : asUtf8(bytes)
  if (unicode !== undefined) return normalizeText(unicode)

  const declared = wide ?? declaredEncoding(bytes) ?? encoding
  const named = declared && !/^utf-?8$/i.test(declared) ? declared : undefined
  const text = named ? decodeAs(named, bytes) : undefined
  if (text !== undefined) return normalizeText(text)

  const lines = normalizeText(new TextDecoder().decode(bytes)).split('\n')
  const position = { file, line: lines.findIndex((line) => line.includes('\ufffd')) + 1 }
  // Another encoding hardly ever spells valid UTF-8 by chance.
  const beyondAscii = lines.join('').match(/[^\0-\x7f]/gu) ?? []
  if (!named && beyondAscii.filter((character) => character === '\ufffd').length <= beyondAscii.length / 2) {
    for (const [index, line] of lines.entries())
      if (line.includes('\ufffd'))
        report.warn(
          'encoding',
          'this line has a byte that is not UTF-8, shown as "\ufffd"; type that character again',
          { file, line: index + 1 },
        )
    return lines.join('\n')
  }
  const reason = named ? ` and "${named}" is not a known encoding` : ''
  report.warn(
    'encoding',
    `this file is not valid UTF-8${reason}, so it was read as Windows-1252; save it as UTF-8, or name its encoding with :encoding:`,
    position,
  )
  return normalizeText(decodeAs('windows-1252', bytes) ?? '')
}

function wideEncodingOf(bytes: Uint8Array): string | undefined {
  const startsWith = (...mark: number[]) => mark.every((byte, index) => bytes[index] === byte)
  if (startsWith(0xff, 0xfe, 0, 0)) return 'utf-32le'
  if (startsWith(0, 0, 0xfe, 0xff)) return 'utf-32be'
  if (startsWith(0xff, 0xfe)) return 'utf-16le'
  if (startsWith(0xfe, 0xff)) return 'utf-16be'
  // Without a mark, every other byte of markup and white space is zero.
  const head = bytes.subarray(0, SNIFFED_BYTES)
  const zeros = [0, 1].map((parity) => head.filter((byte, index) => byte === 0 && index % 2 === parity).length)
  const [even = 0, odd = 0] = zeros
  if (bytes.length % 2 === 1 || Math.max(even, odd) < head.length / 8 || Math.min(even, odd) > Math.max(even, odd) / 10)
    return undefined
  return odd > even ? 'utf-16le' : 'utf-16be'
}
