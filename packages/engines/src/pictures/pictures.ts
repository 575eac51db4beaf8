import type { SourceFile } from '@crossdeck/ir'
import { fromBase64, toBase64 } from '@crossdeck/platform'
import { type EngineContext, workbenchOf } from '../engines.js'
import { isProblem, type Problem } from '../problem.js'
import { keyOf } from '../store/store.js'
import type { PictureSample } from './sample.js'

/** Says what a picture shows where, which decides the colour of text on it. Nothing for a format that it cannot read. */
export async function samplePicture(
  file: SourceFile,
  context: EngineContext | Map<string, unknown> = {},
): Promise<PictureSample | undefined> {
  const { workers, store } = workbenchOf(context instanceof Map ? { cache: context } : context)
  const bytes = file.bytes()
  const key = keyOf('sample', workers.picture.script.version, null, bytes)
  const result = await store.obtain(
    key,
    () => workers.picture.run({ sample: bytes }) as Promise<PictureSample | Problem>,
  )
  return isProblem(result) ? undefined : result
}

/** An SVG, WebP or other picture as a PNG of some width. */
export async function rasterize(
  picture: Uint8Array,
  width: number,
  context: EngineContext = {},
): Promise<Uint8Array | Problem> {
  const { workers, store } = workbenchOf(context)
  const result = await store.obtain(keyOf('png', workers.picture.script.version, width, picture), async () => {
    const png = await workers.picture.run({ draw: picture, width })
    return isProblem(png) ? png : { base64: toBase64(png as Uint8Array) }
  })
  return isProblem(result) ? result : fromBase64(result.base64)
}
