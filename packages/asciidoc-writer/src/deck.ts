import type { Deck } from '@crossdeck/ir'
import type { FileNames, ImportedFile } from '@crossdeck/ir/internal'

/** The deck's source, and the data files that it names. */
export const writeAsciidoc = (deck: Deck, _names: FileNames): { text: string; files: ImportedFile[] } => ({
  text: JSON.stringify(deck),
  files: [],
})
