import { samplePicture } from '@crossdeck/engines/internal/pictures'
import { blend, contrastOf, type Rgba, type Slide } from '@crossdeck/ir'
import { BLACK, fromHex, LARGEST_CLASH, readColour, SCRIMS, toneOf, WHITE, withAlpha } from '@crossdeck/ir/internal'
import { fromBase64 } from '@crossdeck/platform'
import parseValue from 'postcss-value-parser'
import type { Backdrop, Colour, Focus } from '../model.js'
import type { Tools } from './setting.js'

const SIDES: Record<string, number> = { top: 0, right: 90, bottom: 180, left: 270 }

const colourOf = (css: string): Colour | undefined => {
  const colour = readColour(css)
  return colour && { name: colour.hex, alpha: colour.alpha }
}

function readGradient(css: string): Backdrop['gradient'] {
  const [call] = parseValue(css).nodes
  if (call?.type !== 'function' || !/^(?:linear|radial)-gradient$/.test(call.value)) return undefined
  const parts: string[][] = [[]]
  for (const node of call.nodes) {
    if (node.type === 'div') parts.push([])
    else if (node.type !== 'space') parts.at(-1)?.push(parseValue.stringify(node))
  }
  const written = parts.flatMap(([colour = '', place]) =>
    colourOf(colour) ? { colour: colourOf(colour) as Colour, place } : [],
  )
  const stops = written.map(({ colour, place }, index) => ({
    colour,
    at: place?.endsWith('%') ? Number.parseFloat(place) / 100 : index / (written.length - 1),
  }))
  const [first = '', ...sides] = parts[0] ?? []
  const angles = sides.map((side) => (side === 'top' && sides.includes('left') ? 360 : (SIDES[side] ?? 180)))
  const degrees = first.endsWith('deg')
    ? Number.parseFloat(first)
    : first === 'to'
      ? angles.reduce((a, b) => a + b, 0) / (angles.length || 1)
      : 180
  return stops.length > 1 ? { stops, degrees: call.value === 'radial-gradient' ? undefined : degrees } : undefined
}

const KEYWORDS = new Map(Object.entries({ left: 0, top: 0, center: 0.5, right: 1, bottom: 1 }))

/** Reads a `background-position` of one or two keywords or percentages. */
function readFocus(css: string): Focus | undefined {
  const words = parseValue(css.toLowerCase()).nodes.flatMap(({ type, value }) => (type === 'space' ? [] : value))
  const [first = 'center', second = 'center'] = words
  const isTurned = first === 'top' || first === 'bottom' || second === 'left' || second === 'right'
  const partOf = (word: string) =>
    KEYWORDS.get(word) ?? (word.endsWith('%') ? Number.parseFloat(word) / 100 : Number.NaN)
  const [x, y] = isTurned ? [partOf(second), partOf(first)] : [partOf(first), partOf(second)]
  return words.length <= 2 && !Number.isNaN(x + y) ? { x, y } : undefined
}

/** A slide's background, and what text on it stands on. */
export async function readBackdrop(slide: Slide, { context, media, template }: Tools): Promise<Backdrop> {
  const { background = {} } = slide
  const position = background.origin ?? slide.position
  const lacks = (what: string) =>
    void context.warn('left-out', `a PowerPoint slide cannot have ${what} as its background`, position)
  if (background.video || background.iframe) lacks(background.video ? 'a film' : 'a page')
  const colour = background.color ? (colourOf(background.color) ?? lacks(`"${background.color}"`)) : undefined
  const gradient = background.gradient ? (readGradient(background.gradient) ?? lacks('this gradient')) : undefined
  const file = background.image ? media.uprightPicture(background.image, position) : undefined
  const { opacity = 1, side } = background
  const source = file && !side ? media.open(background.image ?? '', position) : undefined
  const bytes = fromBase64((source && (await samplePicture(source, context))?.pixels) ?? '')
  const pixels = Array.from({ length: bytes.length / 4 }, (_, index) =>
    Array.from(bytes.subarray(4 * index, 4 * index + 4), (byte) => byte / 255),
  ) as Rgba[]
  const isTransparent = opacity < 1 || pixels.some(([, , , alpha]) => alpha < 0.95)
  const focus = readFocus(background.position ?? '')
  if (file && !focus)
    context.warn(
      'left-out',
      'PowerPoint places a background by keywords or percentages, so this one is centred',
      position,
    )
  const picture = file && {
    file,
    covers: (background.size ?? 'cover') === 'cover',
    focus,
    opacity,
    side,
    isTransparent,
    alt: background.alt ?? '',
  }

  const { ground } = template.choices.content.layout
  const usual = ground.behind(ground.slide).paper
  const painted = (gradient?.stops.map((stop) => stop.colour) ?? (colour?.alpha ? [colour] : [])).map(
    ({ name, alpha }) => blend(usual, fromHex(name, alpha)),
  )
  const under = (index: number) => painted[index % painted.length] ?? usual
  const seen =
    pixels.length > 0
      ? pixels.map((pixel, index) => blend(under(index), withAlpha(pixel, pixel[3] * opacity)))
      : painted
  return seen.length > 0 ? { colour, gradient, picture, ...groundOf(seen) } : { picture }
}

/** Where the colours are both light and dark, a scrim makes them one or the other. */
function groundOf(seen: Rgba[]): Pick<Backdrop, 'paper' | 'scrim' | 'isCalm'> {
  const { scheme, needsScrim } = toneOf(seen)
  const text = scheme === 'dark' ? WHITE : BLACK
  const { hex, alpha } = SCRIMS[scheme]
  // Nearly the worst of them, so that what is legible on it is legible on the others.
  const ranked = seen.toSorted((a, b) => contrastOf(a, text) - contrastOf(b, text))
  const worst = ranked[Math.floor(ranked.length * LARGEST_CLASH)] ?? WHITE
  return {
    paper: needsScrim ? blend(worst, fromHex(hex, alpha)) : worst,
    scrim: needsScrim ? { name: hex, alpha } : undefined,
    isCalm: contrastOf(ranked[0] ?? worst, ranked.at(-1) ?? worst) < 1.4,
  }
}
