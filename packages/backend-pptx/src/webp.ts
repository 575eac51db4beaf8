/** Whether a WebP is lossy and opaque, as a photo is. Its chunks have a name, a length and an even number of bytes. */
export function isWebpPhoto(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  for (let at = 12; at + 8 <= bytes.length; at += 8 + 2 * Math.ceil(view.getUint32(at + 4, true) / 2)) {
    const name = String.fromCharCode(...bytes.subarray(at, at + 4))
    if (['VP8 ', 'VP8L', 'ALPH'].includes(name)) return name === 'VP8 '
  }
  return false
}
