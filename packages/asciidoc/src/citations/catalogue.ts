import { type Deck, type Position, plainText, type SourceFiles } from '@crossdeck/ir'
import { Library } from './library.js'
import { bibtexNames, STYLES } from './settings.js'

/** The works that a deck could cite, for an editor. */
export interface Catalogue {
  list(): { key: string; title: string }[]
  /** The entry in the deck's style, and where it is written. */
  lookUp(key: string): { text: string; position: Position | undefined } | undefined
}

/** `cited` are the files that the deck was seen to read, for one that names them elsewhere than in its header. */
export async function readCatalogue(
  attributes: Deck['attributes'],
  cited: string[],
  files: SourceFiles,
): Promise<Catalogue> {
  const library = new Library((await import('./bibtex.lazy.js')).default, () => undefined)
  for (const name of cited.length > 0 ? cited : bibtexNames(attributes['bibtex-file'] || undefined, files)) {
    const file = files.open(name)
    if (!('problem' in file)) library.add(file)
  }
  const style = Object.entries(STYLES).find(([name]) => name === attributes['bibtex-style'])?.[1] ?? STYLES.ieee
  return {
    list: library.list,
    lookUp(key) {
      const position = library.locate(key)
      const work = library.find(key)
      return (
        position && {
          text: 'problem' in work ? work.problem : plainText(style.entry(work, work.year || 'n.d.')),
          position,
        }
      )
    },
  }
}
