// A link to a file, such as a handout, works only if that file goes along with the output.
import {
  type Deck,
  isUrl,
  map,
  type Node,
  type Position,
  policyOf,
  positionOf,
  type RenderContext,
  visit,
} from '@crossdeck/ir'
import { ASCIIDOC_EXTENSIONS, fileIfLocal, isAsciidoc, openAsset } from '@crossdeck/ir/internal'

const IS_ABSOLUTE = /^(?:[a-z]:)?[\\/]/i
/** What a build or an export may make of a deck, such as `talk.pdf` or `talk.deckjs.html`. */
const OUTPUT_ENDING = /(?:\.(?:revealjs|deckjs|dzslides))?\.(?:html|pptx|pdf)$/i

const urlIn = (node: Node) => (node.type === 'link' ? !node.deck && node.url : 'link' in node && node.link?.url)

/** Where a link leads from the output. Nothing if it can stay as it is. */
function keptUrlOf(url: string, position: Position | undefined, context: RenderContext, stripsNotes: boolean) {
  const { files, warn } = context
  const [name = ''] = url.split(/[?#]/)
  const asset = openAsset(url, files)
  const hasDeck =
    OUTPUT_ENDING.test(name) &&
    ASCIIDOC_EXTENSIONS.some((extension) => fileIfLocal(name.replace(OUTPUT_ENDING, extension), files))
  // Unless it leads into the deck's folder, as with `{docdir}`, such a path is one of the reader's site or computer.
  if (IS_ABSOLUTE.test(name) && ('problem' in asset || IS_ABSOLUTE.test(asset.file.path))) return undefined
  if ('problem' in asset) {
    // The site that the deck is published in may have these.
    const isOnSite = /(?:^|\/)(?:index\.html|\.{0,2})$/.test(name) || files.list(name).length > 0
    return isOnSite || hasDeck ? undefined : void warn(asset.code, asset.problem, position)
  }
  // That deck's own build writes it, and one from an earlier build may have notes.
  if (hasDeck && !/\.pdf$/i.test(name)) return undefined
  if (stripsNotes && isAsciidoc(name))
    return void warn('left-out', `${asset.file.path} may hold notes, so it is not published with this link`, position)
  if (context.assets === 'link') return undefined
  return context.keep(asset.file).split('/').map(encodeURIComponent).join('/') + asset.suffix
}

/** The deck with its links aimed at the copies of their files. A file that is not there gets a warning. */
export function withLinkedFiles(deck: Deck, context: RenderContext, stripsNotes: boolean): Deck {
  if (policyOf(context.safe).files === 'none') return deck
  const urls = new Map<unknown, string>()
  visit(deck, (node, ancestors) => {
    const written = urlIn(node)
    if (!written || isUrl(written) || /^[#?]/.test(written)) return
    const url = keptUrlOf(written, positionOf(node, ancestors), context, stripsNotes)
    if (url && url !== written) urls.set(written, url)
  })
  if (urls.size === 0) return deck
  return map(deck, (node) => {
    const url = urls.get(urlIn(node))
    if (url && node.type === 'link') return { ...node, url }
    return url && 'link' in node ? { ...node, link: { ...node.link, url } } : undefined
  })
}
