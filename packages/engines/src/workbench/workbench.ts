import { CrossdeckError, type Engines, type RenderContext } from '@crossdeck/ir'
import { shelfInFolder } from '@crossdeck/platform'
import type { ChartJob, DrawnChart } from '../jobs/chart.js'
import type { DiagramJob, Drawing } from '../jobs/diagram.js'
import type { MathJob, MathResult } from '../jobs/formula.js'
import type { PictureJob, PictureResult } from '../jobs/picture.js'
import type { PlainSvg } from '../jobs/plain-svg.js'
import { Engine } from './engine.js'
import { type MemoryShelf, memoryShelf, shelfOnCache } from './memory.js'
import { type EngineName, SCRIPTS } from './scripts.js'
import { keyOf, Store } from './store.js'

/** The limits of some engines, and where they keep what they drew. */
export interface EngineOptions {
  /** A folder for what is drawn, so that later processes find it. Without one, nothing is written to the disk. */
  cacheDir?: string
  /** Bytes in that folder. The default is 200 MB. */
  diskLimit?: number
  /** Bytes in memory. The default is 4 MB. */
  memoryLimit?: number
  /** Milliseconds for one drawing, or for a deck's formulas. The default is 20 s. */
  timeLimit?: number
}

const LIMITS = { diskLimit: 200e6, memoryLimit: 4e6, timeLimit: 20_000 }
/** A timer takes no more. */
const LONGEST_WAIT = 2 ** 31 - 1

interface Workers {
  graphviz: Engine<DiagramJob, Drawing>
  mermaid: Engine<DiagramJob, Drawing>
  plantuml: Engine<DiagramJob, Drawing>
  chart: Engine<ChartJob, DrawnChart>
  formula: Engine<MathJob, MathResult>
  picture: Engine<PictureJob, PictureResult>
  plainSvg: Engine<string, PlainSvg>
}

/** What one conversion draws with. */
export interface Workbench {
  readonly workers: Workers
  readonly store: Store
  readonly timeLimitMs: number
  /** Whether an installed program confines itself, by its stamp. Each is asked only once. */
  readonly confined: Map<string, boolean>
}

/** Where a conversion says whose engines it uses. */
export type EngineContext = Pick<RenderContext, 'engines' | 'cache'>

/** A backend may bring its own copy of this package. It shares the caller's engines if they run the same code. */
const EDITION = Object.values(SCRIPTS)
  .map(({ version }) => version)
  .join()

class Owner implements Engines, Workbench {
  readonly edition = EDITION
  readonly workers: Workers
  readonly store: Store
  readonly timeLimitMs: number
  readonly confined = new Map<string, boolean>()
  isDisposed = false
  readonly #memory: MemoryShelf

  constructor({ cacheDir, ...given }: EngineOptions) {
    const limit = (name: keyof typeof LIMITS) => {
      const value = given[name] ?? LIMITS[name]
      if (typeof value === 'number' && value >= 0) return value
      throw new CrossdeckError('invalid-option', `${name} must be a number of 0 or more, not "${value}"`)
    }
    const timeLimit = Math.min(limit('timeLimit'), LONGEST_WAIT)
    this.workers = {
      graphviz: new Engine(SCRIPTS.graphviz, timeLimit),
      mermaid: new Engine(SCRIPTS.mermaid, timeLimit),
      plantuml: new Engine(SCRIPTS.plantuml, timeLimit),
      chart: new Engine(SCRIPTS.chart, timeLimit),
      formula: new Engine(SCRIPTS.formula, timeLimit),
      picture: new Engine(SCRIPTS.picture, timeLimit),
      plainSvg: new Engine(SCRIPTS.plainSvg, timeLimit),
    }
    this.timeLimitMs = timeLimit
    this.#memory = memoryShelf(limit('memoryLimit'))
    const folder = cacheDir ? shelfInFolder(cacheDir, limit('diskLimit')) : undefined
    this.store = new Store(folder ? [this.#memory, folder] : [this.#memory])
  }

  dispose(): void {
    this.isDisposed = true
    for (const engine of Object.values(this.workers)) engine.dispose()
    this.#memory.clear()
  }
}

/** Makes engines of your own, for the option `engines`. Each starts when a deck first needs it. */
export const createEngines = (options: EngineOptions = {}): Engines => new Owner(options)

/** For callers without their own. They keep nothing from one conversion to the next. */
let shared: Owner | undefined

export function workbenchOf({ engines, cache }: EngineContext): Workbench {
  shared ??= new Owner({ memoryLimit: 0 })
  const owner = Reflect.get(Object(engines), 'edition') === EDITION ? (engines as Owner) : shared
  if (owner.isDisposed)
    throw new CrossdeckError('invalid-option', 'these engines have been disposed of; create new ones')
  return cache ? { ...owner, store: owner.store.behind(shelfOnCache(cache)) } : owner
}

/**
 * Gives a function to call with each formula, diagram and background while a deck is read. The first of each kind
 * starts its engine, unless a deck that began alike has been built before: then all that it needs is probably stored.
 */
export function headStartFor(
  context: EngineContext,
  unneeded: EngineName[] = [],
): (kind: EngineName, source: string) => void {
  const asked = new Set(unneeded)
  return (kind, source) => {
    if (asked.has(kind)) return
    asked.add(kind)
    const { workers, store } = workbenchOf(context)
    const key = keyOf('seen', SCRIPTS[kind].version, source)
    if (store.get(key)) return
    store.set(key, true)
    workers[kind].start()
  }
}
