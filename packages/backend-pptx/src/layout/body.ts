// A slide's content, in the best of the rooms that its layout leaves.

import { hasOption, hasRole, layoutOf } from '@crossdeck/ir'
import { type Box, between, bottomOf, isSame, partIn, rightOf } from '@crossdeck/office/internal'
import { growthOf } from '@crossdeck/theme'
import { joined } from '../content/text.js'
import type { Content, Item, Placeholder } from '../model.js'
import type { Shape } from '../placed.js'
import { plainLevels } from '../template/levels.js'
import type { Template } from '../template/open.js'
import { freestRoom } from '../template/rooms.js'
import { type Base, type Fitted, fit } from './fit.js'
import { lowered } from './flow.js'
import { adoptPlaceholders, withOneLine } from './placeholders.js'
import { setText } from './text.js'

/** Below this part of its size, the text of a cover or a section looks for another place. */
const LEAST_ON_OPENING = 0.7

interface Attempt extends Fitted {
  room: Box
  footnotes: Shape[]
}

const hasPicture = (item: Item): boolean =>
  item.kind === 'picture' ||
  item.kind === 'chart' ||
  (item.kind === 'row' && item.columns.some(({ items }) => items.some(hasPicture)))

/** Very many footnotes are content like any other. */
function attemptIn(whole: Box, items: Item[], content: Content, base: Base, template: Template): Attempt {
  const { slide, footnotes: paragraphs } = content
  const notes = setText(paragraphs, whole, {
    ...base,
    levels: plainLevels(base.levels[0]?.size ?? 32, base.levels[0]),
    scale: 1,
  })
  const hasFoot = paragraphs.length > 0 && notes.height < whole.height / 3
  const box = { ...whole, y: bottomOf(whole) - notes.height, height: notes.height }
  const room = hasFoot ? { ...whole, height: whole.height - notes.height - 12 * base.unit } : whole
  const all = hasFoot || paragraphs.length === 0 ? items : [...items, { kind: 'text' as const, paragraphs, cues: [] }]
  const options = {
    mayGrow: template.isOwn && growthOf(slide, template.theme) === 'text',
    isOnePage: slide.kind === 'title',
    isFixed: hasOption(slide, 'nofit'),
  }
  return {
    ...fit(all, room, base, options),
    room,
    footnotes: hasFoot ? [{ kind: 'text', box, paragraphs: notes.paragraphs, padding: [0, 0], cues: [] }] : [],
  }
}

const isBetter = (a: Attempt, b: Attempt) =>
  a.pages.length < b.pages.length || (a.pages.length === b.pages.length && a.scale > b.scale + 0.04)

/** The first room that is good enough, or else the best. */
function bestOf(rooms: Box[], enough: number, attempt: (room: Box) => Attempt): Attempt {
  let best: Attempt | undefined
  for (const room of rooms) {
    const next = attempt(room)
    if (!best || isBetter(next, best)) best = next
    if (best.pages.length === 1 && best.scale >= enough) break
  }
  return best as Attempt
}

/** How much of the height that it leaves is above the content. */
function placeInRoom({ slide, scene, items }: Content, room: Box, template: Template): number {
  if (scene.isOpening)
    return room.y < scene.title.box.y &&
      (scene.body.isStandIn || !isSame(room, withOneLine(scene.body.box, scene.body)))
      ? 1
      : 0
  if (layoutOf(slide) === 'untitled' || hasRole(slide, 'center')) return 0.5
  // On a template too, a figure that is alone stands where PowerPoint would put a diagram.
  const isFigure = items.every((item) => item.kind === 'grid' && item.joints)
  return isFigure || (template.isOwn && growthOf(slide, template.theme)) ? 0.4 : 0
}

function finished(
  { pages, room, footnotes }: Attempt,
  bodies: Placeholder[],
  content: Content,
  template: Template,
): Shape[][] {
  return pages.map(({ shapes, height }) => {
    lowered(shapes, Math.max(room.height - height, 0) * placeInRoom(content, room, template))
    if (content.isMirrored) for (const { box } of shapes) box.x = room.x + rightOf(room) - rightOf(box)
    adoptPlaceholders(shapes, bodies, room)
    return [...shapes, ...footnotes]
  })
}

/** What does not fit at the subtitle goes where the layout is freest, and the subtitle stays. */
function awayFromSubtitle(content: Content, base: Base, template: Template, toBeat: Attempt): Shape[][] | undefined {
  const { scene, subtitle, items, slots } = content
  const stays = subtitle.length > 0 && scene.bodies.length > 0
  const own = withOneLine(scene.body.box, scene.body)
  const room = freestRoom(scene.ground, [
    scene.title.box,
    ...slots.map(({ place }) => place.box),
    ...(stays ? [own] : []),
  ])
  const rest = attemptIn(room, stays ? items : joined([...subtitle, ...items]), content, base, template)
  if (!isBetter(rest, toBeat) || items.length === 0) return undefined
  const first = stays ? fit(subtitle, own, base, { isOnePage: true }).pages[0]?.shapes : undefined
  if (first) adoptPlaceholders(first, scene.bodies, own)
  return finished(rest, first ? [] : scene.bodies.filter(({ fill }) => !fill), content, template).map((shapes) => [
    ...(first ?? []),
    ...shapes,
  ])
}

/** The shapes on each page. `title` is the box that the title has taken, and `end` is where the foot starts. */
export function bodyOf(
  content: Content,
  title: Box | undefined,
  end: number,
  base: Base,
  template: Template,
): Shape[][] {
  const { scene, subtitle } = content
  const items = joined([...subtitle, ...content.items])
  const trimmed = (room: Box) => {
    const isUnderTitle =
      title && title.height > scene.title.box.height && title.y < room.y && partIn({ ...title, y: room.y }, room) > 0
    const top = isUnderTitle ? Math.max(room.y, bottomOf(title) + template.height * 0.02) : room.y
    const bottom = Math.min(bottomOf(room), end)
    return withOneLine(between(room.x, top, rightOf(room), bottom), scene.body)
  }
  // A picture is better off in the larger room than in the wider.
  const rooms = (!scene.isOpening && items.some(hasPicture) ? scene.rooms.toReversed() : scene.rooms).map(trimmed)
  const enough = scene.isOpening ? LEAST_ON_OPENING : 1
  const best = bestOf(rooms, enough, (room) => attemptIn(room, items, content, base, template))
  const isCramped = scene.isOpening && !template.isOwn && (best.pages.length > 1 || best.scale < enough)
  return (
    (isCramped && awayFromSubtitle(content, base, template, best)) || finished(best, scene.bodies, content, template)
  )
}
