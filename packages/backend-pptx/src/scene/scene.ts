// All that is decided about a slide before its content is read: the layout, the places, and the colours.

import type { RenderContext, Slide } from '@crossdeck/ir'
import type { Box } from '@crossdeck/office/internal'
import type { Backdrop, Placeholder } from '../model.js'
import { coverPlacesOf } from '../template/bodies.js'
import { Ground } from '../template/ground.js'
import type { SlideLayout } from '../template/layouts.js'
import type { Template } from '../template/open.js'
import { solid } from '../template/paints.js'
import { reportLostAlt } from './backdrop.js'
import { SlideColours } from './colours.js'
import { layoutFor } from './layout.js'
import { besidePicture, contentPlaces, openingPlaces, type Places } from './places.js'
import { purposeOf } from './purpose.js'

export interface Scene extends Places {
  layout: SlideLayout
  /** It is a cover, a section or a headline. */
  isOpening: boolean
  backdrop: Backdrop
  ground: Ground
  colours: SlideColours
}

/** With more of the content's room covered by the layout's shapes, a background would not be seen behind the text. */
const MOST_COVERED = 0.5

/** Our own theme gives a picture at the side half of the slide. */
function inOtherHalf(
  layout: SlideLayout,
  places: Places,
  side: 'left' | 'right',
  width: number,
): Places & { layout: SlideLayout } {
  const moved = (place: Placeholder): Placeholder => ({
    ...place,
    box: besidePicture(place.box, side, width, place.kind === 'footer' || place.kind === 'number'),
    isMoved: true,
  })
  const body = moved(places.body)
  return {
    layout: { ...layout, footer: layout.footer && moved(layout.footer), number: layout.number && moved(layout.number) },
    title: moved(places.title),
    body,
    bodies: places.bodies.length > 0 ? [body] : [],
    rooms: [besidePicture(places.rooms[0], side, width)],
  }
}

export function sceneOf(slide: Slide, wanted: Backdrop, template: Template, context: RenderContext): Scene {
  const purpose = purposeOf(slide)
  const layout = layoutFor(slide, purpose, template, context)
  const isOpening = purpose === 'cover' || purpose === 'section'
  const { slide: whole, background } = layout.ground
  // The shapes of our own layouts are made to stand behind text.
  const layers = template.isOwn ? [] : layout.ground.layers
  const placesOn = (ground: Ground) => {
    if (!isOpening) return contentPlaces(slide, layout, ground, template)
    const { author, date } = purpose === 'cover' ? coverPlacesOf(layout) : {}
    return openingPlaces(
      slide,
      layout,
      ground,
      template,
      [author?.box, date?.box].filter((box): box is Box => box !== undefined),
    )
  }

  const usual = template.isOwn ? new Ground(whole, background, layers) : layout.ground
  const hasOwn = wanted.paper !== undefined || (wanted.picture !== undefined && !wanted.picture.side)
  const isHidden =
    hasOwn &&
    usual.behind(slide.blocks.length > 0 || !layout.title ? placesOn(usual).rooms[0] : layout.title.box).covered >
      MOST_COVERED
  const asContent = isHidden && !isOpening && slide.blocks.length === 0 ? wanted.picture?.file : undefined
  if (isHidden && !asContent)
    context.warn(
      'left-out',
      `the layout "${layout.name}" covers a slide's background, so this one is left out`,
      slide.background?.origin ?? slide.position,
    )
  const backdrop = isHidden ? { picture: wanted.picture?.side && wanted.picture, asContent } : wanted
  reportLostAlt(slide, backdrop, context)
  const ground = backdrop.paper ? new Ground(whole, solid(backdrop.paper), layers) : usual

  const side = template.isOwn ? backdrop.picture?.side : undefined
  const placed = side ? inOtherHalf(layout, placesOn(ground), side, template.width) : { layout, ...placesOn(ground) }
  const colours = new SlideColours(
    layout,
    ground,
    placed.body,
    placed.rooms[0],
    backdrop.paper !== undefined,
    backdrop.isCalm,
  )
  return { ...placed, isOpening, backdrop, ground, colours }
}
