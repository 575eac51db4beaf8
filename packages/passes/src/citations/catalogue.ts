import { type Position, plainText, type SourceFiles } from '@crossdeck/ir'
import { english } from '@crossdeck/ir/internal/words'
import { readWorks } from './libraries.js'
import { STYLES } from './styles/index.js'
import { Wording } from './wording.js'

/** The works that a deck could cite, for an editor. */
export interface Catalogue {
  list(): { key: string; title: string }[]
  /** The entry in the deck's style, and where it is written. */
  lookUp(key: string): { text: string; position: Position | undefined } | undefined
}

/** Reads those of the named BibTeX and CSL-JSON files that are there. */
export async function catalogueOf(
  names: string[],
  styleName: string | undefined,
  files: SourceFiles,
): Promise<Catalogue> {
  const opened = names.map((name) => files.open(name)).filter((file) => 'identity' in file)
  const library = await readWorks([...new Map(opened.map((each) => [each.identity, each])).values()], () => undefined)
  const style = Object.entries(STYLES).find(([name]) => name === styleName)?.[1] ?? STYLES.ieee
  const say = new Wording(english, style.english)
  return {
    list: library.list,
    lookUp(key) {
      const position = library.locate(key)
      const work = library.find(key)
      return (
        position && {
          text: 'problem' in work ? work.problem : plainText(style.entry(work, work.year || say.terms.noDate, say)),
          position,
        }
      )
    },
  }
}
