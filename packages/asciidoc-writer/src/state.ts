import { type Deck, type Footnote, isUrl, type Node, slidesOf, visit } from '@crossdeck/ir'
import type { FileNames, ImportedFile } from '@crossdeck/ir/internal'

/** What the handlers share while one deck is written. */
export interface State {
  names: FileNames
  files: ImportedFile[]
  /** The folder that holds all pictures and films, if there is one. */
  pictureFolder: string | undefined
  /** The ids that something links to. */
  targets: ReadonlySet<string>
  /** What the content asks of the header, which is written last. */
  needs: { latex?: boolean; lineBreak?: boolean; noCaptions: Set<'figure' | 'table' | 'example'> }
  /** Of the slide that is being written. Steps up to `lastNumberedStep` say their number. */
  slide: { title: string; lastNumberedStep: number; footnotes: Footnote[] }
}

export function createState(deck: Deck, names: FileNames): State {
  const { logo, logoOnDark, titleLogos = [] } = deck.settings
  const sources = [logo, logoOnDark, ...titleLogos]
  for (const { background } of slidesOf(deck, { hidden: true }))
    sources.push(background?.image, ...(background?.video ?? []))
  const targets = new Set<string>()
  visit(deck, (node) => {
    if (node.type === 'xref') targets.add(node.target)
    if (node.type === 'image' || node.type === 'inlineImage') sources.push(node.source)
    if (node.type === 'media' && (node.kind === 'video' || node.kind === 'audio'))
      sources.push(node.source, node.poster)
  })
  const folders = new Set(sources.flatMap((source) => (source && !isUrl(source) ? folderOf(source) : [])))
  return {
    names,
    files: [],
    pictureFolder: (folders.size === 1 && [...folders][0]) || undefined,
    targets,
    needs: { noCaptions: new Set() },
    slide: { title: '', lastNumberedStep: 0, footnotes: [] },
  }
}

const folderOf = (path: string) => /^[^/]+(?=\/)/.exec(path)?.[0] ?? ''

/** The path of a picture or film, from `:imagesdir:`. */
export const pictureTarget = (source: string, { pictureFolder }: State): string =>
  pictureFolder && !isUrl(source) ? source.slice(pictureFolder.length + 1) : source

/** The handler of the nodes that no importer makes yet. */
export function unwritable({ type }: Pick<Node, 'type'>): never {
  throw new Error(`a node of the type "${type}" cannot be written as AsciiDoc`)
}
