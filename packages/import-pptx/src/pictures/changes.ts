// What PowerPoint does to a picture's file when it shows it.
import type { Changes, Crop, Recolouring } from '@crossdeck/engines/internal/recast'
import {
  at,
  childrenOf,
  colourElementIn,
  colourOf,
  fraction,
  type Palette,
  type Size,
  type Xml,
} from '@crossdeck/office/internal'
import type { Pose } from '../shapes.js'

/** A crop of less is a slip of the mouse or of rounding, and not worth a new file. So is an empty margin of less. */
const LEAST = { crop: 0.002, margin: 0.02, degrees: 0.5 }
const WHOLE: Crop = { left: 0, top: 0, right: 0, bottom: 0 }

function sidesOf(rectangle: Xml | undefined): Crop {
  const { l, t, r, b } = rectangle?.attributes ?? {}
  return { left: fraction(l), top: fraction(t), right: fraction(r), bottom: fraction(b) }
}

const widthIn = ({ left, right }: Crop) => 1 - left - right
const heightIn = ({ top, bottom }: Crop) => 1 - top - bottom

/** A part of the file is stretched over a rectangle, which may reach beyond the shape. That crops it too. */
export function cropOf(fill: Xml | undefined): Crop | undefined {
  const [source, target] = [sidesOf(at(fill, 'a:srcRect')), sidesOf(at(fill, 'a:stretch', 'a:fillRect'))]
  if ([source, target].some((sides) => widthIn(sides) <= 0 || heightIn(sides) <= 0)) return undefined
  const cut = (side: keyof Crop, lengthIn: typeof widthIn) => {
    const inset = source[side] > 0 ? Math.min(target[side], 0) : target[side]
    const part = source[side] - (inset * lengthIn(source)) / lengthIn(target)
    return part > LEAST.crop || part < -LEAST.margin ? part : 0
  }
  const crop = {
    left: cut('left', widthIn),
    top: cut('top', heightIn),
    right: cut('right', widthIn),
    bottom: cut('bottom', heightIn),
  }
  return Object.values(crop).some(Boolean) ? crop : undefined
}

/** Width over height of what a crop leaves. */
export const aspectAfter = (crop: Crop | undefined, { width, height }: Size): number =>
  (width * widthIn(crop ?? WHOLE)) / (height * heightIn(crop ?? WHOLE))

/** A flip from top to bottom is one from left to right and half a turn. */
export function turnOf({ degrees, flipsAcross, flipsDown }: Pose): Pick<Changes, 'degrees' | 'isMirrored'> {
  const exact = degrees + (flipsDown ? 180 : 0)
  const square = 90 * Math.round(exact / 90)
  const turn = Math.abs(exact - square) < LEAST.degrees ? square : exact
  return { degrees: ((turn % 360) + 360) % 360 || undefined, isMirrored: flipsAcross !== flipsDown || undefined }
}

export const opacityOf = (fill: Xml | undefined): number =>
  Math.min(Math.max(fraction(at(fill, 'a:blip', 'a:alphaModFix')?.attributes.amt, 1), 0), 1)

/** All but its opacity, which a background and a drawing have a setting for. */
export function recolouringOf(fill: Xml | undefined, palette: Palette): Recolouring | undefined {
  const blip = at(fill, 'a:blip')
  const rgbOf = (element: Xml): [number, number, number] => {
    const [red, green, blue] = colourOf(element, palette)
    return [255 * red, 255 * green, 255 * blue]
  }
  const [from, to] = ['a:clrFrom', 'a:clrTo'].map((name) => colourElementIn(at(blip, 'a:clrChange', name)))
  const [dark, light] = childrenOf(at(blip, 'a:duotone')).map(rgbOf)
  const { bright, contrast } = at(blip, 'a:lum')?.attributes ?? {}
  const grey: Recolouring['tones'] = at(blip, 'a:grayscl') && [
    [0, 0, 0],
    [255, 255, 255],
  ]
  const colours: Recolouring = {
    clear: from && to && colourOf(to, palette)[3] === 0 ? rgbOf(from) : undefined,
    tones: dark && light ? [dark, light] : grey,
    brightness: fraction(bright) || undefined,
    contrast: fraction(contrast) || undefined,
  }
  return Object.values(colours).some(Boolean) ? colours : undefined
}
