import { builtin } from './node-builtin.js'

/** Unpacks a gzip file whose content should have this size. It throws for one that is damaged, or holds more. */
export const gunzip = (packed: Uint8Array, size: number): Uint8Array =>
  new Uint8Array(builtin('zlib').gunzipSync(packed, { maxOutputLength: size + 1, chunkSize: size + 64 }))
