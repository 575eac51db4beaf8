import type { Diagnostic } from '@crossdeck/ir'
import type { Output } from '../output.js'
import { shown } from '../terminal.js'

/** Finds the outputs of one build that are one file on Windows and macOS, though they may be two here. */
export class LetterCase {
  readonly #firstSpellings = new Map<string, string>()

  /** Warns of those that clash with one another, or with any from an earlier call. */
  check(outputs: readonly Output[]): Diagnostic[] {
    return outputs.flatMap(({ path: file }): Diagnostic | [] => {
      const first = this.#firstSpellings.get(file.toLowerCase()) ?? file
      this.#firstSpellings.set(file.toLowerCase(), first)
      if (first === file) return []
      return {
        severity: 'warning',
        code: 'same-name',
        message: `${shown(first)} and ${shown(file)} differ only in case, so on Windows and macOS one replaces the other; rename the source of one`,
      }
    })
  }
}
