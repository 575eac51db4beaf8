import pngWasm from '@jsquash/png/codec/pkg/squoosh_png_bg.wasm'
import decodePng, { init as startPng } from '@jsquash/png/decode.js'
import webpWasm from '@jsquash/webp/codec/dec/webp_dec.wasm'
import decodeWebp, { init as startWebp } from '@jsquash/webp/decode.js'
import { decode as decodeBmp } from 'bmpimagejs'
import { GifReader } from 'omggif'
import type { RecastJob } from '../../jobs/recast.js'
import { withProfileOf } from '../../pictures/jpeg.js'
import '../image-data.js'
import { fromJpeg, toJpeg } from '../photos.js'
import { answerWith, asProblem } from '../work.js'
import { changed, isOpaque } from './changes.js'
import { croppedAnimation, frameOf } from './gif.js'
import { toPng } from './png.js'
import { fromTiff } from './tiff.js'

/** It has been compressed once already. Trellis quantisation would take three times as long. */
const JPEG = { quality: 90, baseline: true }
/** A photo as a PNG is ten times as large, so it gets only the pixels that fill a usual screen. */
const LONGEST_PHOTO_AS_PNG = 1600

const DECODERS: Record<string, (bytes: Uint8Array) => ImageData | Promise<ImageData>> = {
  jpg: fromJpeg,
  tiff: fromTiff,
  gif: (bytes) => frameOf(new GifReader(bytes), 0),
  async png(bytes) {
    await startPng(pngWasm)
    return decodePng(bytes.slice().buffer)
  },
  async webp(bytes) {
    await startWebp({ wasmBinary: webpWasm, locateFile: (name: string) => name })
    return decodeWebp(bytes.slice().buffer)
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
  if (isOpaque(image)) return withProfileOf(bytes, await toJpeg(image, JPEG))
  return toPng(await changed(image, { longestSide: LONGEST_PHOTO_AS_PNG }))
}

answerWith((job: RecastJob) => recast(job).catch(asProblem))
