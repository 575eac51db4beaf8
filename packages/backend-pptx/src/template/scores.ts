// How well a layout suits each kind of slide. Templates break every single rule, so many signs count, each with its points.

import { contrastOf } from '@crossdeck/ir'
import { areaOf, bottomOf, colourOf, partIn } from '@crossdeck/office/internal'
import type { Placeholder } from '../model.js'
import { columnsIn, contentBoxOf, headingsIn, mainBodies } from './bodies.js'
import type { Uses } from './evidence.js'
import { standsOut } from './ground.js'
import type { SlideLayout } from './layouts.js'
import { roomsIn } from './rooms.js'

export type Purpose = 'cover' | 'section' | 'content' | 'columns' | 'comparison' | 'titleOnly' | 'blank'

/** Points, and what they are for, as words that follow "it". */
export type Sign = [points: number, reason: string]

/** What a layout is judged with. */
export interface Evidence {
  uses: Uses | undefined
  /** The template's slides use its master, or if it has none, that master is the most decorated. */
  isOfMainMaster: boolean
  /** Those that other kinds of slide got already. */
  chosen: Partial<Record<Purpose, SlideLayout>>
}

const NAMES = {
  cover: /title slide|cover|titelfolie|portada|de titre|apresenta|标题幻灯片|封面|タイトル スライド/i,
  section: /section|chapter|divider|abschnitt|secci[oó]n|se[cç][aã]o|节标题|章节|セクション/i,
  closing: /closing|thank|\bend\b|末尾|结束/i,
}

const when = (holds: unknown, points: number, reason: string): Sign[] => (holds ? [[points, reason]] : [])
const slideOf = (layout: SlideLayout) => layout.ground.slide

function isLegible(place: Placeholder | undefined, layout: SlideLayout): boolean {
  const colour = place?.levels[0]?.colour
  if (!place || !colour) return true
  const paper = place.fill?.[3] === 1 ? place.fill : layout.ground.behind(place.box).paper
  return contrastOf(colourOf(colour, layout.palette), paper) >= 2
}

/** The part of the slide that content can have. */
function roomOf(layout: SlideLayout): number {
  const box = contentBoxOf(layout)
  return box ? Math.max(...roomsIn(box, layout.ground).map(areaOf)) / areaOf(slideOf(layout)) : 0
}

const hasTitleOnTop = (layout: SlideLayout) =>
  layout.title &&
  (layout.title.isVertical || layout.title.box.y + layout.title.box.height / 2 < slideOf(layout).height * 0.27)

const hasSubtitle = ({ bodies }: SlideLayout) => bodies.some(({ attributes }) => attributes.type === 'subTitle')

export const suitsCover = (layout: SlideLayout): boolean =>
  layout.title !== undefined && (!hasTitleOnTop(layout) || hasSubtitle(layout))

function signsForAny(layout: SlideLayout, { isOfMainMaster }: Evidence): Sign[] {
  const { title, bodies, pictures, others } = layout
  const texts = layout.ground.layers.filter(({ hasText }) => hasText)
  const isInTheWay = texts.some(
    ({ box }) => areaOf(box) > areaOf(slideOf(layout)) * 0.04 || (title && partIn(box, title.box) > 0.3),
  )
  return [
    ...when(isOfMainMaster, 9, "is of the template's main master"),
    ...when(pictures.length + others.length > 0, -6, 'has a place for a picture or chart'),
    ...when(title && bodies.some(({ box }) => partIn(title.box, box) > 0.3), -6, 'has its title on a body'),
    ...when(isInTheWay, -3, 'has text of its own'),
    ...when(
      ![title, ...mainBodies(layout)].every((place) => isLegible(place, layout)),
      -3,
      'has text that cannot be read on its ground',
    ),
  ]
}

function signsForOpening(layout: SlideLayout): Sign[] {
  const isForContent = hasTitleOnTop(layout) && !hasSubtitle(layout)
  return [
    ...when(!hasTitleOnTop(layout), 2, 'has its title in the middle'),
    ...when(isForContent && layout.bodies.length > 0, -3, 'is made for content'),
    ...when(layout.bodies.length > 4 || columnsIn(layout), -3, 'has many bodies'),
    ...when(NAMES.closing.test(layout.name), -3, 'is named as a last slide'),
  ]
}

function titleColourOf({ title, palette }: SlideLayout): string {
  const element = title?.levels[0]?.colour
  return String(element && colourOf(element, palette))
}

