// What an editor can offer in a deck. All of it comes from the parts that act on it.
import { describeVocabulary, readCatalogue, type Vocabulary } from '@crossdeck/asciidoc'
import { ENGINE_ATTRIBUTES } from '@crossdeck/engines/internal/drawings'
import { Icons } from '@crossdeck/icons/internal'
import type { Deck, Definitions } from '@crossdeck/ir'
import { BACKENDS, requireBackend } from '../backends.js'
import { filesFor } from '../input/source-files.js'
import type { ParseOptions } from '../options.js'
import { Report } from '../report.js'

/** They are read before or after the conversion. */
const TOOL_ATTRIBUTES: Definitions = {
  encoding: { about: "The encoding of the deck's files that are not UTF-8, such as `iso-8859-2`." },
  'index-title': { about: "The heading of a site's index." },
  'pdf-page-size': { about: 'The paper of a handout. The default is `A4`.', values: ['A4', 'Letter'] },
}

/** The words of lowering, the engines, the built-in backends and the commands. */
export function vocabulary(): Vocabulary {
  const backends = [...BACKENDS, requireBackend('pptx')]
  const own = describeVocabulary()
  const backend = { about: 'The backend, unless the command line names one.', values: backends.map(({ name }) => name) }
  const ofBackends = backends.map((each) => each.describeAttributes?.())
  return {
    ...own,
    headerAttributes: Object.assign(
      { backend },
      own.headerAttributes,
      ENGINE_ATTRIBUTES,
      TOOL_ATTRIBUTES,
      ...ofBackends,
    ),
  }
}

/** The names of all icons. */
export const iconNames = async (): Promise<string[]> => [...(await Icons.load([''])).names()]

/** An icon as an SVG file, by any name that it has had. */
export async function iconPicture(name: string, colour: string): Promise<string | undefined> {
  const shape = (await Icons.load([name])).find(name)
  return (
    shape &&
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${shape.viewBox}" height="48" color="${colour}">${shape.paths}</svg>`
  )
}

/** The works that a deck could cite. `dependencies` are those of its last reading. */
export const catalogueOf = (
  attributes: Deck['attributes'],
  dependencies: string[],
  options: ParseOptions,
): ReturnType<typeof readCatalogue> =>
  readCatalogue(
    attributes,
    dependencies.filter((file) => /\.(?:bib|json)$/i.test(file)),
    filesFor(options, new Report()),
  )
