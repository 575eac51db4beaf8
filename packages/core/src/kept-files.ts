import type { SourceFile } from '@crossdeck/ir'
import { path } from '@crossdeck/platform'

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
  constructor(readonly inPlace: boolean) {}

  keep = (file: SourceFile): string => {
    let kept = this.#files.get(file.path)
    if (!kept) {
      const isOutside = file.path.startsWith('../') || path.isAbsolute(file.path)
      const target =
        isOutside && !this.inPlace ? `_outside/${++this.#outsiders}/${path.basename(file.path)}` : file.path
      kept = { path: target, source: file.identity }
      this.#files.set(file.path, kept)
    }
    return kept.path
  }

  list = (): KeptFile[] => [...this.#files.values()]
}
