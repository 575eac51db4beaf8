// A zip file's entries, each of which is unpacked only when it is read. fflate can only unpack all in one go, and
// notices neither a wrong checksum nor a wrong size.
import { gunzip } from '@crossdeck/platform/internal'

const SIGNATURES = { entry: 0x04034b50, listed: 0x02014b50, end: 0x06054b50, endOf64: 0x07064b50 }
const LONGEST_END = 22 + 0xffff
const [STORED, DEFLATED] = [0, 8]
/** It stands for a number that is written elsewhere, in 64 bits. */
const TOO_LARGE = 0xffffffff
const GZIP_HEAD = [0x1f, 0x8b, DEFLATED, 0, 0, 0, 0, 0, 0, 0]

export interface ZipEntry {
  name: string
  /** Unpacked, as the file says. */
  size: number
  isEncrypted: boolean
  /** It throws if the entry is damaged, or is not of its size. */
  unpack(): Uint8Array
}

/** With the checksum and the size after it, deflated data is a gzip file, which is checked as it is unpacked. */
function inflate(packed: Uint8Array, checksum: number, size: number): Uint8Array {
  const file = new Uint8Array(GZIP_HEAD.length + packed.length + 8)
  file.set(GZIP_HEAD)
  file.set(packed, GZIP_HEAD.length)
  const view = new DataView(file.buffer)
  view.setUint32(file.length - 8, checksum, true)
  view.setUint32(file.length - 4, size, true)
  return gunzip(file, size)
}

/** Lists them one by one. It throws for a file that is no zip file, or is cut short. */
export function* entriesOf(bytes: Uint8Array): Generator<ZipEntry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const u16 = (at: number) => view.getUint16(at, true)
  const u32 = (at: number) => view.getUint32(at, true)
  const u64 = (at: number) => Number(view.getBigUint64(at, true))
  const decoder = new TextDecoder()

  let end = bytes.length - 22
  while (u32(end) !== SIGNATURES.end) if (bytes.length - --end > LONGEST_END) throw new Error('it has no directory')
  const end64 = end >= 20 && u32(end - 20) === SIGNATURES.endOf64 ? u64(end - 12) : undefined
  let [count, at] = end64 === undefined ? [u16(end + 10), u32(end + 16)] : [u64(end64 + 32), u64(end64 + 48)]

  for (; count > 0; count--) {
    if (u32(at) !== SIGNATURES.listed) throw new Error('its directory is broken')
    const [flags, method, checksum] = [u16(at + 8), u16(at + 10), u32(at + 16)]
    const extras = at + 46 + u16(at + 28)
    const extrasEnd = extras + u16(at + 30)
    let wide = extras
    while (wide < extrasEnd && u16(wide) !== 1) wide += 4 + u16(wide + 2)
    let widened = 0
    const numberAt = (place: number) => (u32(place) === TOO_LARGE ? u64(wide + 4 + 8 * widened++) : u32(place))
    const [size, packedSize, start] = [numberAt(at + 24), numberAt(at + 20), numberAt(at + 42)]
    const unpack = () => {
      const data = start + 30 + u16(start + 26) + u16(start + 28)
      const packed = bytes.subarray(data, data + packedSize)
      if (u32(start) !== SIGNATURES.entry) throw new Error('an entry is not at its place')
      if (method === DEFLATED) return size === 0 ? new Uint8Array() : inflate(packed, checksum, size)
      if (method === STORED && packed.length === size) return new Uint8Array(packed)
      throw new Error('an entry cannot be unpacked')
    }
    yield { name: decoder.decode(bytes.subarray(at + 46, extras)), size, isEncrypted: (flags & 1) === 1, unpack }
    at = extrasEnd + u16(at + 32)
  }
}
