import webpWasm from '@jsquash/webp/codec/dec/webp_dec.wasm'
import decodeWebp, { init as startWebp } from '@jsquash/webp/decode.js'
import { initWasm, Resvg } from '@resvg/resvg-wasm'
import resvgWasm from '@resvg/resvg-wasm/index_bg.wasm'
import { encode as toPng } from 'fast-png'
import { imageSize } from 'image-size'
import type { Problem } from '../engine.js'
import type { PictureJob, PictureSample } from '../pictures/pictures.js'
import { answerWith } from './work.js'

const [COLUMNS, ROWS] = [32, 18]
/** resvg takes single pixels when it scales down, so it draws this much larger, and the mean is taken. */
const OVERSAMPLING = 4
/** What each EXIF orientation does to a square of side 1. */
const ORIENTATIONS = [
  '1 0 0 1 0 0',
  '-1 0 0 1 1 0',
  '-1 0 0 -1 1 1',
  '1 0 0 -1 0 1',
  '0 1 1 0 0 0',
  '0 1 -1 0 1 0',
  '0 -1 -1 0 1 1',
  '0 -1 1 0 0 1',
]

const starting = initWasm(resvgWasm)
// Node has none, and the WebP decoder gives its result as one.
globalThis.ImageData ??= class {
  constructor(
    readonly data: Uint8ClampedArray,
    readonly width: number,
    readonly height: number,
  ) {}
} as unknown as typeof ImageData

/** resvg reads PNG, JPEG, GIF and SVG. */
async function readable(bytes: Uint8Array, type: string | undefined): Promise<Uint8Array> {
  if (/^(?:png|jpg|gif|svg)$/.test(type ?? '')) return bytes
  if (type !== 'webp') throw new Error(`it cannot read ${type}`)
  await startWebp({ wasmBinary: webpWasm, locateFile: (name: string) => name })
  const { data, width, height } = await decodeWebp(bytes.slice().buffer)
  return toPng({ data, width, height }, { zlib: { level: 1 } })
}

async function sample(bytes: Uint8Array): Promise<PictureSample> {
  const { width, height, type, orientation = 1 } = imageSize(bytes)
  const [across, down] = [COLUMNS * OVERSAMPLING, ROWS * OVERSAMPLING]
  const picture = `<image href="http://picture" width="1" height="1" preserveAspectRatio="none" transform="matrix(${ORIENTATIONS[orientation - 1]})"/>`
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${across}" height="${down}" viewBox="0 0 1 1" preserveAspectRatio="none">${picture}</svg>`
  const source = await readable(bytes, type)
  // An SVG is drawn as itself, at its own ratio.
  const drawing = type === 'svg' ? new Resvg(source, { fitTo: { mode: 'width', value: across } }) : new Resvg(svg)
  if (type !== 'svg') drawing.resolveImage('http://picture', source)
  const image = drawing.render()
  const means = meansOf(image.pixels, image.width, image.height)
  for (const each of [image, drawing]) each.free()
  return {
    aspect: orientation > 4 ? height / width : width / height,
    columns: COLUMNS,
    pixels: btoa(String.fromCharCode(...means)),
  }
}

/** The mean of each cell. resvg's colours are multiplied by their alpha, and ours are not. */
function meansOf(pixels: Uint8Array, width: number, height: number): Uint8ClampedArray {
  const means = new Uint8ClampedArray(COLUMNS * ROWS * 4)
  for (let cell = 0; cell < COLUMNS * ROWS; cell++) {
    const spots = Array.from({ length: OVERSAMPLING ** 2 }, (_, spot) => {
      const x = ((cell % COLUMNS) + (spot % OVERSAMPLING) / OVERSAMPLING) / COLUMNS
      const y = (Math.floor(cell / COLUMNS) + Math.floor(spot / OVERSAMPLING) / OVERSAMPLING) / ROWS
      return (Math.floor(y * height) * width + Math.floor(x * width + 1e-6)) * 4
    })
    const sum = (part: number) => spots.reduce((total, at) => total + (pixels[at + part] ?? 0), 0)
    means.set([...[0, 1, 2].map((part) => (255 * sum(part)) / (sum(3) || 1)), sum(3) / spots.length], cell * 4)
  }
  return means
}

answerWith(async (job: PictureJob): Promise<PictureSample | Problem> => {
  await starting
  return sample(job.sample).catch((error) => ({ problem: String(error) }))
})
