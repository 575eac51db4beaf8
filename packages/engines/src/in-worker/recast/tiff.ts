import UTIF from 'utif2/UTIF'

/** The tag that says what a fourth sample is, and its value for an alpha by which the colours are multiplied. */
const [EXTRA_SAMPLES, PREMULTIPLIED] = ['t338', 1] as const

/** A TIFF's first page. */
export function fromTiff(bytes: Uint8Array): ImageData {
  const { buffer } = bytes.slice()
  const [page] = UTIF.decode(buffer)
  if (page) UTIF.decodeImage(buffer, page)
  if (!page?.width) throw new Error('it is damaged')
  const data = new Uint8ClampedArray(UTIF.toRGBA8(page))
  if (Number(page[EXTRA_SAMPLES]) === PREMULTIPLIED)
    for (let at = 0; at < data.length; at += 4) {
      const alpha = data[at + 3] || 255
      if (alpha < 255) for (let part = at; part < at + 3; part++) data[part] = (255 * (data[part] ?? 0)) / alpha
    }
  return new ImageData(data, page.width, page.height)
}
