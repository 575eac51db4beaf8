// What is behind a slide's content.
import { type Background, blend, contrastOf, type Rgba } from '@crossdeck/ir'
import { toHex, WHITE } from '@crossdeck/ir/internal'
import { areaOf, at, fillIn, named, partIn, referredFill, rightOf, shared } from '@crossdeck/office/internal'
import type { Thing } from './arrange/things.js'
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

/** `usual` is the deck's colour. `taken` is the picture that has become the background. */
export async function readBehind(
  things: Thing[],
  usual: Rgba,
  state: State,
): Promise<{ background?: Background; taken?: Thing }> {
  const { sheet, paper } = state
  const taken = things.find((thing) => sideOf(thing, state))
  const side = taken && sideOf(taken, state)
  // Beside nothing it is a picture like any other, and under arrows it is part of a drawing.
  const others = things.filter((thing) => thing !== taken)
  const isBehind = side?.side
    ? others.some(({ shape }) => shape.text)
    : !others.some(({ shape }) => shape.kind === 'connector')
  const own = backgroundOf(sheet, sheet)?.xml
  const fill = taken && isBehind ? at(taken.shape.xml, 'p:blipFill') : own?.name === 'a:blipFill' ? own : undefined
  const picture = fill && (await readBackground(fill, sheet.path, state, fill === own ? undefined : taken?.shape))
  const color = contrastOf(paper, usual) > 1.15 && (!picture || side?.side) ? toHex(paper) : undefined
  if (!picture) return { background: color ? { color } : undefined }
  return fill === own ? { background: picture } : { background: { ...picture, ...side, color }, taken }
}
