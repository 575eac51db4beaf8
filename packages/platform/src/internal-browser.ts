// What the library uses of the entry `internal`, in a browser.
import { gunzipSync } from 'fflate'

export { detect as detectEncoding } from 'chardet'

export const gunzip = (packed: Uint8Array, size: number): Uint8Array =>
  gunzipSync(packed, { out: new Uint8Array(size) })

/** A browser has no packages to look among. */
export const loadPeer = (_name: string): unknown => undefined
