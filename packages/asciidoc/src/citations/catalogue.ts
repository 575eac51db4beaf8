import type { Deck, SourceFiles } from '@crossdeck/ir'
import { type Catalogue, catalogueOf } from '@crossdeck/passes/internal'
import { bibtexNames } from './settings.js'

/**
 * Reads the BibTeX files of a deck with these attributes. `cited` are the files that the deck was seen to read, for one
 * that names them elsewhere than in its header.
 */
export function readCatalogue(attributes: Deck['attributes'], cited: string[], files: SourceFiles): Promise<Catalogue> {
  const written = attributes['bibtex-file'] || undefined
  const names = [...cited, ...(written || cited.length === 0 ? bibtexNames(written, files) : [])]
  return catalogueOf(names, attributes['bibtex-style'], files)
}
