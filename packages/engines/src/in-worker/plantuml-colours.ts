// PlantUML's own colours, exchanged for the palette's.
import { PALETTE, readColour } from '@crossdeck/ir/internal'
import { recolour } from '../svg/recolour.js'
import { elementsOf, type XmlElement } from '../svg/tree.js'

const { ink, line, rule, accent, surface, shade, paper } = PALETTE

const all = (colours: string, use: string) => colours.split(' ').map((colour) => [colour, use] as const)

const TEXT_USES = new Map([...all('#000000 #181818 #333333', ink), ...all('#888888 #989898', line)])
const SHAPE_USES = new Map([
  ...all('#000000 #181818 #333333 #555555 #888888', line),
  ...all('#222222 #006400', accent),
  ...all('#c0c0c0', rule),
  ...all('#e2e2f0 #f1f1f1', surface),
  ...all('#eeeeee #dddddd #feffdd #f1e5e5', shade),
  // White, and the circles behind the letters that tell a class from an interface.
  ...all('#ffffff #add1b2 #a9dcdf #b4a7e5 #eb937f #e3664a', paper),
  // The signs for public, private, package and protected members keep their hues, in tones that show on dark too.
  ...all('#038048 #84be84', '#2f9e63'),
  ...all('#c82930 #f24d5c', '#e0484e'),
  ...all('#1963a0 #4177af', '#3f8cd0'),
  ...all('#b38d22 #ffff44', '#b38d22'),
])
const HAIRLINE = 0.5
const NO_PAINT = /^(?:none|#00000000)$/
/** A look that is black on white cannot be told from the usual one by its paints. A false alarm only keeps PlantUML's. */
const CHOOSES_A_LOOK = /^\s*(?:!theme\s|skin\s|<style>|skinparam\s+(?:monochrome|\S*color))/im

const paletteColourFor = (paint: string, { name }: XmlElement) => (name === 'text' ? TEXT_USES : SHAPE_USES).get(paint)

function hasAuthorsColours(root: XmlElement, source: string): boolean {
  if (CHOOSES_A_LOOK.test(source) || elementsOf(root).some(({ name }) => name === 'image')) return true
  const named = new Set(source.match(/#\w+/g)?.map((word) => (readColour(word) ?? readColour(word.slice(1)))?.hex))
  let isFound = false
  recolour(root, (paint, _property, element) => {
    isFound ||= named.has(paint) || !(NO_PAINT.test(paint) || paletteColourFor(paint, element))
    return undefined
  })
  return isFound
}

/** Paints a drawing in the palette. If its author chose any colour, it stays as it is, and the result is false. */
export function takePalette(root: XmlElement, source: string): boolean {
  if (hasAuthorsColours(root, source)) return false
  recolour(root, (paint, _property, element) => paletteColourFor(paint, element))
  for (const { attributes } of elementsOf(root)) {
    if (attributes.fill === surface && attributes.stroke === line) attributes.stroke = accent
    // A hairline shows only in black.
    if (Number(attributes['stroke-width']) === HAIRLINE) attributes['stroke-width'] = '1'
  }
  return true
}
