import { crc32, deflateSync } from 'node:zlib'

function chunk(name, data) {
  const body = Buffer.concat([Buffer.from(name), data])
  const framed = Buffer.alloc(body.length + 8)
  framed.writeUInt32BE(data.length)
  body.copy(framed, 4)
  framed.writeUInt32BE(crc32(body), body.length + 4)
  return framed
}

/** A PNG whose pixel at `x`, `y` is what `colourAt` gives, as red, green and blue. */
export function png(width, height, colourAt) {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 2, 0, 0, 0])
  header.writeUInt32BE(width)
  header.writeUInt32BE(height, 4)
  const rows = Buffer.alloc((width * 3 + 1) * height)
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) rows.set(colourAt(x, y), y * (width * 3 + 1) + 1 + x * 3)
  const parts = [chunk('IHDR', header), chunk('IDAT', deflateSync(rows, { level: 1 })), chunk('IEND', Buffer.alloc(0))]
  return Buffer.concat([Buffer.from('89504e470d0a1a0a', 'hex'), ...parts])
}

/** Noise from 0 to 127, which is the same on every run. */
export const grain = (x, y) => Math.imul(Math.imul(x + 7, 0x9e3779b1) >>> 7, Math.imul(y + 3, 0x85ebca6b) >>> 9) >>> 25

/** A grainy JPEG, which is black in the corner where its pixels start. */
export async function largePhoto(width, height) {
  const { makePortable } = await import('../../packages/engines/dist/index.js')
  const pixels = png(width, height, (x, y) => Array(3).fill(x < width / 4 && y < height / 4 ? 0 : 128 + grain(x, y)))
  return Buffer.from((await makePortable(pixels, { type: 'jpg', width })).pixels.bytes)
}
