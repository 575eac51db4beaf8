import type { SourceFile } from '@crossdeck/ir'
import { fromBase64, toBase64 } from '@crossdeck/platform'
import type { Size } from '../jobs/picture.js'
import { isProblem, type Problem } from '../jobs/problem.js'
import { keyOf } from '../workbench/store.js'
import { type EngineContext, workbenchOf } from '../workbench/workbench.js'
import { inspectPicture } from './inspect.js'
import { hasRgbProfileOrNone } from './jpeg.js'

/** What a large screen can show. */
const LARGEST_PHOTO: Size = { width: 2560, height: 1440 }
/** A file of fewer bytes is not worth the time and the loss. */
const LARGEST_SMALL_FILE = 500_000

/** The width at which a photo fits a large screen. */
export const shownWidthOf = ({ width, height }: Size): number =>
  Math.max(1, Math.floor(Math.min(width, LARGEST_PHOTO.width, (LARGEST_PHOTO.height * width) / height)))

/**
 * A large JPEG, scaled down to what can be shown. Nothing for any other file, nor where that would change its colours
 * or save nothing. A screenshot is a PNG, whose small text would blur.
 */
export async function scaledPhoto(file: SourceFile, context: EngineContext): Promise<Uint8Array | Problem | undefined> {
  if (file.size <= LARGEST_SMALL_FILE) return undefined
  const bytes = file.bytes()
  const facts = inspectPicture(bytes)
  if (facts?.type !== 'jpg' || !hasRgbProfileOrNone(bytes)) return undefined
  const width = shownWidthOf(facts)
  if (width === facts.width) return undefined

  const { workers, store } = workbenchOf(context)
  const result = await store.obtain(keyOf('photo', workers.picture.script.version, width, bytes), async () => {
    const scaled = (await workers.picture.run({ scale: bytes, width })) as Uint8Array | Problem
    return isProblem(scaled) ? scaled : { base64: toBase64(scaled) }
  })
  if (isProblem(result)) return result
  const scaled = fromBase64(result.base64)
  return scaled.length < bytes.length ? scaled : undefined
}
