// For an import: pictures in other formats, or changed by another program, as files that browsers show. No build loads it.
import type { Problem } from '../jobs/problem.js'
import type { RecastJob } from '../jobs/recast.js'
import { Engine } from '../workbench/engine.js'

export { isProblem, type Problem } from '../jobs/problem.js'
export type { Changes, Crop, Recolouring } from '../jobs/recast.js'

const TIME_LIMIT = 30_000

// Nothing that they make is stored, so they need no version.
const pixels = new Engine<RecastJob, Uint8Array>({ version: '', load: () => import('./recast.lazy.js') }, TIME_LIMIT)
const metafiles = new Engine<Uint8Array, string>({ version: '', load: () => import('./metafiles.lazy.js') }, TIME_LIMIT)

/** A JPEG stays one unless a part of it becomes transparent. An animated GIF stays one, and is only cropped. All else becomes a PNG. */
export const recast = (job: RecastJob): Promise<Uint8Array | Problem> => pixels.run(job)

/** An EMF or WMF file as SVG. */
export const drawMetafile = (bytes: Uint8Array): Promise<string | Problem> => metafiles.run(bytes)

/** Loads what takes out of someone else's SVG all that could run or load something. */
export const loadDisarm = async () => (await import('./disarm.lazy.js')).default
