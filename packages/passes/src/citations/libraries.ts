import { nearest, type Position, type SourceFile } from '@crossdeck/ir'
import type { JsonLibrary } from './csl-json/library.js'
import { Library } from './library.js'
import type { Work } from './work.js'

export interface Works extends Pick<Library, 'list' | 'locate'> {
  /** The work with that key, or why there is none. */
  find(key: string): Work | { problem: string }
}
type Warn = (code: 'invalid-bibtex' | 'invalid-csl-json', message: string, position: Position) => void

const isJson = ({ path }: SourceFile) => /\.json$/i.test(path)

async function readBibtex(files: SourceFile[], warn: Warn): Promise<Library> {
  const { default: parser } = await import('./bibtex.lazy.js')
  const library = new Library(parser, (message, position) => warn('invalid-bibtex', message, position))
  for (const file of files) library.add(file)
  return library
}

async function readJson(files: SourceFile[], warn: Warn): Promise<JsonLibrary> {
  const { JsonLibrary } = await import('./csl-json/library.js')
  const { default: visit } = await import('./csl-json/json-lines.lazy.js')
  const library = new JsonLibrary(visit, (message, position) => warn('invalid-csl-json', message, position))
  for (const file of files) library.add(file)
  return library
}

function noSuchEntry(key: string, keys: string[], files: SourceFile[]): string {
  const guess = nearest(key, keys) ?? keys.find((each) => each.toLowerCase().startsWith(key.toLowerCase()))
  const paths = files.map(({ path }) => path).join(' or ')
  return `there is no entry "${key}" in ${paths}${guess ? `; did you mean "${guess}"?` : ''}`
}

/** The works in files of BibTeX and of CSL-JSON. A key that both have is BibTeX's. */
export async function readWorks(files: SourceFile[], warn: Warn): Promise<Works> {
  const [jsonFiles, bibtexFiles] = [files.filter(isJson), files.filter((file) => !isJson(file))]
  const json = jsonFiles.length > 0 ? await readJson(jsonFiles, warn) : undefined
  const bibtex = bibtexFiles.length > 0 ? await readBibtex(bibtexFiles, warn) : undefined
  const libraries = [bibtex, json].filter((each) => each !== undefined)
  const allKeys = () => libraries.flatMap((each) => each.keys())
  return {
    list: () => libraries.flatMap((each) => each.list()),
    locate: (key) => bibtex?.locate(key) ?? json?.locate(key),
    find: (key) =>
      bibtex?.find(key) ?? json?.find(key) ?? { problem: bibtex?.whyLost(key) ?? noSuchEntry(key, allKeys(), files) },
  }
}
