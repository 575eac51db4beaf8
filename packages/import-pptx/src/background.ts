// What is behind a slide's content.
import { type Background, blend, contrastOf, type Rgba } from '@crossdeck/ir'
import { toHex, WHITE } from '@crossdeck/ir/internal'
import { areaOf, at, fillIn, named, partIn, referredFill, rightOf, shared } from '@crossdeck/office/internal'
import { isArrow, isTrim } from './arrange/ornaments.js'
import type { Thing } from './arrange/things.js'
import { readDrawing } from './drawing/index.js'
import { type Fill, fillFrom, fillOf } from './looks.js'
import { readBackground } from './pictures/index.js'
import type { Shape } from './shapes.js'
import type { Part, Sheet } from './sheet.js'
import type { State } from './state.js'

const FILLS_SLIDE = 0.92

function backgroundOf({ xml }: Part, sheet: Sheet): Fill | undefined {
  const background = at(xml, 'p:cSld', 'p:bg')
  const reference = at(background, 'p:bgRef')
  return fillFrom(
    reference ? referredFill(reference, sheet.theme.formats) : fillIn(at(background, 'p:bgPr')),
    reference,
    sheet,
  )
}

/** The one colour that stands for the background: its own, or for a picture the theme's. */
export function paperOf(sheet: Sheet, shapes: Shape[]): Rgba {
  const { palette } = sheet.theme
  const fill = [sheet, sheet.layout, sheet.master].map((part) => backgroundOf(part, sheet)).find(Boolean)
  const covers = shapes.filter(({ box, text }) => !text && partIn(sheet.area, box) > FILLS_SLIDE)
  const layers = [fill?.colour ?? named('bg1', palette), ...covers.map((shape) => fillOf(shape, sheet)?.colour)]
  return layers.reduce<Rgba>((below, colour) => (colour ? blend(below, colour) : below), WHITE)
}

/** It fills the slide, or from top to bottom about a half of it. */
function sideOf({ role, box, shape }: Thing, state: State): Pick<Background, 'side'> | undefined {
  const { area } = state.sheet
  const seen = shared(box, area)
  if (
    role !== 'picture' ||
    shape.kind !== 'picture' ||
    state.clicks.ofShape(shape) > 0 ||
    seen.height < area.height * 0.95
  )
    return undefined
  if (areaOf(seen) > areaOf(area) * FILLS_SLIDE) return {}
  if (seen.width < area.width * 0.33 || seen.width > area.width * 0.58) return undefined
  return seen.x < area.width * 0.01
    ? { side: 'left' }
    : rightOf(seen) > area.width * 0.99
      ? { side: 'right' }
      : undefined
}

/** The pictures that are the slide's background: all that fill it, or else one that stands beside its text. */
function picturesBehind(things: Thing[], state: State): Thing[] {
  const whole = things.filter((thing) => sideOf(thing, state) && !sideOf(thing, state)?.side)
  const pointsAtPicture = (each: Thing) =>
    isArrow(each, state) || (each.role === 'mark' && !isTrim(each, state) && !fillOf(each.shape, state.sheet))
  if (whole.length > 0) return things.some(pointsAtPicture) ? [] : whole
  const half = things.find((thing) => sideOf(thing, state))
  return half && things.some(({ shape }) => shape.text) ? [half] : []
}

/** Several pictures on top of one another become one. */
async function backgroundFrom([first, ...others]: Thing[], state: State): Promise<Background | undefined> {
  const { sheet } = state
  const own = backgroundOf(sheet, sheet)?.xml
  if (!first) return own?.name === 'a:blipFill' ? readBackground(own, sheet.path, state) : undefined
  if (others.length > 0) {
    const [drawing, lost] = await readDrawing(
      [first, ...others].map(({ shape }) => shape),
      state,
    )
    return drawing?.type === 'image' && !lost ? { image: drawing.source } : undefined
  }
  const fill = at(first.shape.xml, 'p:blipFill')
  const picture = fill && (await readBackground(fill, sheet.path, state, first.shape))
  return picture && { ...picture, ...sideOf(first, state) }
}

/** `usual` is the deck's colour. `taken` are the pictures that have become the background. */
export async function readBehind(
  things: Thing[],
  usual: Rgba,
  state: State,
): Promise<{ background?: Background; taken: Thing[] }> {
  const pictures = picturesBehind(things, state)
  const picture = await backgroundFrom(pictures, state)
  const color = contrastOf(state.paper, usual) > 1.15 && (!picture || picture.side) ? toHex(state.paper) : undefined
  return { background: picture || color ? { ...picture, color } : undefined, taken: picture ? pictures : [] }
}
