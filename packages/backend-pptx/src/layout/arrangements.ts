// What a fact, a statement and a picture at the side make of a layout.
import { arrangementOf } from '@crossdeck/ir'
import type { Box, Content, Placeholder, SlideLayout } from '../model.js'
import type { Template } from '../template/open.js'
import { FEATURE_LAYOUTS, featurePlaces } from '../template/own-layouts.js'
import type { Place } from '../template/placeholder.js'
import { bottomOf, standIn } from './placeholders.js'

/** The kind of a slide whose title is its message. */
export function featureOf({
  slide,
  title,
}: Pick<Content, 'slide' | 'title'>): keyof typeof FEATURE_LAYOUTS | undefined {
  const arrangement = arrangementOf(slide)
  return title && (arrangement === 'fact' || arrangement === 'statement') ? arrangement : undefined
}

/** Our own template has a layout for each. On another, the title and the body are put where that has them. */
export function asFeature(content: Content, layout: SlideLayout, usual: Placeholder, template: Template): SlideLayout {
  const kind = featureOf(content)
  if (!kind || !layout.title) return layout
  const isAlone = content.items.length === 0
  const [body = usual] = layout.bodies
  const placed = (own: Placeholder, { box = own.box, size = 32, anchor }: Place): Placeholder => ({
    ...standIn('', box, size),
    attributes: own.attributes,
    insets: own.insets,
    isCapitals: own.isCapitals,
    anchor,
  })
  const [titlePlace, textPlace] = featurePlaces(kind, { theme: template.theme, isMirrored: false }, body.box)
  const isMadeForIt = template.isOwn && layout.name === FEATURE_LAYOUTS[kind]
  const title = isMadeForIt ? layout.title : placed(layout.title, titlePlace)
  const text = isMadeForIt ? body : placed(body, textPlace)
  if (!isAlone) return { ...layout, title, bodies: [text] }
  const box = { ...title.box, height: bottomOf(text.box) - title.box.y }
  return { ...layout, title: { ...title, box, isMoved: true, anchor: 'ctr' }, bodies: [text] }
}

/** The half of the slide that a picture at this side takes. */
export const halfAt = (side: 'left' | 'right', { width, height }: Template): Box => ({
  x: side === 'left' ? 0 : width / 2,
  y: 0,
  width: width / 2,
  height,
})

/** A placeholder in the half that the slide's picture leaves. The footer and the number keep their order there. */
export function besidePicture(place: Placeholder, { backdrop }: Content, { width }: Template): Placeholder {
  const side = backdrop.picture?.side
  if (!side) return place
  const margin = width * 0.05
  const room = { x: (side === 'left' ? width / 2 : 0) + margin, width: width / 2 - 2 * margin }
  const { box, attributes } = place
  const isFoot = attributes.type === 'ftr' || attributes.type === 'sldNum'
  const scale = room.width / (width - 2 * margin)
  const across = isFoot ? { x: room.x + Math.max(box.x - 1.25 * margin, 0) * scale, width: box.width * scale } : room
  return { ...place, box: { ...box, ...across }, isMoved: true }
}

export function inOtherHalf(layout: SlideLayout, content: Content, template: Template): SlideLayout {
  const moved = (place: Placeholder | undefined) => place && besidePicture(place, content, template)
  const { title, bodies, footer, number } = layout
  return {
    ...layout,
    title: moved(title),
    bodies: bodies.flatMap((body) => moved(body) ?? []),
    footer: moved(footer),
    number: moved(number),
  }
}
