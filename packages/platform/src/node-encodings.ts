// Both packages are loaded only for a file that is not UTF-8, and a bundle does not take them along.
import { createRequire } from 'node:module'
import type chardet from 'chardet'
import type iconv from 'iconv-lite'
import type { Platform } from './contract.js'
import { unlessRefused } from './node-refusals.js'

const load = (name: string) => unlessRefused(() => createRequire(import.meta.url)(name))

/** The likeliest encoding, such as `UTF-16LE`. */
export function detectEncoding(bytes: Uint8Array): string | null {
  const detector: typeof chardet | undefined = load('chardet')
  return detector?.detect(bytes) ?? null
}

export const decodeAs: Platform['decodeAs'] = (encoding, bytes) => {
  // It knows more encodings than Node does.
  const legacy: typeof iconv | undefined = load('iconv-lite')
  // Unless it streams, Node's own decoder reads Windows-1252 as Latin-1 in some versions.
  if (!legacy) return unlessRefused(() => new TextDecoder(encoding).decode(bytes, { stream: true }))
  return legacy.encodingExists(encoding) ? legacy.decode(Buffer.from(bytes), encoding) : undefined
}
