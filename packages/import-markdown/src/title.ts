// A slide's title, and whether it is the title slide.
import { type Block, type Inline, plainText, type Slide, visit } from '@crossdeck/ir'
import { isIcon, paragraphsOf } from './html/paragraphs.js'
import { isShown } from './html/rows.js'
import { isDefinition } from './syntax/math.js'

/** In letters. */
const LONGEST_TITLE = 90
const MOST_ON_COVER = 400

/** A picture, or a formula that only defines something. */
const mayPrecedeTitle = (block: Block): boolean =>
  block.type === 'image' ||
  (block.type === 'math' && isDefinition(block.formula)) ||
  (block.type === 'container' && block.blocks.every(mayPrecedeTitle))

const isShort = (block: Block | undefined): block is Block & { inlines: Inline[] } =>
  block?.type === 'paragraph' && !block.step && plainText(block.inlines).length <= LONGEST_TITLE

/** The first heading, if nothing but pictures stands before it. A line in large letters may play its part. */
export function withTitle(slide: Slide): Slide {
  const first = slide.blocks.find((block) => isShown(block) && !mayPrecedeTitle(block))
  const isTitle =
    first?.type === 'heading'
      ? !first.step
      : isShort(first) && first.roles?.includes('big') && slide.blocks.filter(isShown).length > 1
  if (!first || !isTitle || !('inlines' in first)) return slide
  // A large picture would push the title's words aside.
  const pictures = hasWords(first.inlines)
    ? first.inlines.filter((node) => node.type === 'inlineImage' && !isIcon(node) && (node.width ?? node.height))
    : []
  return {
    ...slide,
    id: slide.id || (first.id ?? ''),
    title: first.inlines.filter((node) => !pictures.includes(node)),
    blocks: slide.blocks.flatMap((block) => (block === first ? paragraphsOf(pictures, false) : block)),
  }
}

const hasWords = (inlines: Inline[]) => inlines.some((node) => node.type === 'text' && node.value.trim())

/** It has a title, and no more than a few lines and pictures. */
export function looksLikeCover({ title, blocks, visibility }: Slide): boolean {
  let letters = 0
  visit(blocks, (node) => {
    if (node.type === 'text') letters += node.value.length
    if (
      ['code', 'table', 'diagram', 'agenda', 'media'].includes(node.type) ||
      ('items' in node && node.items.length > 2)
    )
      letters += MOST_ON_COVER
  })
  return title !== undefined && !visibility && letters < MOST_ON_COVER
}

/** A heading right under the title is the subtitle. So is a short line, where the deck does not say what its subtitle is. */
export function asCover(slide: Slide, takesLine: boolean): Slide {
  const next = slide.blocks.find(isShown)
  const isLine = takesLine && isShort(next) && next.inlines.every(({ type }) => type === 'text')
  const subtitle = next && 'inlines' in next && (isLine || (next.type === 'heading' && !next.step)) ? next : undefined
  const roles = slide.roles?.filter((role) => !['center', 'text-center', 'small'].includes(role))
  return {
    ...slide,
    kind: 'title',
    roles,
    subtitle: subtitle?.inlines,
    blocks: slide.blocks.filter((block) => block !== subtitle),
  }
}
