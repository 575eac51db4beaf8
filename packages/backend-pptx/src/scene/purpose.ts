// What kind of layout a slide needs.
import { arrangementOf, type Block, columnsOf, hasRole, layoutOf, type Slide } from '@crossdeck/ir'
import type { Purpose } from '../template/scores.js'

const RUNNING_TEXT: Block['type'][] = ['paragraph', 'heading', 'list', 'descriptionList', 'agenda', 'raw']

const hasText = (block: Block): boolean =>
  !hasRole(block, 'cards') &&
  (RUNNING_TEXT.includes(block.type) ||
    (block.type === 'container' && block.kind === 'open' && block.blocks.some(hasText)))

/** The two blocks of a slide that is nothing but two columns. */
export function twoColumnsOf(slide: Slide): Block[] | undefined {
  const [only] = slide.blocks
  const holder =
    slide.blocks.length === 1 && only?.type === 'container' && only.kind === 'open' && !only.title ? only : slide
  const rows = columnsOf(holder)?.rows
  return rows?.length === 1 && rows[0]?.length === 2 ? rows[0].map(({ block }) => block) : undefined
}

/** The kind of a slide whose title is its message. */
export function featureOf(slide: Slide): 'fact' | 'statement' | undefined {
  const arrangement = arrangementOf(slide)
  return layoutOf(slide) !== 'untitled' && (arrangement === 'fact' || arrangement === 'statement')
    ? arrangement
    : undefined
}

export function purposeOf(slide: Slide): Purpose {
  const layout = layoutOf(slide)
  if (layout === 'title') return 'cover'
  if (layout === 'section' || featureOf(slide)) return 'section'
  const columns = slide.background?.side ? undefined : twoColumnsOf(slide)
  if (columns?.some(hasText)) return columns.every((block) => block.title && hasText(block)) ? 'comparison' : 'columns'
  if (slide.subtitle || (!hasRole(slide, 'cards') && slide.blocks.some(hasText))) return 'content'
  return slide.title ? 'titleOnly' : 'blank'
}
