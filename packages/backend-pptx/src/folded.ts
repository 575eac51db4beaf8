// PowerPoint cannot fold a block. So that an answer still gives nothing away, it comes on a click, after the slide's steps.
import { type Container, hasOption, type Slide, visit } from '@crossdeck/ir'

/** The collapsible blocks of a slide that start closed. */
function foldedOn(slide: Slide): Container[] {
  const folded: Container[] = []
  visit(slide.blocks, (node) => {
    if (node.type === 'container' && node.kind === 'collapsible' && !hasOption(node, 'open')) folded.push(node)
  })
  return folded
}

/** The click that shows a block's content, if that starts hidden. */
export function clickOf(block: Container, slide: Slide): number | undefined {
  // A block in a grid may be a copy, but its content is the same.
  const place = foldedOn(slide).findIndex(({ blocks }) => blocks === block.blocks)
  return place < 0 ? undefined : slide.steps + place + 1
}

export const clicksOn = (slide: Slide): number => slide.steps + foldedOn(slide).length
