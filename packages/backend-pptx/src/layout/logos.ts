// Where logos stand. They have the size that they have on a page, and on a template they look for a free place.

import type { RenderContext } from '@crossdeck/ir'
import { LOGO_SIZES, plateFor, SLIDE_HEIGHT } from '@crossdeck/ir/internal'
import { around, type Box, between, bottomOf, rightOf } from '@crossdeck/office/internal'
import type { Content, Logo } from '../model.js'
import type { Shape } from '../placed.js'
import type { Scene } from '../scene/scene.js'
import { standsOut } from '../template/ground.js'

/** The middle of the footer's row, as a part of the height, and of the rows that a template may leave free instead. */
const FOOT_ROWS = [0.96, 0.91, 0.86]
/** Where a row may have the logos, from its start to its end. */
const ALONG = [0, 1, 0.25, 0.5, 0.75]
const ALIGNED: Record<string, number> = { left: 0, center: 0.5, right: 1 }
/** On a crowded template, the logos of the title slide get smaller. */
const SCALES = [1, 0.75, 0.55]

const unitOf = ({ ground }: Scene) => ground.slide.height / SLIDE_HEIGHT
const widthOf = ({ file }: Logo, height: number) => (file.width * height) / file.height
const grown = (box: Box, by: number) => between(box.x - by, box.y - by, rightOf(box) + by, bottomOf(box) + by)

/** The first free place on one colour, or else the first free one. A background picture may have a logo of its own. */
function bestOf(places: Box[], scene: Scene, taken: Box[]): Box | undefined {
  const { ground } = scene
  const withPlate = (box: Box) => grown(box, LOGO_SIZES.plate * unitOf(scene))
  const free = places.filter((box) => ground.isFree(withPlate(box), taken))
  const isEven = (box: Box) => {
    const { paper, isCalm } = ground.behind(box)
    return isCalm && ground.cellsIn(box).every((row) => row.every(({ colour }) => !standsOut(colour, paper)))
  }
  return free.find((box) => isEven(withPlate(box))) ?? free[0]
}

function shapesOf({ file, outline }: Logo, box: Box, scene: Scene, alt: string): Shape[] {
  const picture: Shape = { kind: 'picture', file, alt, cues: [], box }
  const plate = plateFor(outline, scene.ground.behind(box).paper)
  if (!plate) return [picture]
  const reach = LOGO_SIZES.plate * unitOf(scene)
  return [{ kind: 'panel', frame: { fill: { name: plate }, corner: reach }, box: grown(box, reach), cues: [] }, picture]
}

/** The place of a footer's logo, with its plate. On our own theme that is the start of the footer, which gives way. */
export function footLogoOf(
  { logos: [logo], scene, slide, isMirrored, words }: Content,
  taken: Box[],
  isOwn: boolean,
): Shape[] {
  if (!logo || slide.kind === 'title') return []
  const { ground, layout } = scene
  const { height: full, widest } = LOGO_SIZES.footer
  const width = Math.min(widthOf(logo, full * unitOf(scene)), widest * ground.slide.width)
  const height = width / widthOf(logo, 1)
  const row = isOwn && layout.footer ? layout.footer.box : undefined
  const span = row ? around([row, layout.number?.box ?? row]) : scene.rooms[0]
  const boxAt = (middle: number, along: number): Box => ({
    x: span.x + (span.width - width) * (isMirrored ? 1 - along : along),
    y: middle * ground.slide.height - height / 2,
    width,
    height,
  })
  const places = (isOwn ? [] : FOOT_ROWS).flatMap((middle) => ALONG.map((along) => boxAt(middle, along)))
  return shapesOf(logo, bestOf(places, scene, taken) ?? boxAt(FOOT_ROWS[0] ?? 1, 0), scene, words.content.logo)
}

/** On our own theme, the title starts below the logos. */
export function belowTitleLogos(content: Content): Content {
  const { logos, slide, scene } = content
  if (slide.kind !== 'title' || logos.length === 0) return content
  const { box } = scene.title
  const top = Math.max(box.y, (LOGO_SIZES.title.top + LOGO_SIZES.title.height + 20) * unitOf(scene))
  const title = { ...scene.title, box: between(box.x, top, rightOf(box), bottomOf(box)), isMoved: true }
  return top > box.y ? { ...content, scene: { ...scene, title } } : content
}

/** A row of logos that is aligned as the title is, at the top if that is free. `others` are the slide's shapes. */
export function titleLogosOf(
  { slide, logos, scene, align, isMirrored, words }: Content,
  others: Shape[],
  isOwn: boolean,
  { warn }: RenderContext,
): Shape[] {
  if (slide.kind !== 'title' || logos.length === 0) return []
  const taken = others.map(({ box }) => box)
  const { ground, title } = scene
  const unit = unitOf(scene)
  const { height: full, gap, top } = LOGO_SIZES.title
  const { width: slideWidth, height: slideHeight } = ground.slide
  const spans = isOwn ? [title.box] : [title.box, between(slideWidth * 0.05, 0, slideWidth * 0.95, 0)]
  const aligned = ALIGNED[align ?? title.levels[0]?.align ?? ''] ?? Number(isMirrored)
  const gaps = gap * unit * (logos.length - 1)
  const aspect = logos.reduce((sum, logo) => sum + widthOf(logo, 1), 0)

  const rows = SCALES.flatMap((scale) =>
    spans.flatMap((span) => {
      const height = Math.min(full * unit * scale, Math.max(span.width - gaps, span.width / 2) / aspect)
      const width = aspect * height + gaps
      const tops = [top * unit, slideHeight - top * unit - height, 16 * unit, slideHeight - 16 * unit - height]
      return tops.flatMap((y) =>
        [aligned, ...ALONG].map((along) => ({ x: span.x + (span.width - width) * along, y, width, height })),
      )
    }),
  )
  const row = isOwn ? rows[0] : bestOf(rows, scene, taken)
  if (!row) {
    warn('left-out', `the layout "${scene.layout.name}" has no free place for the title slide's logos`, slide.position)
    return []
  }
  let { x } = row
  return (isMirrored ? logos.toReversed() : logos).flatMap((logo) => {
    const box = { ...row, x, width: widthOf(logo, row.height) }
    x = rightOf(box) + gap * unit
    return shapesOf(logo, box, scene, words.content.logo)
  })
}
