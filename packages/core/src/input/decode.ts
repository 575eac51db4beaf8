import { CrossdeckError } from '@crossdeck/ir'
import { decodeAs } from '@crossdeck/platform'
import { detectEncoding } from '@crossdeck/platform/internal'
import type { Report } from '../report.js'

/** So much of a file tells what kind it is. */
const HEAD_BYTES = 4096
const DECLARATION = /^(?::encoding:[ \t]+([\w-]+)|@charset "([\w-]+)")/m
const UNREADABLE = '\ufffd'

/** Line ends, a byte-order mark and a final newline make no difference to a text. */
export function normalizeText(text: string): string {
  const lines = text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n')
  return lines === '' || lines.endsWith('\n') ? lines : `${lines}\n`
}

const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes)
    return true
  } catch (error) {
    if (error instanceof TypeError) return false
    throw error
  }
}

/** The encoding that a file's own `:encoding:` or `@charset` names. */
export function declaredEncoding(bytes: Uint8Array): string | undefined {
  const [, attribute, rule] = DECLARATION.exec(new TextDecoder().decode(bytes.subarray(0, 16 * HEAD_BYTES))) ?? []
  return attribute ?? rule
}

/** Reads UTF-8, UTF-16 and UTF-32 as such, anything else as `encoding`, and without that as Windows-1252. */
export function decodeText(bytes: Uint8Array, file: string, encoding: string | undefined, report: Report): string {
  const head = bytes.subarray(0, HEAD_BYTES)
  const utf8 = normalizeText(new TextDecoder().decode(bytes))
  if (!head.includes(0) && isUtf8(bytes)) return utf8

  const wide = wideEncodingOf(head)
  const lineWith = (character: string) => ({ file, line: utf8.slice(0, utf8.indexOf(character)).split('\n').length })
  if (!wide && head.includes(0))
    throw new CrossdeckError('not-a-deck', 'this is a binary file, not text: it has a NUL byte', {
      position: lineWith('\0'),
    })

  const declared = wide ?? declaredEncoding(bytes) ?? encoding
  const named = declared && !/^utf-?8$/i.test(declared) ? declared : undefined
  const text = named && decodeAs(named, bytes)
  if (text !== undefined) return normalizeText(text)

  // Another encoding hardly ever spells valid UTF-8 by chance.
  if (!named && count(utf8, /\ufffd/g) <= count(utf8, /[^\0-\x7f]/gu) / 2) {
    const message = `this line has a byte that is not UTF-8, shown as "${UNREADABLE}"; type that character again`
    for (const [index, line] of utf8.split('\n').entries())
      if (line.includes(UNREADABLE)) report.warn('encoding', message, { file, line: index + 1 })
    return utf8
  }
  const reason = named ? ` and "${named}" is not a known encoding` : ''
  report.warn(
    'encoding',
    `this file is not valid UTF-8${reason}, so it was read as Windows-1252; save it as UTF-8, or name its encoding with :encoding:`,
    lineWith(UNREADABLE),
  )
  return normalizeText(decodeAs('windows-1252', bytes) ?? '')
}

/** Only the detector's word on UTF-16 and UTF-32 counts. Among the others, one umlaut is too little for it to go by. */
function wideEncodingOf(head: Uint8Array): string | undefined {
  const detected = detectEncoding(head) ?? ''
  if (detected.startsWith('UTF-16')) return detected
  if (!head.includes(0) || head.length % 2 === 1) return undefined
  // It knows UTF-16 only by its mark. Without one, that is the reading in which markup and white space come out as such.
  return ['UTF-16LE', 'UTF-16BE', 'UTF-32LE', 'UTF-32BE'].find((name) => {
    const text = decodeAs(name, head) ?? ''
    return !text.includes('\0') && (name === detected || count(text, /[\t-\xff]/g) >= text.length / 4)
  })
}
