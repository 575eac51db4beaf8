import { nearest, type Position, type SourceFile } from '@crossdeck/ir'
import type { JsonLibrary } from './csl-json/library.js'
import { Library } from './library.js'

export type Works = Pick<Library, 'find' | 'list' | 'locate'>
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

/** The works in files of BibTeX and of CSL-JSON. A key that both have is BibTeX's. */
export async function readWorks(files: SourceFile[], warn: Warn): Promise<Works> {
  if (!files.some(isJson)) return readBibtex(files, warn)
  const json = await readJson(files.filter(isJson), warn)
  const others = files.filter((file) => !isJson(file))
  const bibtex = others.length > 0 ? await readBibtex(others, warn) : undefined
  const inBibtex = new Set(bibtex?.list().map(({ key }) => key.toLowerCase()))
  const list = () => [...(bibtex?.list() ?? []), ...json.list()]

  function unknown(key: string): { problem: string } {
    const lost = bibtex?.whyLost(key)
    if (lost) return { problem: lost }
    const guess = nearest(
      key,
      list().map((each) => each.key),
    )
    const paths = files.map(({ path }) => path).join(' or ')
    return { problem: `there is no entry "${key}" in ${paths}${guess ? `; did you mean "${guess}"?` : ''}` }
  }
  return {
    list,
    locate: (key) => bibtex?.locate(key) ?? json.locate(key),
    find: (key) => (bibtex && inBibtex.has(key.toLowerCase()) ? bibtex.find(key) : (json.find(key) ?? unknown(key))),
  }
}
