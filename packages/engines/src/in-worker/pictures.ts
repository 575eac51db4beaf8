import { SAMPLE_GRID } from '@crossdeck/ir'
import { initWasm, Resvg } from '@resvg/resvg-wasm'
import resvgWasm from '@resvg/resvg-wasm/index_bg.wasm'
import { encode as toPng } from 'fast-png'
import { imageSize } from 'image-size'
import type { PictureJob, PictureResult, PictureSample, PixelFormat, Pixels } from '../jobs/picture.js'
import type { Problem } from '../jobs/problem.js'
import { inspectPicture, isMarkup } from '../pictures/inspect.js'
import { withProfileOf } from '../pictures/jpeg.js'
import './image-data.js'
import { outlineIn } from './outline.js'
import { answerWith, asProblem } from './work.js'

const { columns: COLUMNS, rows: ROWS } = SAMPLE_GRID
/** resvg takes single pixels when it scales down, so it draws this much larger, and each cell has several. */
const OVERSAMPLING = 4
/** Enough for the thin letters of a wide logo. */
const OUTLINE_WIDTH = 480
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

// Each takes a while to unpack, and most decks need at most one.
const loadPhotos = () => import('./photos.js')
const loadFonts = () => import('./picture-fonts.js')
const loadWebp = () => import('./webp.js')

const starting = initWasm(resvgWasm)

/** resvg reads PNG, JPEG, GIF and SVG. */
async function readable(bytes: Uint8Array, type: string | undefined): Promise<Uint8Array> {
  if (/^(?:png|jpg|gif|svg)$/.test(type ?? '')) return bytes
  if (type !== 'webp') throw new Error(`it cannot read ${type}`)
  const { data, width, height } = await (await loadWebp()).fromWebp(bytes)
  return toPng({ data, width, height }, { zlib: { level: 1 } })
}

/** Draws a picture at some width, the right way up, and hands the pixels to `use`. */
async function draw<Result>(
  bytes: Uint8Array,
  width: number,
  use: (image: ReturnType<InstanceType<typeof Resvg>['render']>, aspect: number) => Result,
): Promise<Result> {
  const facts = inspectPicture(bytes)
  if (!facts) throw new Error('it is no picture')
  const fitTo = { mode: 'width', value: width } as const
  const turn = ORIENTATIONS[(facts.isTurned ? (imageSize(bytes).orientation ?? 1) : 1) - 1]
  const picture = `<image href="http://picture" width="1" height="1" preserveAspectRatio="none" transform="matrix(${turn})"/>`
  const frame = `<svg xmlns="http://www.w3.org/2000/svg" width="${facts.width}" height="${facts.height}" viewBox="0 0 1 1" preserveAspectRatio="none">${picture}</svg>`
  const source = await readable(bytes, facts.type)
  const drawing =
    facts.type === 'svg' ? new Resvg(source, { fitTo, font: (await loadFonts()).FONTS }) : new Resvg(frame, { fitTo })
  if (facts.type !== 'svg') drawing.resolveImage('http://picture', source)
  const image = drawing.render()
  try {
    return use(image, facts.width / facts.height)
  } finally {
    for (const each of [image, drawing]) each.free()
  }
}

/** At an odd width, so that no regular pattern is always met at the same place. */
const sample = (bytes: Uint8Array): Promise<PictureSample> =>
  draw(bytes, COLUMNS * OVERSAMPLING + 3, ({ pixels, width, height }, aspect) => ({
    aspect,
    columns: COLUMNS,
    pixels: btoa(String.fromCharCode(...cellsOf(pixels, width, height))),
  }))

/**
 * A colour for each cell: in turn one of its darkest and one of its lightest. A mean would make fine stripes look like a
 * calm grey. resvg's colours are multiplied by their alpha, and ours are not.
 */
function cellsOf(pixels: Uint8Array, width: number, height: number): Uint8ClampedArray {
  const cells = new Uint8ClampedArray(COLUMNS * ROWS * 4)
  for (let cell = 0; cell < COLUMNS * ROWS; cell++) {
    const column = cell % COLUMNS
    const row = Math.floor(cell / COLUMNS)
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

async function asJpeg(bytes: Uint8Array, across: number): Promise<Uint8Array> {
  const { pixels, width, height } = await draw(bytes, across, ({ pixels, width, height }) => ({
    pixels,
    width,
    height,
  }))
  // resvg's colours are multiplied by their alpha, so white shows through by what that lacks.
  const onWhite = new Uint8ClampedArray(pixels).map((part, at) => part + 255 - (pixels[at | 3] ?? 255))
  const { toJpeg } = await loadPhotos()
  return withProfileOf(bytes, await toJpeg(new ImageData(onWhite, width, height)))
}

const asPixels = async (bytes: Uint8Array, { type, width }: PixelFormat): Promise<Pixels> => ({
  bytes: await (type === 'jpg' ? asJpeg(bytes, width) : draw(bytes, width, (image) => image.asPng())),
  lostLetters: isMarkup(bytes) ? (await loadFonts()).lostLettersOf(new TextDecoder().decode(bytes)) : [],
})

answerWith(async (job: PictureJob): Promise<PictureResult | Problem> => {
  await starting
  if ('outline' in job) return draw(job.outline, OUTLINE_WIDTH, ({ pixels }) => outlineIn(pixels)).catch(asProblem)
  if ('scale' in job) return (await loadPhotos()).scalePhoto(job.scale, job.width).catch(asProblem)
  return ('sample' in job ? sample(job.sample) : asPixels(job.draw, job.format)).catch(asProblem)
})
