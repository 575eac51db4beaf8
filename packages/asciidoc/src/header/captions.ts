import type { Document } from '@asciidoctor/core'
import { english, loadWords } from '@crossdeck/ir/internal/words'
import { attribute } from '../attributes.js'
import { atEndOfHeader } from '../unpublished/header-end.js'
import { attributesSetIn, givenAttributesOf } from '../unpublished/loaded.js'

/** Has a document's captions follow its `:lang:`, except for those that the author sets or unsets. Call it before parsing. */
export function translateCaptions(document: Document): void {
  atEndOfHeader(document, async () => {
    const words = await loadWords(attribute(document, 'lang'))
    if (words === english) return
    const given = Object.keys(givenAttributesOf(document)).map((name) => name.toLowerCase().replace(/[!@]/g, ''))
    const authors = new Set([...attributesSetIn(document), ...given])
    const terms = { ...words.captions, 'appendix-refsig': words.captions['appendix-caption'] }
    for (const [name, term] of Object.entries(terms))
      if (!authors.has(name) && !document.isAttributeLocked(name)) document.attributes[name] = term
  })
}
