import { contrast, readColour, samplePicture } from '@crossdeck/engines'
import type { Slide } from '@crossdeck/ir'
import { decorOf, schemeOn } from '@crossdeck/theme'
import parseValue from 'postcss-value-parser'
import type { Backdrop, Colour } from '../model.js'
import { groundOf } from '../template/own-layouts.js'
import type { Tools } from './setting.js'

const SIDES: Record<string, number> = { top: 0, right: 90, bottom: 180, left: 270 }
/** Text gets a scrim when more than this part of a picture is too like it. */
const LARGEST_CLASH = 0.15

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

/** A slide's background, and whether it is light or dark. */
export async function readBackdrop(slide: Slide, { context, media, template }: Tools): Promise<Backdrop> {
  const { background = {} } = slide
  const position = background.origin ?? slide.position
  const lacks = (what: string) =>
    void context.warn('left-out', `a PowerPoint slide cannot have ${what} as its background`, position)
  if (background.video || background.iframe) lacks(background.video ? 'a film' : 'a page')
  const colour = background.color ? (colourOf(background.color) ?? lacks(`"${background.color}"`)) : undefined
  const gradient = background.gradient ? (readGradient(background.gradient) ?? lacks('this gradient')) : undefined
  const file = background.image ? media.picture(background.image, position) : undefined
  const picture = file && {
    file,
    covers: (background.size ?? 'cover') === 'cover',
    opacity: background.opacity ?? 1,
    side: background.side,
  }

  const source =
    picture && !picture.side && picture.opacity > 0.5 ? media.open(background.image ?? '', position) : undefined
  const bytes = atob((source && (await samplePicture(source, context))?.pixels) ?? '')
  const pixels = (bytes.match(/.{4}/gs) ?? []).flatMap((pixel) => {
    const [red, green, blue, alpha = 0] = [...pixel].map((byte) => byte.charCodeAt(0))
    return alpha > 127 ? `rgb(${red},${green},${blue})` : (colour?.name ?? template.hexOf('bg1'))
  })
  const seen =
    pixels.length > 0
      ? pixels
      : (gradient?.stops.map((stop) => stop.colour) ?? (colour?.alpha ? [colour] : [])).map(({ name }) => name)
  const ground = groundOf(decorOf(slide, template.theme).ground, template.theme)
  if (seen.length === 0) return ground ? { picture, tone: schemeOn(ground), isLayouts: true } : { picture }
  const clashesWith = (text: string) => seen.filter((each) => contrast(each, text) < 4.5).length / seen.length
  const isDark = clashesWith('#fff') <= clashesWith('#000')
  const scrim =
    clashesWith(isDark ? '#fff' : '#000') > LARGEST_CLASH
      ? { name: isDark ? '#000000' : '#ffffff', alpha: 0.62 }
      : undefined
  return { colour, gradient, picture, scrim, tone: isDark ? 'dark' : 'light' }
}
