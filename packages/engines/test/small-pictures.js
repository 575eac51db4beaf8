// Pictures of a few pixels for tests. Each is written as rows of letters, and a full stop is transparent.
import { decode, encode } from 'fast-png'
import { GifReader, GifWriter } from 'omggif'

const COLOURS = {
  R: [255, 0, 0, 255],
  G: [0, 255, 0, 255],
  B: [0, 0, 255, 255],
  W: [255, 255, 255, 255],
  K: [0, 0, 0, 255],
  '.': [0, 0, 0, 0],
}

const sizeOf = (rows) => ({ width: rows[0].length, height: rows.length })
const partsOf = (rows) => [...rows.join('')].flatMap((letter) => COLOURS[letter])
/** Numbers of 16 bits, with the low byte first. */
export const words = (...numbers) => numbers.flatMap((number) => [number & 255, (number >> 8) & 255])

export const png = (...rows) => encode({ ...sizeOf(rows), data: Uint8Array.from(partsOf(rows)) })

/** A bitmap of Windows, without the header of a file. Its width must be a multiple of 4. */
export function dib(...rows) {
  const { width, height } = sizeOf(rows)
  const pixels = [...rows.toReversed().join('')].flatMap((letter) => COLOURS[letter].slice(0, 3).reverse())
  return [...words(40, 0, width, 0, height, 0, 1, 24), ...Array(24).fill(0), ...pixels]
}

export const bmp = (...rows) =>
  Uint8Array.from([0x42, 0x4d, ...words(14 + dib(...rows).length, 0, 0, 0, 54, 0), ...dib(...rows)])

export function tiff(...rows) {
  const { width, height } = sizeOf(rows)
  const pixels = partsOf(rows)
  const tags = { 256: width, 257: height, 258: 8, 259: 1, 262: 2, 273: 8, 277: 4, 278: height, 279: pixels.length }
  const entries = Object.entries(tags).flatMap(([tag, value]) => words(Number(tag), 3, 1, 0, value, 0))
  return Uint8Array.of(0x49, 0x49, ...words(42, 8 + pixels.length, 0), ...pixels, ...words(9), ...entries, 0, 0, 0, 0)
}

export function gif(...frames) {
  const { width, height } = sizeOf(frames[0])
  const bytes = []
  const writer = new GifWriter(bytes, width, height, { loop: 0, palette: [0xff0000, 0x00ff00, 0x0000ff, 0xffffff] })
  for (const rows of frames) {
    const places = [...rows.join('')].map((letter) => 'RGBW'.indexOf(letter))
    writer.addFrame(0, 0, width, height, places, { delay: 7 })
  }
  writer.end()
  return Uint8Array.from(bytes)
}

function rowsOf({ data, width, height, channels }) {
  const letterAt = (at) => {
    const parts = [...data.subarray(at, at + channels), 255].slice(0, 4)
    const isNear = (colour) => colour.every((part, index) => Math.abs(part - parts[index]) < 60)
    return Object.keys(COLOURS).find((letter) => isNear(COLOURS[letter])) ?? '?'
  }
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => letterAt((y * width + x) * channels)).join(''),
  )
}

export const rowsOfPng = (bytes) => rowsOf(decode(bytes, { checkCrc: true }))

export function framesOfGif(bytes) {
  const reader = new GifReader(bytes)
  return Array.from({ length: reader.numFrames() }, (_, index) => {
    const data = new Uint8Array(reader.width * reader.height * 4)
    reader.decodeAndBlitFrameRGBA(index, data)
    const rows = rowsOf({ data, width: reader.width, height: reader.height, channels: 4 })
    return { rows, delay: reader.frameInfo(index).delay }
  })
}
