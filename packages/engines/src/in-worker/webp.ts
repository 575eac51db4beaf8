import wasmBinary from '@jsquash/webp/codec/dec/webp_dec.wasm'
import decode, { init } from '@jsquash/webp/decode.js'

export async function fromWebp(bytes: Uint8Array): Promise<ImageData> {
  await init({ wasmBinary, locateFile: (name: string) => name })
  return decode(bytes.slice().buffer)
}
