import { ASCENT, DESCENT, textWidth } from '@crossdeck/fonts/internal'
import { encode as toPng } from 'fast-png'
import { isMonospaceFamily } from '../css/values.js'

interface Pixels {
  width: number
  height: number
  data: Uint8ClampedArray
}

/** As much of a canvas as the engines use: measuring text, and making a PNG of pixels. Painting does nothing. */
export function canvasMethods() {
  let pixels: Pixels = { width: 0, height: 0, data: new Uint8ClampedArray() }
  const context = {
    font: '16px sans-serif',
    measureText(text: string) {
      const [, before = '', size = '16', family = ''] = /^(.*?)([\d.]+)px(.*)$/.exec(this.font) ?? []
      const font = { size: Number(size), isBold: /bold|[6-9]00/.test(before), isMonospace: isMonospaceFamily(family) }
      const ascent = ASCENT * font.size
      const descent = DESCENT * font.size
      return {
        width: textWidth(text, font),
        actualBoundingBoxAscent: ascent,
        actualBoundingBoxDescent: descent,
        fontBoundingBoxAscent: ascent,
        fontBoundingBoxDescent: descent,
      }
    },
    createImageData: (width: number, height: number): Pixels => ({
      width,
      height,
      data: new Uint8ClampedArray(width * height * 4),
    }),
    putImageData(image: Pixels) {
      pixels = image
    },
  }
  return {
    getContext: () => new Proxy(context, { get: (own, name) => Reflect.get(own, name) ?? (() => undefined) }),
    toDataURL: () =>
      `data:image/png;base64,${btoa(Array.from(toPng(pixels), (byte) => String.fromCharCode(byte)).join(''))}`,
  }
}
