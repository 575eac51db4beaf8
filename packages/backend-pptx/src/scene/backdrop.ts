import type { RenderContext, Slide } from '@crossdeck/ir'
import type { Backdrop } from '../model.js'

/** Whether the picture is the slide's own background. Any other is a shape. */
export const fillsBackground = ({ picture }: Backdrop) => picture?.covers && !picture.isTransparent && !picture.side

/** Only a shape has a place for alt text. */
export function reportLostAlt({ background, position }: Slide, backdrop: Backdrop, context: RenderContext): void {
  const isShape = backdrop.asContent || (backdrop.picture && !fillsBackground(backdrop))
  if (background?.alt && !isShape)
    context.inform?.('left-out', "PowerPoint has no alt text for a slide's background", background.origin ?? position)
}
