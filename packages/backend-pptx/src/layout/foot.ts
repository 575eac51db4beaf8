// The footer, the date, the number and the logo.

import { LOGO_SIZES, SLIDE_HEIGHT } from '@crossdeck/ir/internal'
import { around, type Box, between, bottomOf, partIn, rightOf } from '@crossdeck/office/internal'
import type { Content, Placeholder, Run } from '../model.js'
import type { Shape } from '../placed.js'
import { standIn } from '../scene/places.js'
import type { Ground } from '../template/ground.js'
import { plainLevels } from '../template/levels.js'
import { clearOfMarks } from '../template/rooms.js'
import { footLogoOf } from './logos.js'
import { fill } from './placeholders.js'

/** Where a foot may stand if the layout has no place for it, as parts of the height. The lowest is the best. */
const STRIPS = [0.94, 0.89, 0.84, 0.79]
/** With less of the slide's width left beside the logo, the footer stands above it. */
const LEAST_BESIDE_LOGO = 0.3

/** The lowest strip between two parts of the width that has most of it free. */
function stripOn(ground: Ground, from: number, to: number, taken: Box[]): Box {
  const { width, height } = ground.slide
  const strips = STRIPS.map((top) => between(width * from, height * top, width * to, height * (top + 0.045)))
  return (
    strips
      .map((strip) => clearOfMarks(strip, ground, taken))
      .find((box) => ground.isPlain || ground.isFree(box, taken)) ?? (strips[0] as Box)
  )
}

function clearOfLogo(box: Box, logo: Box | undefined, slide: Box): Box {
  if (!logo || partIn(logo, box) === 0) return box
  const gap = (LOGO_SIZES.footer.gap * slide.height) / SLIDE_HEIGHT
  const before = between(box.x, box.y, logo.x - gap, bottomOf(box))
  const after = between(rightOf(logo) + gap, box.y, rightOf(box), bottomOf(box))
  const beside = before.width > after.width ? before : after
  const isEnough = beside.width >= Math.min(slide.width * LEAST_BESIDE_LOGO, box.width * 0.8)
  return isEnough ? beside : { ...box, y: logo.y - box.height - gap / 4 }
}

/** What the layout has no place for is a text box, clear of its logos. A section without those places is meant to have no foot. */
export function footOf(content: Content, smallest: number, isOwn: boolean): Shape[] {
  const { footer, date, number, scene } = content
  const { layout, ground, body, isOpening } = scene
  // A template's footer is often small by design.
  const filling = { smallest: isOwn ? smallest : smallest * 0.7, leastScale: 0.5 }
  const used = [footer && layout.footer, date && layout.date, number && layout.number].flatMap((place) =>
    place ? place.box : [],
  )
  const logo = footLogoOf(content, used, isOwn)
  const logoBox = logo.length > 0 ? around(logo.map(({ box }) => box)) : undefined
  const taken = layout.number && number ? [layout.number.box] : []

  /** A long text grows upwards, as the slide ends below it. */
  const filled = (place: Placeholder, box: Box, runs: Run[], align?: 'right') => {
    const clear = clearOfLogo(box, logoBox, ground.slide)
    const isMoved = clear.width < place.box.width - 1 || clear.y < box.y
    const shapes = fill(isMoved ? { ...place, box: clear, isMoved } : place, runs, { ...filling, align })
    const growth = (shapes[0]?.box.height ?? 0) - (isMoved ? clear : place.box).height
    return shapes.map((shape) => ({ ...shape, box: { ...shape.box, y: shape.box.y - growth } }))
  }
  const shapesOf = (
    runs: Run[],
    place: Placeholder | undefined,
    [from, to]: [number, number],
    align?: 'right',
  ): Shape[] => {
    if (place) return filled(place, clearOfMarks(place.box, ground), runs)
    if (isOpening) return []
    const own = standIn('footer', stripOn(ground, from, to, taken), plainLevels(smallest, body.levels[0]))
    return filled(own, own.box, runs, align).map((shape) => ({ ...shape, placeholder: undefined }))
  }
  const isNumbered = ground.layers.some(({ showsSlideNumber }) => showsSlideNumber)
  const [numeral] =
    number && !isNumbered ? shapesOf([{ text: String(number) }], layout.number, [0.88, 0.96], 'right') : []
  return [
    ...(footer ? shapesOf(footer, layout.footer, [0.06, 0.86]) : []),
    ...(date && layout.date ? filled(layout.date, layout.date.box, date) : []),
    ...(numeral?.kind === 'text' ? [{ ...numeral, isSlideNumber: true }] : []),
    ...logo,
  ]
}

/** Where the content must end. What stands as the layout has it is left to the layout's own places. */
export function topOfFoot(foot: Shape[], slide: Box): number {
  const added = foot.filter((shape) => {
    const place = shape.kind === 'text' ? shape.placeholder : undefined
    return shape.box.y > slide.height / 2 && (!place || place.isMoved || shape.box.y < place.box.y)
  })
  return Math.min(...added.map(({ box }) => box.y - (8 * slide.height) / SLIDE_HEIGHT))
}
