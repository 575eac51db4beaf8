import type { SourceFiles } from '@crossdeck/ir'
import type { FileNames } from '@crossdeck/ir/internal'

export const DIALECT_NAMES = ['marp', 'slidev', 'quarto', 'pandoc', 'reveal-md'] as const
export type DialectName = (typeof DIALECT_NAMES)[number]

/** What the reader gets besides the text. Paths count from the base folder of `files`. */
export interface Given {
  file: string
  files: SourceFiles
  /** The new deck's name, which its stylesheet gets too. */
  name: string
  /** The new deck's folder. What is in it already need not be copied. */
  folder?: string
  names: FileNames
  from?: DialectName
}
