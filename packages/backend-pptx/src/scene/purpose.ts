// What kind of layout a slide needs.

import { type Block, columnsOf, layoutOf, type Slide } from '@crossdeck/ir'
import { gridLayoutIn, type HeadlineLayout, headlineLayoutOf, isQrCode } from '@crossdeck/ir/internal'
import type { Purpose } from '../template/scores.js'

const RUNNING_TEXT: Block['type'][] = ['paragraph', 'heading', 'list', 'descriptionList', 'agenda', 'raw']

const hasText = (block: Block): boolean =>
  !gridLayoutIn(block) &&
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

/** The layout of a slide whose title is a headline. Below one, there is no space for a QR code. */
export const headlineOf = (slide: Slide): HeadlineLayout | undefined =>
  layoutOf(slide) === 'untitled' || slide.blocks.some(isQrCode) ? undefined : headlineLayoutOf(slide)

export function purposeOf(slide: Slide): Purpose {
  const layout = layoutOf(slide)
  if (layout === 'title') return 'cover'
  if (layout === 'section' || headlineOf(slide)) return 'section'
  const columns = slide.background?.side ? undefined : twoColumnsOf(slide)
  if (columns?.some(hasText)) return columns.every((block) => block.title && hasText(block)) ? 'comparison' : 'columns'
  if (slide.subtitle || (!gridLayoutIn(slide) && slide.blocks.some(hasText))) return 'content'
  return slide.title ? 'titleOnly' : 'blank'
}
