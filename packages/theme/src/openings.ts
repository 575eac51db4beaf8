import { arrangementOf, type Slide } from '@crossdeck/ir'
import type { Opening, Ornament, Theme } from './definition.js'

/** The theme's ground and ornaments for a title or section slide. They give way to a background of the slide's own. */
export function decorOf(slide: Slide, theme: Theme): Pick<Opening, 'ground' | 'ornaments'> {
  const arrangement = arrangementOf(slide)
  if (arrangement !== 'title' && arrangement !== 'section') return {}
  const { color, gradient, image, video, iframe, side } = slide.background ?? {}
  const { ground, ornaments } = theme.openings[arrangement]
  if (color || gradient) return {}
  if (image || video || iframe) return side ? { ground } : {}
  return { ground, ornaments }
}

/** The box around an ornament, on a slide of this width whose lines start at the left, or else at the right. */
export function boxOf(ornament: Ornament, slideWidth: number, isMirrored: boolean) {
  const { x, y, isFromEnd = false } = ornament
  const box =
    ornament.shape === 'circle'
      ? { x: x - ornament.radius, y: y - ornament.radius, width: 2 * ornament.radius, height: 2 * ornament.radius }
      : { x, y, width: ornament.width ?? slideWidth - 2 * x, height: ornament.height }
  return isFromEnd === isMirrored ? box : { ...box, x: slideWidth - box.x - box.width }
}
