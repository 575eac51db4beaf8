import { arrangementOf } from '@crossdeck/ir'
import { between, bottomOf, isSame, rightOf } from '@crossdeck/office/internal'
import type { Content, Placeholder } from '../model.js'
import type { Shape } from '../placed.js'
import { headlineOf } from '../scene/purpose.js'
import type { Template } from '../template/open.js'
import { clearOfMarks } from '../template/rooms.js'
import { fill } from './placeholders.js'
import { setText } from './text.js'

/** The least part of its size that the title of an ordinary slide keeps. A template's title often has a band to stay in. */
const LEAST_SCALE = { own: 0.68, template: 0.5 }
/** How much larger than a section's title a figure may be, on a template. */
const FIGURE_SCALE = 2.4

/** A title keeps its place, unless it would run into one of the layout's logos or lines there. */
function clearPlace({ scene: { title, ground }, title: runs = [] }: Content): Placeholder {
  const clear = title.fill || title.isVertical ? title.box : clearOfMarks(title.box, ground)
  if (isSame(clear, title.box)) return title
  const { lines, widestLine } = setText([{ runs, lists: [], cues: [] }], title.box, {
    levels: title.levels,
    scale: 1,
    smallest: 0,
  })
  const start =
    title.box.x + (title.box.width - widestLine) * ({ center: 0.5, right: 1 }[title.levels[0]?.align as string] ?? 0)
  const isClear = lines === 1 && start >= clear.x - 1 && start + widestLine <= rightOf(clear)
  return isClear ? title : { ...title, box: clear, isMoved: true }
}

/** On our own theme, a headline with nothing below it stands in the middle. */
function centredPlace({ title, rooms: [room] }: Content['scene']): Placeholder {
  return { ...title, box: between(title.box.x, title.box.y, rightOf(title.box), bottomOf(room)), isMoved: true }
}

export function titleOf(content: Content, { isOwn }: Template, smallest: number): Shape[] {
  const { slide, title, align, items, subtitle, scene } = content
  if (!title) return []
  const layout = headlineOf(slide)
  const isAlone = isOwn && layout !== undefined && items.length + subtitle.length === 0
  const shapes = fill(isAlone ? centredPlace(scene) : clearPlace(content), title, {
    smallest,
    leastScale: arrangementOf(slide) === 'content' ? LEAST_SCALE[isOwn ? 'own' : 'template'] : 0,
    mostScale: layout?.headline.isOneLine && !isOwn ? FIGURE_SCALE : 1,
    align,
    direction: slide.titleDirection ?? slide.direction,
  })
  const [text] = shapes
  if (text?.kind !== 'text') return shapes
  // Above the slide is where PowerPoint itself puts a title that is only for the outline and for screen readers.
  if (slide.titleHidden) return [{ ...text, box: { ...text.box, y: -2 * text.box.height }, isHidden: true }]
  if (isAlone) text.anchor = 'ctr'
  return shapes
}
