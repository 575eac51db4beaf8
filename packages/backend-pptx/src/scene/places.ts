// Where on its layout a slide's title and content go.

import { layoutOf, type Slide } from '@crossdeck/ir'
import { areaOf, around, type Box, between, bottomOf, partIn, rightOf } from '@crossdeck/office/internal'
import type { Level, Placeholder } from '../model.js'
import { contentBoxOf, coverPlacesOf, mainBodies } from '../template/bodies.js'
import { type Ground, standsOut } from '../template/ground.js'
import type { SlideLayout } from '../template/layouts.js'
import type { Template } from '../template/open.js'
import { clearOfMarks, freestRoom, roomsIn } from '../template/rooms.js'

export interface Places {
  title: Placeholder
  /** What running text follows, in a text box too. */
  body: Placeholder
  /** Those that running text may go into. */
  bodies: Placeholder[]
  /** For the content, the better first. */
  rooms: [Box, ...Box[]]
}

/** For a layout that lacks one. */
export const standIn = (kind: Placeholder['kind'], box: Box, levels: Level[]): Placeholder => ({
  kind,
  attributes: kind === 'title' ? { type: 'title' } : {},
  box,
  insets: [0, 0, 0, 0],
  levels,
  anchor: 't',
  prompt: '',
  isStandIn: true,
})

/** The layout for content always has these. */
function usualPlaces({ choices: { content } }: Template) {
  const [body] = mainBodies(content.layout)
  return {
    title: content.layout.title as Placeholder,
    body: body as Placeholder,
    box: contentBoxOf(content.layout) as Box,
  }
}

function titleOf(layout: SlideLayout, template: Template): Placeholder {
  const { title } = usualPlaces(template)
  const { width, height } = template
  return (
    layout.title ??
    standIn(
      'title',
      title.isVertical ? between(width * 0.06, height * 0.05, width * 0.9, height * 0.17) : title.box,
      title.levels,
    )
  )
}

export function contentPlaces(slide: Slide, layout: SlideLayout, ground: Ground, template: Template): Places {
  const usual = usualPlaces(template)
  const title = titleOf(layout, template)
  const bodies = mainBodies(layout)
  const body = bodies[0] ?? standIn('body', usual.box, usual.body.levels)
  const box = contentBoxOf(layout) ?? usual.box
  const isTitled = layoutOf(slide) !== 'untitled'
  const isTitleAbove =
    !title.isVertical && title.box.y < box.y + box.height / 4 && partIn({ ...title.box, y: box.y }, box) > 0.3
  const top = !isTitleAbove
    ? box.y
    : isTitled
      ? Math.max(box.y, Math.min(bottomOf(title.box), template.height * 0.6))
      : Math.min(box.y, title.box.y)
  const whole = between(box.x, top, rightOf(box), bottomOf(box))
  const isUnderTitle = isTitled && partIn(title.box, whole) > 0.3
  const rooms =
    isUnderTitle && bodies.length === 0
      ? roomsIn(freestRoom(ground, [title.box]), ground)
      : roomsIn(whole, ground, [], box.y < top ? whole : box)
  return { title, body, bodies, rooms }
}

/** Where the layout has no place for text: the lower part of a tall title's box, below the title, or else where it is freest. */
function roomAtTitle(title: Placeholder, ground: Ground, used: Box[]): { title: Placeholder; box: Box } {
  const { height } = ground.slide
  const { box } = title
  // A title's outline or fill reaches beyond its text by the inset.
  const gap = Math.max(height * 0.02, title.insets[3] + height * 0.01)
  const below = between(box.x, bottomOf(box) + gap, rightOf(box), height * 0.93)
  const { paper, isCalm } = ground.behind(below)
  const isClear = isCalm || !standsOut(paper, ground.behind(box).paper)
  if (below.height > height * 0.12 && isClear && !title.isVertical) return { title, box: below }
  if (box.height < height * 0.3 || title.fill) return { title, box: freestRoom(ground, [box, ...used]) }
  const upper = { ...box, height: box.height * 0.64 }
  return {
    title: { ...title, box: upper, isMoved: true },
    box: between(box.x, bottomOf(upper) + gap, rightOf(box), bottomOf(box)),
  }
}

/** On a cover or a section, text starts in the subtitle's place, and may go on away from the title. `used` are other places. */
export function openingPlaces(
  slide: Slide,
  layout: SlideLayout,
  ground: Ground,
  template: Template,
  used: Box[],
): Places {
  const { height } = template
  const { subtitle } = coverPlacesOf(layout)
  const hasText = slide.kind === 'title' || slide.subtitle || slide.blocks.length > 0
  const made = !subtitle && hasText ? roomAtTitle(titleOf(layout, template), ground, used) : undefined
  const title = made?.title ?? titleOf(layout, template)
  const levels = usualPlaces(template).body.levels.map((level) => ({ ...level, align: title.levels[0]?.align }))
  const body = subtitle ?? standIn('body', made?.box ?? title.box, levels)
  const { box } = body
  if (template.isOwn) return { title, body, bodies: [body], rooms: [box] }
  const grown =
    box.y < title.box.y
      ? around([box, { ...box, y: height * 0.06 }])
      : around([box, { ...box, y: height * 0.93, height: 0 }])
  // The designer has put a subtitle where it is, whatever its ground.
  const own = subtitle ? clearOfMarks(box, ground) : roomsIn(box, ground, used)[0]
  const larger = roomsIn(grown, ground, [...used, ...(partIn(box, title.box) > 0 ? [] : [title.box])], box)
  return {
    title,
    body,
    bodies: subtitle ? [subtitle] : [],
    rooms: [own, ...larger.filter((room) => areaOf(room) > areaOf(own) * 1.1)],
  }
}

/** In the half that a picture at this side leaves. The footer and the number keep their order there. */
export function besidePicture(box: Box, side: 'left' | 'right', width: number, isFoot = false): Box {
  const margin = width * 0.05
  const room = { x: (side === 'left' ? width / 2 : 0) + margin, width: width / 2 - 2 * margin }
  const scale = room.width / (width - 2 * margin)
  return {
    ...box,
    ...(isFoot ? { x: room.x + Math.max(box.x - 1.25 * margin, 0) * scale, width: box.width * scale } : room),
  }
}
