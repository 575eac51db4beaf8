import { type GifReader, GifWriter } from 'omggif'
import type { Crop } from '../../jobs/recast.js'
import { windowOf } from './changes.js'

/** What one frame paints, on an empty picture. */
export function frameOf(gif: GifReader, index: number): ImageData {
  const data = new Uint8ClampedArray(gif.width * gif.height * 4)
  gif.decodeAndBlitFrameRGBA(index, data)
  return new ImageData(data, gif.width, gif.height)
}

const colourAt = (bytes: Uint8Array | Uint8ClampedArray, at: number) =>
  ((bytes[at] ?? 0) << 16) | ((bytes[at + 1] ?? 0) << 8) | (bytes[at + 2] ?? 0)

/** Each frame keeps its own colours and time. */
export function croppedAnimation(gif: GifReader, file: Uint8Array, crop: Crop): Uint8Array {
  const window = windowOf(gif, crop)
  const written: number[] = []
  const writer = new GifWriter(written, window.width, window.height, { loop: gif.loopCount() ?? undefined })
  for (let index = 0; index < gif.numFrames(); index++) {
    const frame = gif.frameInfo(index)
    const { delay, disposal, palette_offset, palette_size, transparent_index: transparent } = frame
    const [left, top] = [Math.max(frame.x, window.x), Math.max(frame.y, window.y)]
    const width = Math.min(frame.x + frame.width, window.x + window.width) - left
    const height = Math.min(frame.y + frame.height, window.y + window.height) - top
    if (width <= 0 || height <= 0) {
      writer.addFrame(0, 0, 1, 1, [0], { delay, disposal: 1, palette: [0, 0], transparent: 0 })
      continue
    }
    const palette = Array.from({ length: palette_size ?? 0 }, (_, at) => colourAt(file, (palette_offset ?? 0) + 3 * at))
    const places = new Map(palette.flatMap((colour, at) => (at === transparent ? [] : [[colour, at] as const])))
    const { data } = frameOf(gif, index)
    const pixels: number[] = []
    for (let y = top; y < top + height; y++)
      for (let at = 4 * (y * gif.width + left), x = 0; x < width; x++, at += 4)
        pixels.push((data[at + 3] ? places.get(colourAt(data, at)) : transparent) ?? 0)
    const options = { delay, disposal, palette, transparent: transparent ?? undefined }
    writer.addFrame(left - window.x, top - window.y, width, height, pixels, options)
  }
  writer.end()
  return Uint8Array.from(written)
}
