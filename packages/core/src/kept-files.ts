import type { SourceFile } from '@crossdeck/ir'
import { path } from '@crossdeck/platform'
import type { Site } from './site.js'

/** One of the author's files that the output refers to, and that must stand beside it. */
export interface KeptFile {
  /** Where the output expects it, from the output folder. */
  path: string
  /** The absolute path of the original. */
  source: string
}

/** Decides where the kept files go. */
export class KeptFiles {
  readonly #files = new Map<string, KeptFile>()
  #outsiders = 0

  /** `inPlace` means that the output stays among the sources, so that every path still holds. */
  constructor(
    readonly inPlace: boolean,
    readonly outputDir: string,
    readonly site: Site | undefined,
  ) {}

  keep = (file: SourceFile): string => {
    const kept = this.#files.get(file.path) ?? { path: this.#pathFor(file), source: file.identity }
    this.#files.set(file.path, kept)
    return kept.path
  }

  #pathFor(file: SourceFile): string {
    if (this.inPlace) return file.path
    const shared = this.site?.placeOf?.(file.identity)
    if (shared) return path.relative(this.outputDir, shared).split(path.sep).join('/')
    const isOutside = file.path.startsWith('../') || path.isAbsolute(file.path)
    return isOutside ? `_outside/${++this.#outsiders}/${path.basename(file.path)}` : file.path
  }

  list = (): KeptFile[] => [...this.#files.values()]
}
