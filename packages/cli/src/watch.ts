import { existsSync, statSync } from 'node:fs'
import path from 'node:path'
import { type FSWatcher, watch } from 'chokidar'

/** Long enough for an editor to finish saving, and too short to notice. */
const SETTLE_MS = 5
/** chokidar drops a change that follows another within 50 ms. */
const RECHECK_MS = 80

const lineage = (file: string): string[] =>
  path.dirname(file) === file ? [file] : [file, ...lineage(path.dirname(file))]

export function stampOf(file: string): string {
  const stats = existsSync(file) ? statSync(file, { throwIfNoEntry: false }) : undefined
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs}` : ''
}

/** Calls back when one of some files changes, appears or goes. It watches their folders, as editors save by renaming. */
export class Watcher {
  readonly #stamps = new Map<string, string>()
  readonly #relevant = new Set<string>()
  readonly #onChange: () => Promise<void>
  readonly #isAwaited: (file: string) => boolean
  #watcher: FSWatcher | undefined
  #timer: NodeJS.Timeout | undefined
  #recheck: NodeJS.Timeout | undefined
  #isBusy = false

  /** `isAwaited` tells which new files count too, in the folders that are watched. */
  constructor(onChange: () => Promise<void>, isAwaited = (_file: string) => false) {
    this.#onChange = onChange
    this.#isAwaited = isAwaited
  }

  /** Resolves once these files are watched too. */
  async add(files: Iterable<string>): Promise<void> {
    const added = [...files].filter((file) => !this.#stamps.has(file))
    if (added.length === 0) return
    for (const file of added) {
      this.#stamps.set(file, stampOf(file))
      for (const each of lineage(file)) this.#relevant.add(each)
    }
    const folders = new Set(
      [...this.#stamps.keys()].flatMap((file) => lineage(path.dirname(file)).find(existsSync) ?? []),
    )
    const previous = this.#watcher
    const watcher = watch([...folders], {
      ignoreInitial: true,
      atomic: false,
      ignored: (file) => !this.#relevant.has(path.resolve(file)) && !this.#isAwaited(path.resolve(file)),
    })
    this.#watcher = watcher
    watcher.on('add', (file) => {
      if (!this.#stamps.has(file) && this.#isAwaited(file)) this.#stamps.set(file, '')
    })
    // A folder that vanishes while it is read is an error to chokidar, and just a change here.
    for (const event of ['all', 'error'] as const) watcher.on(event, () => this.#onEvent())
    await new Promise<void>((resolve) => watcher.once('ready', resolve))
    await previous?.close()
    this.#checkIn(SETTLE_MS)
  }

  #onEvent(): void {
    this.#checkIn(SETTLE_MS)
    clearTimeout(this.#recheck)
    this.#recheck = setTimeout(() => this.#check(), RECHECK_MS)
  }

  #checkIn(delay: number): void {
    clearTimeout(this.#timer)
    this.#timer = setTimeout(() => this.#check(), delay)
  }

  async #check(): Promise<void> {
    if (this.#isBusy) return
    const changed = [...this.#stamps].filter(([file, stamp]) => stampOf(file) !== stamp)
    if (changed.length === 0) return
    for (const [file] of changed) this.#stamps.set(file, stampOf(file))
    this.#isBusy = true
    await this.#onChange()
    this.#isBusy = false
    // What changed meanwhile has not been built.
    this.#checkIn(SETTLE_MS)
  }
}

/** The file that an error is about, which a failed build cannot list among its dependencies. */
export function fileOfError(error: unknown, baseDir: string): string[] {
  const file: unknown = Reflect.get(Object(error), 'position')?.file
  return typeof file === 'string' ? [path.resolve(baseDir, file)] : []
}
