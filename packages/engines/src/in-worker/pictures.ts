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
/** resvg takes single pixels when it scales down, so it draws this much larger, and each cell has several. */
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
  // Odd sizes, so that no regular pattern is always met at the same place.
  const [across, down] = [COLUMNS * OVERSAMPLING + 3, ROWS * OVERSAMPLING + 1]
  const picture = `<image href="http://picture" width="1" height="1" preserveAspectRatio="none" transform="matrix(${ORIENTATIONS[orientation - 1]})"/>`
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${across}" height="${down}" viewBox="0 0 1 1" preserveAspectRatio="none">${picture}</svg>`
  const source = await readable(bytes, type)
  // An SVG is drawn as itself, at its own ratio.
  const drawing = type === 'svg' ? new Resvg(source, { fitTo: { mode: 'width', value: across } }) : new Resvg(svg)
  if (type !== 'svg') drawing.resolveImage('http://picture', source)
  const image = drawing.render()
  const cells = cellsOf(image.pixels, image.width, image.height)
  for (const each of [image, drawing]) each.free()
  return {
    aspect: orientation > 4 ? height / width : width / height,
    columns: COLUMNS,
    pixels: btoa(String.fromCharCode(...cells)),
  }
}

/**
 * A colour for each cell: in turn one of its darkest and one of its lightest. A mean would make fine stripes look like a
 * calm grey. resvg's colours are multiplied by their alpha, and ours are not.
 */
function cellsOf(pixels: Uint8Array, width: number, height: number): Uint8ClampedArray {
  const cells = new Uint8ClampedArray(COLUMNS * ROWS * 4)
  for (let cell = 0; cell < COLUMNS * ROWS; cell++) {
    const [column, row] = [cell % COLUMNS, Math.floor(cell / COLUMNS)]
    const spots = Array.from({ length: OVERSAMPLING ** 2 }, (_, spot) => {
      const x = Math.floor(((column + (spot % OVERSAMPLING) / OVERSAMPLING) / COLUMNS) * width)
      const y = Math.floor(((row + Math.floor(spot / OVERSAMPLING) / OVERSAMPLING) / ROWS) * height)
      const [red = 0, green = 0, blue = 0, alpha = 0] = pixels.subarray((y * width + x) * 4)
      return {
        lightness: red + 2 * green + blue,
        colour: [...[red, green, blue].map((part) => (255 * part) / (alpha || 1)), alpha],
      }
    }).sort((a, b) => a.lightness - b.lightness)
    cells.set(spots.at((column + row) % 2 ? 2 : -3)?.colour ?? [], cell * 4)
  }
  return cells
}

answerWith(async (job: PictureJob): Promise<PictureSample | Problem> => {
  await starting
  return sample(job.sample).catch((error) => ({ problem: String(error) }))
})
