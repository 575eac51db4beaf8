import type { Deck, SourceFiles } from '@crossdeck/ir'
import { type Catalogue, catalogueOf } from '@crossdeck/passes/internal'
import { bibtexNames } from './settings.js'

/**
 * Reads the BibTeX and CSL-JSON files of a deck with these attributes. `cited` are the files that the deck was seen to read, for one
 * that names them elsewhere than in its header.
 */
export function readCatalogue(attributes: Deck['attributes'], cited: string[], files: SourceFiles): Promise<Catalogue> {
  const written = attributes['bibtex-file'] || undefined
  const hasBibtex = cited.some((file) => /\.bib$/i.test(file))
  const names = [...cited, ...(written || !hasBibtex ? bibtexNames(written, files) : [])]
  return catalogueOf(names, attributes['bibtex-style'], files)
}
