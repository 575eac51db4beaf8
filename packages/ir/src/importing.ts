// What an importer gives, and the AsciiDoc writer takes.
import type { Diagnostic } from './diagnostics.js'
import type { Block, Raw } from './schema/block.js'
import type { Deck } from './schema/deck.js'

/** A file that stands beside an imported deck. */
export interface ImportedFile {
  /** From the deck's folder, with forward slashes. */
  path: string
  content: string | Uint8Array
}

/** Someone else's format, read. */
export interface Import {
  /** It is valid. A slide's id starts with `_` unless something links to it. */
  deck: Deck
  files: ImportedFile[]
  diagnostics: Diagnostic[]
  /** What the author should look at. */
  summary: string[]
}

/** A remark to the author at some place of the deck. No audience sees it, and the writer makes it a comment. */
export const comment = (text: string): Raw => ({ type: 'raw', html: `<!-- ${text.replaceAll('--', '\u2013')} -->` })

export const textOfComment = (block: Block): string | undefined =>
  block.type === 'raw' ? /^<!-- ([\s\S]*) -->$/.exec(block.html)?.[1] : undefined

const LONGEST_NAME = 40

/** Some words as a name for a file or an id, which every system takes. It is empty if they have no letter or digit. */
export function slugOf(words: string): string {
  const parts =
    words
      .normalize('NFKC')
      .toLowerCase()
      .replace(/['\u2019]/g, '')
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
  const slug = [...parts.join('-')]
  const cut = slug.length > LONGEST_NAME ? slug.lastIndexOf('-', LONGEST_NAME) : slug.length
  return slug.slice(0, cut > 0 ? cut : LONGEST_NAME).join('')
}

/** Windows keeps these for its devices, whatever their extension. */
const RESERVED = /^(?:con|prn|aux|nul|com\d|lpt\d)$/

/** Gives each file of an import a path of its own. */
export class FileNames {
  readonly #given = new Set<string>()

  /** `isTaken` tells of the paths that are in use already. */
  constructor(readonly isTaken: (path: string) => boolean = () => false) {}

  /** As in `images/spring-tides-2.png`. Whatever the words are, it stays in the folder. */
  claim(folder: string, words: string, extension: string): string {
    const stem = slugOf(words).replace(RESERVED, '$&-file') || 'file'
    for (let count = 1; ; count++) {
      const path = `${folder && `${folder}/`}${stem}${count > 1 ? `-${count}` : ''}.${slugOf(extension) || 'bin'}`
      if (this.#given.has(path) || this.isTaken(path)) continue
      this.#given.add(path)
      return path
    }
  }
}
