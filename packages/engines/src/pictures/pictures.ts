import type { SourceFile } from '@crossdeck/ir'
import { type Cache, recall, remember } from '../cache.js'
import { Engine, type Problem } from '../engine.js'

/** A picture in a few pixels. */
export interface PictureSample {
  /** The picture's own width over its height. */
  aspect: number
  columns: number
  /** Red, green, blue and alpha bytes, row by row, in base64. */
  pixels: string
}

export type PictureJob = { sample: Uint8Array } | { draw: Uint8Array; width: number }

const engine = new Engine<PictureJob, PictureSample | Uint8Array>(() => import('./pictures.lazy.js'))

/** Enough of a file's bytes to tell one version of it from another. */
function fingerprint(bytes: Uint8Array): string {
  const stride = Math.ceil(bytes.length / 512)
  return Array.from({ length: 512 }, (_, index) => bytes[index * stride]).join()
}

/** Says what a picture shows where, which decides the colour of text on it. Nothing for a format that it cannot read. */
export async function samplePicture(file: SourceFile, cache: Cache = new Map()): Promise<PictureSample | undefined> {
  const bytes = file.bytes()
  const key = JSON.stringify(['sample', file.identity, bytes.length, fingerprint(bytes)])
  const result = await (recall<ReturnType<typeof engine.run>>(cache, key) ??
    remember(cache, key, engine.run({ sample: bytes })))
  return 'pixels' in result ? result : undefined
}

/** An SVG, WebP or other picture as a PNG of some width. */
export const rasterize = async (picture: Uint8Array, width: number): Promise<Uint8Array | Problem> =>
  (await engine.run({ draw: picture, width })) as Uint8Array | Problem
