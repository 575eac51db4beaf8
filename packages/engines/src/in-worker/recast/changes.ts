import type { Changes, Crop, Recolouring } from '../../jobs/recast.js'
import { resized } from '../photos.js'

type Size = { width: number; height: number }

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

/** A stretch adds pixels, so that no detail is lost. */
async function scaled(image: ImageData, { aspect = image.width / image.height, longestSide }: Changes) {
  const across = Math.max(image.width, image.height * aspect)
  const most = longestSide ?? 2 * Math.max(image.width, image.height)
  const zoom = Math.min(1, most / Math.max(across, across / aspect))
  const [width = 1, height = 1] = [across, across / aspect].map((side) => Math.max(1, Math.round(side * zoom)))
  return width === image.width && height === image.height ? image : resized(image, width, height, !isOpaque(image))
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

/** Writes the mix of the four pixels around a point. Beyond the edge they are transparent. */
function blendAt({ data, width, height }: ImageData, x: number, y: number, target: Uint8ClampedArray, to: number) {
  let [red, green, blue, alpha] = [0, 0, 0, 0]
  for (let row = Math.max(Math.floor(y), 0); row < Math.min(y + 1, height); row++)
    for (let column = Math.max(Math.floor(x), 0); column < Math.min(x + 1, width); column++) {
      const at = 4 * (row * width + column)
      const weight = (1 - Math.abs(column - x)) * (1 - Math.abs(row - y)) * (data[at + 3] ?? 0)
      red += weight * (data[at] ?? 0)
      green += weight * (data[at + 1] ?? 0)
      blue += weight * (data[at + 2] ?? 0)
      alpha += weight
    }
  if (alpha === 0) return
  target[to] = red / alpha
  target[to + 1] = green / alpha
  target[to + 2] = blue / alpha
  target[to + 3] = alpha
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
  for (let row = 0, at = 0; row < height; row++)
    for (let column = 0; column < width; column++, at++) {
      const across = column - (width - 1) / 2
      const down = row - (height - 1) / 2
      const x = (across * cos + down * sin) * (isMirrored ? -1 : 1) + (image.width - 1) / 2
      const y = down * cos - across * sin + (image.height - 1) / 2
      if (isSquare) to[at] = from[y * image.width + x] ?? 0
      else blendAt(image, x, y, result.data, 4 * at)
    }
  return result
}

/** The given pixels may be changed too. */
export async function changed(original: ImageData, changes: Changes): Promise<ImageData> {
  const { crop, colours, isOval, degrees, isMirrored } = changes
  const image = await scaled(crop ? cropped(original, crop) : original, changes)
  if (colours) recolour(image, colours)
  if (isOval) cutOval(image)
  return degrees || isMirrored ? turned(image, changes) : image
}
