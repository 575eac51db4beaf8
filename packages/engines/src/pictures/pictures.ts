import type { SourceFile } from '@crossdeck/ir'
import { fromBase64, toBase64 } from '@crossdeck/platform'
import type { PictureSample, PixelFormat, Pixels } from '../jobs/picture.js'
import { mayNeedBrowser, type PlainSvg } from '../jobs/plain-svg.js'
import { isProblem, type Problem } from '../jobs/problem.js'
import { keyOf } from '../workbench/store.js'
import { type EngineContext, workbenchOf } from '../workbench/workbench.js'
import { isMarkup } from './inspect.js'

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

/** The colours at the edges of a logo, as `#rrggbb`. None if it has no transparent part, or cannot be read. */
export async function outlineOf(file: SourceFile, context: EngineContext): Promise<string[]> {
  const { workers, store } = workbenchOf(context)
  const bytes = file.bytes()
  const key = keyOf('outline', workers.picture.script.version, null, bytes)
  const result = await store.obtain(key, () => workers.picture.run({ outline: bytes }) as Promise<string[] | Problem>)
  return isProblem(result) ? [] : result
}

async function pixelsOf(picture: Uint8Array, format: PixelFormat, context: EngineContext): Promise<Pixels | Problem> {
  const { workers, store } = workbenchOf(context)
  const key = keyOf('pixels', workers.picture.script.version, [format.type, format.width], picture)
  const result = await store.obtain(key, async () => {
    const drawn = (await workers.picture.run({ draw: picture, format })) as Pixels | Problem
    return isProblem(drawn) ? drawn : { base64: toBase64(drawn.bytes), lostLetters: drawn.lostLetters }
  })
  return isProblem(result) ? result : { bytes: fromBase64(result.base64), lostLetters: result.lostLetters }
}

/** An SVG, WebP or other picture as a PNG of some width. */
export async function rasterize(
  picture: Uint8Array,
  width: number,
  context: EngineContext = {},
): Promise<Uint8Array | Problem> {
  const result = await pixelsOf(picture, { type: 'png', width }, context)
  return isProblem(result) ? result : result.bytes
}

async function plainSvgOf(picture: Uint8Array, context: EngineContext): Promise<PlainSvg | Problem> {
  const source = isMarkup(picture) ? new TextDecoder().decode(picture) : ''
  if (!mayNeedBrowser(source)) return { leftOut: [] }
  const { workers, store } = workbenchOf(context)
  return store.obtain(keyOf('plainSvg', workers.plainSvg.script.version, null, picture), () =>
    workers.plainSvg.run(source),
  )
}

/** A picture for programs that are no browsers. */
export interface PortablePicture {
  /** An SVG that needed it, with its HTML labels as SVG text and its colours worked out. */
  svg?: Uint8Array
  /** The picture as pixels, the right way up. */
  pixels: Pixels | Problem
  /** The HTML elements in its labels that only a browser can draw, or why it could not be made plain. */
  leftOut: string[] | Problem
}

/** Draws a picture as pixels. An SVG that was written for a browser is made plain first. */
export async function makePortable(
  picture: Uint8Array,
  format: PixelFormat,
  context: EngineContext = {},
): Promise<PortablePicture> {
  const plain = await plainSvgOf(picture, context)
  const svg = isProblem(plain) || !plain.svg ? undefined : new TextEncoder().encode(plain.svg)
  const pixels = await pixelsOf(svg ?? picture, format, context)
  return { svg, pixels, leftOut: isProblem(plain) ? plain : plain.leftOut }
}
