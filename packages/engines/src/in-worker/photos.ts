import decoderWasm from '@jsquash/jpeg/codec/dec/mozjpeg_dec.wasm'
import encoderWasm from '@jsquash/jpeg/codec/enc/mozjpeg_enc.wasm'
import decode, { init as startDecoder } from '@jsquash/jpeg/decode.js'
import encode, { init as startEncoder } from '@jsquash/jpeg/encode.js'
import resize, { initResize } from '@jsquash/resize'
import resizeWasm from '@jsquash/resize/lib/resize/pkg/squoosh_resize_bg.wasm'
import { withProfileOf } from '../pictures/jpeg.js'

/** Not progressive, which is several times slower to write. */
const JPEG = { quality: 80, progressive: false }
/** Linear light would take twice the time for a difference that a photo hardly shows. */
const RESIZING = { method: 'catrom', linearRGB: false } as const

const from = (wasmBinary: Uint8Array<ArrayBuffer>) => ({ wasmBinary, locateFile: (name: string) => name })

export async function toJpeg(image: ImageData, options: Parameters<typeof encode>[1] = {}): Promise<Uint8Array> {
  await startEncoder(from(encoderWasm))
  return new Uint8Array(await encode(image, { ...JPEG, ...options }))
}

/** A JPEG's pixels, upright. */
export async function fromJpeg(jpeg: Uint8Array): Promise<ImageData> {
  await startDecoder(from(decoderWasm))
  return decode(jpeg.slice().buffer, { preserveOrientation: true }).catch((cause) => {
    // The decoder says nothing but its exit status.
    throw cause instanceof Error ? cause : new Error('it is damaged, or in the colours of print (CMYK)')
  })
}

export async function resized(image: ImageData, width: number, height: number, hasAlpha = false): Promise<ImageData> {
  await initResize(resizeWasm)
  return resize(image, { width, height, ...RESIZING, premultiply: hasAlpha })
}

/** A JPEG at another width, upright and with its colour profile. */
export async function scalePhoto(jpeg: Uint8Array, width: number): Promise<Uint8Array> {
  const image = await fromJpeg(jpeg)
  const height = Math.max(1, Math.round((image.height * width) / image.width))
  return withProfileOf(jpeg, await toJpeg(await resized(image, width, height)))
}
