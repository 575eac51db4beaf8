/** An MP4 or QuickTime file is a row of boxes, each with its length and name. This gives the content of one. */
function boxIn(parent: DataView | undefined, name: string): DataView | undefined {
  for (let at = 0; parent && at + 16 <= parent.byteLength; ) {
    const written = parent.getUint32(at)
    const [head, length] = written === 1 ? [16, Number(parent.getBigUint64(at + 8))] : [8, written]
    if (length < head || at + length > parent.byteLength) return undefined
    if ([...name].every((letter, index) => parent.getUint8(at + 4 + index) === letter.charCodeAt(0)))
      return new DataView(parent.buffer, parent.byteOffset + at + head, length - head)
    at += length
  }
  return undefined
}

/** How long an MP4, M4A or QuickTime file plays. Nothing for other formats. */
export function secondsOf(bytes: Uint8Array): number | undefined {
  const header = boxIn(boxIn(new DataView(bytes.buffer, bytes.byteOffset, bytes.length), 'moov'), 'mvhd')
  if (!header || header.byteLength < 32) return undefined
  const isLong = header.getUint8(0) === 1
  const ticksPerSecond = header.getUint32(isLong ? 20 : 12)
  const ticks = isLong ? Number(header.getBigUint64(24)) : header.getUint32(16)
  return ticksPerSecond > 0 ? ticks / ticksPerSecond : undefined
}
