import type { Size } from '../../jobs/picture.js'
import type { Changes, Crop, Recolouring } from '../../jobs/recast.js'
import { Mean } from './mean.js'

const MOST_PIXELS = 200e6
/** How far a colour may be from the one that becomes transparent. A JPEG's white is not quite even. */
const TOLERANCE = 8

function blank(width: number, height: number): ImageData {
  if (width * height > MOST_PIXELS) throw new Error(`it would have more than ${MOST_PIXELS / 1e6} million pixels`)
  return new ImageData(new Uint8ClampedArray(width * height * 4), width, height)
}

export const wholePixelsOf = ({ data }: ImageData): Uint32Array =>
  new Uint32Array(data.buffer, data.byteOffset, data.length / 4)

export function isOpaque({ data }: ImageData): boolean {
  for (let at = 3; at < data.length; at += 4) if (data[at] !== 255) return false
  return true
}

/** The pixels that a crop leaves. */
export function windowOf({ width, height }: Size, { left, top, right, bottom }: Crop): Size & { x: number; y: number } {
  const [x, y] = [Math.round(left * width), Math.round(top * height)]
  return {
    x,
    y,
    width: Math.max(1, Math.round((1 - right) * width) - x),
    height: Math.max(1, Math.round((1 - bottom) * height) - y),
  }
}

function cropped(image: ImageData, crop: Crop): ImageData {
  const { x, y, width, height } = windowOf(image, crop)
  const result = blank(width, height)
  const [from, to] = [wholePixelsOf(image), wholePixelsOf(result)]
  const [first, end] = [Math.max(x, 0), Math.min(x + width, image.width)]
  for (let row = Math.max(y, 0); first < end && row < Math.min(y + height, image.height); row++)
    to.set(from.subarray(row * image.width + first, row * image.width + end), (row - y) * width + first - x)
  return result
}

/** It keeps its longer side. */
async function stretched(image: ImageData, aspect: number): Promise<ImageData> {
  const { resized } = await import('../photos.js')
  const longer = Math.max(image.width, image.height)
  const side = (part: number) => Math.max(1, Math.round(longer * Math.min(part, 1)))
  return resized(image, side(aspect), side(1 / aspect), !isOpaque(image))
}

/** Each square of pixels becomes its mean, which takes a fraction of the time of scaling to any size. */
function shrunk(image: ImageData, factor: number): ImageData {
  if (factor < 2) return image
  const { data, width, height } = image
  const result = blank(Math.ceil(width / factor), Math.ceil(height / factor))
  const mean = new Mean(data)
  for (let top = 0, to = 0; top < height; top += factor)
    for (let left = 0; left < width; left += factor, to += 4) {
      const [right, bottom] = [Math.min(left + factor, width), Math.min(top + factor, height)]
      const weight = 1 / ((right - left) * (bottom - top))
      for (let y = top; y < bottom; y++) for (let x = left; x < right; x++) mean.add(4 * (y * width + x), weight)
      mean.moveTo(result.data, to)
    }
  return result
}

function recolour({ data }: ImageData, { clear, tones, brightness = 0, contrast = 0, opacity = 1 }: Recolouring): void {
  const slope = contrast > 0 ? 1 / Math.max(1 - contrast, 0.01) : 1 + contrast
  for (let at = 0; at < data.length; at += 4) {
    const lightness = (0.3 * (data[at] ?? 0) + 0.59 * (data[at + 1] ?? 0) + 0.11 * (data[at + 2] ?? 0)) / 255
    let isClear = clear !== undefined
    for (let part = 0; part < 3; part++) {
      const old = data[at + part] ?? 0
      isClear &&= Math.abs(old - (clear?.[part] ?? 0)) <= TOLERANCE
      const toned = tones ? (tones[0][part] ?? 0) * (1 - lightness) + (tones[1][part] ?? 0) * lightness : old
      // Office adds half of the brightness before the contrast, and half after it.
      data[at + part] = (toned - 128 + 128 * brightness) * slope + 128 + 128 * brightness
    }
    data[at + 3] = isClear ? 0 : (data[at + 3] ?? 0) * opacity
    if (!data[at + 3]) data.fill(0, at, at + 3)
  }
}

/** What lies outside is erased, and not only made transparent. */
function cutOval({ data, width, height }: ImageData): void {
  for (let y = 0, at = 0; y < height; y++)
    for (let x = 0; x < width; x++, at += 4) {
      const distance = Math.sqrt(((2 * x + 1) / width - 1) ** 2 + ((2 * y + 1) / height - 1) ** 2)
      const cover = ((1 - distance) * Math.min(width, height)) / 2 + 0.5
      if (cover <= 0) data.fill(0, at, at + 4)
      else if (cover < 1) data[at + 3] = (data[at + 3] ?? 0) * cover
    }
}

/** Adds the four pixels around a point. Beyond the edge they are transparent. */
function addAround(x: number, y: number, { width, height }: Size, mean: Mean): void {
  for (let row = Math.max(Math.floor(y), 0); row < Math.min(y + 1, height); row++)
    for (let column = Math.max(Math.floor(x), 0); column < Math.min(x + 1, width); column++)
      mean.add(4 * (row * width + column), (1 - Math.abs(column - x)) * (1 - Math.abs(row - y)))
}

function turned(image: ImageData, { degrees = 0, isMirrored }: Changes): ImageData {
  const isSquare = degrees % 90 === 0
  const [cos = 1, sin = 0] = [Math.cos, Math.sin]
    .map((of) => of((degrees * Math.PI) / 180))
    .map((value) => (isSquare ? Math.round(value) : value))
  const width = Math.ceil(image.width * Math.abs(cos) + image.height * Math.abs(sin))
  const height = Math.ceil(image.width * Math.abs(sin) + image.height * Math.abs(cos))
  const result = blank(width, height)
  const [from, to] = [wholePixelsOf(image), wholePixelsOf(result)]
  const mean = new Mean(image.data)
  for (let row = 0, at = 0; row < height; row++)
    for (let column = 0; column < width; column++, at++) {
      const across = column - (width - 1) / 2
      const down = row - (height - 1) / 2
      const x = (across * cos + down * sin) * (isMirrored ? -1 : 1) + (image.width - 1) / 2
      const y = down * cos - across * sin + (image.height - 1) / 2
      if (isSquare) to[at] = from[y * image.width + x] ?? 0
      else {
        addAround(x, y, image, mean)
        mean.moveTo(result.data, 4 * at)
      }
    }
  return result
}

/** The given pixels may be changed too. */
export async function changed(original: ImageData, changes: Changes): Promise<ImageData> {
  const { crop, neededSide, aspect, colours, isOval, degrees, isMirrored } = changes
  let image = crop ? cropped(original, crop) : original
  if (neededSide) image = shrunk(image, Math.floor(Math.max(image.width, image.height) / neededSide))
  if (aspect) image = await stretched(image, aspect)
  if (colours) recolour(image, colours)
  if (isOval) cutOval(image)
  return degrees || isMirrored ? turned(image, changes) : image
}
