import { type Deck, type Node, type Position, positionOf, visit } from '@crossdeck/ir'
import { logoFilesIn } from '@crossdeck/ir/internal'
import { Parser } from 'htmlparser2'

/** A place where a deck shows a picture. */
export interface PictureUse {
  source: string
  position: Position | undefined
  /** It is shown pixel for pixel, so that a smaller one would look different. */
  needsItsSize?: boolean
  /** A page makes this SVG a document, which can load pictures from the network. */
  isDocument?: boolean
}

function picturesInHtml(html: string): string[] {
  const sources: string[] = []
  const onopentag = (name: string, { src, poster, 'data-src': lazy }: Record<string, string | undefined>) => {
    const source = name === 'img' ? (src ?? lazy) : poster
    if (source) sources.push(source)
  }
  new Parser({ onopentag }).end(html)
  return sources
}

function usesBy(node: Node): Partial<PictureUse>[] | undefined {
  switch (node.type) {
    case 'image':
    case 'inlineImage':
      return [{ source: node.source, isDocument: node.svg !== undefined || 'partSteps' in node }]
    case 'media':
      return [{ source: node.poster }]
    case 'admonition':
      return [{ source: node.picture }]
    case 'slide': {
      const { image, size, origin = node.position } = node.background ?? {}
      return [{ source: image, position: origin, needsItsSize: size === 'auto' }]
    }
    case 'raw':
    case 'rawInline':
      return picturesInHtml(node.html).map((source) => ({ source }))
    default:
      return undefined
  }
}

/** The pictures that a deck names, other than in stylesheets. */
export function pictureUsesIn(deck: Deck): PictureUse[] {
  const uses: PictureUse[] = logoFilesIn(deck)
  for (const { html, position } of deck.insertions)
    uses.push(...picturesInHtml(html).map((source) => ({ source, position })))
  visit(deck, (node, ancestors) => {
    for (const { source, ...use } of usesBy(node) ?? [])
      if (source) uses.push({ source, position: positionOf(node, ancestors), ...use })
  })
  return uses
}