/** A layout that is used beside the one for content must look like it. */
function isSibling(layout: SlideLayout, content: SlideLayout | undefined): boolean {
  const box = content && contentBoxOf(content)
  if (!content?.title || !box || layout.masterPath !== content.masterPath) return false
  const { title } = layout
  const hasSameTitle =
    !title || Math.min(partIn(title.box, content.title.box), partIn(content.title.box, title.box)) > 0.9
  const parts = [box, content.title.box, { ...box, y: bottomOf(box), height: slideOf(layout).height - bottomOf(box) }]
  return (
    hasSameTitle &&
    (!title || titleColourOf(layout) === titleColourOf(content)) &&
    !parts.some((part) => standsOut(layout.ground.behind(part).paper, content.ground.behind(part).paper))
  )
}

/** For a layout that has the right places, which `reason` names. */
function signsForSibling(layout: SlideLayout, { chosen }: Evidence, type: string, reason: string): Sign[] | undefined {
  if (!isSibling(layout, chosen.content) || layout.pictures.length + layout.others.length > 0) return undefined
  return [
    [3, reason],
    [1, 'looks like the layout for content'],
    ...when(layout.type === type, 2, 'is of that type'),
    ...when(layout.bodies.length > 2, -0.5 * layout.bodies.length, 'has more bodies'),
  ]
}

/** For each purpose, the signs for and against a layout, or nothing if it cannot serve. */
const SIGNS: Record<Purpose, (layout: SlideLayout, evidence: Evidence) => Sign[] | undefined> = {
  content(layout, { uses }) {
    const [body, ...more] = mainBodies(layout)
    if (!layout.title || !body) return undefined
    const room = roomOf(layout)
    const small = layout.bodies.length - 1 - more.length
    return [
      [Math.min(room, 0.55) * 12, `leaves ${Math.round(room * 100)}% of the slide to its body`],
      ...when(uses?.texts, 2.5, "holds the text of the template's own slides"),
      ...when(uses?.slides && !uses.opens, 1, "is used by the template's slides"),
      ...when(layout.type === 'obj', 1.5, 'is of the type for a title and content'),
      ...when(!hasTitleOnTop(layout) && layout.type !== 'obj', -5, 'has its title low'),
      ...when(layout.type === 'objTx', -3, 'is of the type for content with a caption'),
      ...when(more.length > 0, -4, 'has several bodies'),
      ...when(small > 0, -0.7 * small, 'has headings or captions'),
      ...when(body.attributes.type === 'subTitle', -4, 'has a subtitle for its body'),
      ...when(!layout.ground.behind(body.box).isCalm, -1, 'has a busy ground'),
    ]
  },
  cover: (layout, { uses }) =>
    layout.title && [
      ...signsForOpening(layout),
      ...when(uses?.opens && (!hasTitleOnTop(layout) || layout.bodies.length > 0), 3, 'opens the template'),
      ...when(layout.type === 'title', 3, 'is of the type for a title slide'),
      ...when(layout.title.attributes.type === 'ctrTitle', 1, 'has a centred title'),
      ...when(hasSubtitle(layout), 2, 'has a subtitle'),
      ...when(NAMES.cover.test(layout.name), 1.5, 'is named as a cover'),
    ],
  section: (layout, { uses, chosen }) =>
    layout.title && [
      ...signsForOpening(layout),
      ...when(layout.type === 'secHead', 4, 'is of the type for a section'),
      ...when(NAMES.section.test(layout.name), 3, 'is named as a section'),
      ...when(uses?.slides && !uses.opens && !uses.texts, 0.7, "is used by the template's slides"),
      ...when(layout === chosen.cover, -1, 'is the cover'),
    ],
  columns: (layout, evidence) =>
    layout.title && columnsIn(layout) && signsForSibling(layout, evidence, 'twoObj', 'has two bodies side by side'),
  comparison: (layout, evidence) =>
    layout.title &&
    headingsIn(layout) &&
    signsForSibling(layout, evidence, 'twoTxTwoObj', 'has two bodies with headings'),
  titleOnly: (layout, evidence) =>
    layout.title && layout.bodies.length === 0
      ? signsForSibling(layout, evidence, 'titleOnly', 'has only a title')
      : undefined,
  blank: (layout, evidence) =>
    !layout.title && layout.bodies.length === 0 ? signsForSibling(layout, evidence, 'blank', 'is empty') : undefined,
}

export function signsOf(layout: SlideLayout, purpose: Purpose, evidence: Evidence): Sign[] | undefined {
  const own = SIGNS[purpose](layout, evidence)
  return own && [...own, ...signsForAny(layout, evidence)]
}
