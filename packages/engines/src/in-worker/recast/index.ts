import pngWasm from '@jsquash/png/codec/pkg/squoosh_png_bg.wasm'
import decodePng, { init as startPng } from '@jsquash/png/decode.js'
import { decode as decodeBmp } from 'bmpimagejs'
import { GifReader } from 'omggif'
import type { RecastJob } from '../../jobs/recast.js'
import { withProfileOf } from '../../pictures/jpeg.js'
import '../image-data.js'
import { answerWith, asProblem } from '../work.js'
import { changed, isOpaque } from './changes.js'
import { croppedAnimation, frameOf } from './gif.js'
import { toPng } from './png.js'

/** Higher than for a photo that is scaled down, as it has been compressed once already at this size. */
const JPEG = { quality: 85, baseline: true }
/** A photo as a PNG is ten times as large, so it gets fewer pixels. */
const SIDE_OF_PHOTO_AS_PNG = 1000

/** Most decks need only PNG, and unpacking the other codecs takes longer than a crop. */
const DECODERS: Record<string, (bytes: Uint8Array) => ImageData | Promise<ImageData>> = {
  jpg: async (bytes) => (await import('../photos.js')).fromJpeg(bytes),
  tiff: async (bytes) => (await import('./tiff.js')).fromTiff(bytes),
  webp: async (bytes) => (await import('../webp.js')).fromWebp(bytes),
  gif: (bytes) => frameOf(new GifReader(bytes), 0),
  async png(bytes) {
    await startPng(pngWasm)
    return decodePng(bytes.slice().buffer)
  },
  bmp(bytes) {
    const { pixels, width, height } = decodeBmp(bytes.slice().buffer)
    return new ImageData(new Uint8ClampedArray(pixels), width, height)
  },
}

async function recast({ bytes, type, changes }: RecastJob): Promise<Uint8Array> {
  const gif = type === 'gif' ? new GifReader(bytes) : undefined
  if (gif && gif.numFrames() > 1) return changes.crop ? croppedAnimation(gif, bytes, changes.crop) : bytes
  const decode = DECODERS[type]
  if (!decode) throw new Error(`its format is ${type}`)
  const image = await changed(await decode(bytes), changes)
  if (type !== 'jpg') return toPng(image, type === 'png' ? bytes : undefined)
  const { toJpeg } = await import('../photos.js')
  if (isOpaque(image)) return withProfileOf(bytes, await toJpeg(image, JPEG))
  return toPng(await changed(image, { neededSide: SIDE_OF_PHOTO_AS_PNG }))
}

answerWith((job: RecastJob) => recast(job).catch(asProblem))
