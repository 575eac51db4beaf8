// Writes a PNG with the platform's own deflate. fast-png takes twice as long, makes files that are a third larger, and
// cannot carry a colour profile over.
import { joined } from '../../pictures/bytes.js'
import { isOpaque, wholePixelsOf } from './changes.js'

const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a)
const COLOUR_TYPE = { at: 25, hasColour: 2, hasAlpha: 4 }
const SAYS_WHAT_COLOURS_MEAN = /^(?:iCCP|sRGB|gAMA|cHRM)$/
const FILTERS = { none: 0, differenceToLeft: 1 }

const CRC = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1
  return crc
})

const fourBytes = (number: number) => Uint8Array.of(number >>> 24, number >>> 16, number >>> 8, number)

function chunk(name: string, ...content: Uint8Array[]): Uint8Array {
  const named = joined([new TextEncoder().encode(name), ...content])
  let crc = -1
  for (let at = 0; at < named.length; at++) crc = (CRC[(crc ^ (named[at] ?? 0)) & 255] ?? 0) ^ (crc >>> 8)
  return joined([fourBytes(named.length - 4), named, fourBytes(~crc)])
}

/** Without them, a screenshot from a Mac looks pale. Those of a grey picture do not fit the one that is written. */
function colourChunksOf(png: Uint8Array): Uint8Array[] {
  if (!((png[COLOUR_TYPE.at] ?? 0) & COLOUR_TYPE.hasColour)) return []
  const view = new DataView(png.buffer, png.byteOffset, png.length)
  const chunks: Uint8Array[] = []
  for (let at = SIGNATURE.length; at + 12 <= png.length; ) {
    const end = at + 12 + view.getUint32(at)
    const name = String.fromCharCode(...png.subarray(at + 4, at + 8))
    if (SAYS_WHAT_COLOURS_MEAN.test(name)) chunks.push(png.subarray(at, end))
    at = end
  }
  return chunks
}

/** Flat colours are smallest as they are, and a photo as differences. */
function isFlat(image: ImageData): boolean {
  const pixels = wholePixelsOf(image)
  let lead = 0
  for (let at = 1; at < pixels.length; at += 13) lead += pixels[at] === pixels[at - 1] ? 1 : -1
  return lead > 0
}

function rowsOf(image: ImageData, channels: number): Uint8Array<ArrayBuffer> {
  const { data, width, height } = image
  const filter = isFlat(image) ? FILTERS.none : FILTERS.differenceToLeft
  const rows = new Uint8Array((width * channels + 1) * height)
  for (let y = 0, from = 0, to = 0; y < height; y++) {
    rows[to++] = filter
    for (let x = 0; x < width; x++, from += 4)
      for (let part = from; part < from + channels; part++)
        rows[to++] = (data[part] ?? 0) - (filter && x > 0 ? (data[part - 4] ?? 0) : 0)
  }
  return rows
}

async function deflated(bytes: Uint8Array<ArrayBuffer>): Promise<Uint8Array[]> {
  const { readable, writable } = new CompressionStream('deflate')
  const parts: Uint8Array[] = []
  const writer = writable.getWriter()
  const reading = readable.pipeTo(new WritableStream({ write: (part) => void parts.push(part) }))
  await Promise.all([writer.write(bytes), writer.close(), reading])
  return parts
}

/** `original` is the PNG that the pixels were made from. */
export async function toPng(image: ImageData, original?: Uint8Array): Promise<Uint8Array> {
  const hasAlpha = !isOpaque(image)
  const format = Uint8Array.of(8, COLOUR_TYPE.hasColour + (hasAlpha ? COLOUR_TYPE.hasAlpha : 0), 0, 0, 0)
  return joined([
    SIGNATURE,
    chunk('IHDR', fourBytes(image.width), fourBytes(image.height), format),
    ...(original ? colourChunksOf(original) : []),
    chunk('IDAT', ...(await deflated(rowsOf(image, hasAlpha ? 4 : 3)))),
    chunk('IEND'),
  ])
}
