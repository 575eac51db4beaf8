// Mermaid has colours that no theme changes, and authors add theirs for a white page. Slides are also dark.
import { type Colour, contrast, isGrey, lightnessOf, PALETTE, paintedOver, readColour } from '@crossdeck/ir/internal'
import { colourOf, treeOf } from '../css/cascade.js'
import { textsOnFills } from '../dom/backgrounds.js'
import { inPage } from '../dom/page.js'

const { ink, line, rule, accent, surface, shade, paper } = PALETTE
/** What the palette becomes on a usual dark slide. */
const ON_DARK: Record<string, string> = {
  [ink]: '#e9ecf3',
  [line]: '#9ea1a8',
  [rule]: '#4e515a',
  [accent]: '#9d96ff',
  [surface]: '#202235',
  [shade]: '#1f222b',
  [paper]: '#12151e',
}
const SLIDES = [(colour: Colour) => colour, ({ hex, alpha }: Colour) => ({ hex: ON_DARK[hex] ?? hex, alpha })]
const ALWAYS_DARK = '#14171f'
const ALWAYS_LIGHT = '#fefefe'
const LEAST_CONTRAST = 3
const SHAPE = /^(?:rect|circle|ellipse|polygon|path|line|polyline)$/

const opaque = (hex: string): Colour => ({ hex, alpha: 1 })

function useOfGrey({ hex }: Colour, property: string): string {
  const lightness = lightnessOf(hex)
  if (lightness > 0.985) return paper
  if (lightness > 0.86 && property === 'fill') return shade
  return lightness > 0.7 ? rule : lightness > 0.3 ? line : ink
}

function paint(element: Element, property: string, hex: string): void {
  element.setAttribute('style', `${element.getAttribute('style') ?? ''};${property}:${hex}`)
}

/**
 * Makes a drawing legible on light and dark slides: its greys become the palette's, and text that would vanish on its
 * background gets another colour. It returns false if the author's own colours can be read only on white.
 */
export function adaptColours(svg: Element, source: string): boolean {
  const authors = new Set(source.match(/#?\w+(?:\([^()]*\))?/g)?.map((word) => readColour(word)?.hex))
  for (const shape of treeOf(inPage(svg)).filter(({ name }) => SHAPE.test(name))) {
    // An inner drawing is an icon, with colours of its own.
    for (const property of shape.element.closest('svg') === svg ? ['fill', 'stroke'] : []) {
      const colour = colourOf(shape, property)
      if (!colour) continue
      const stays = colour.hex in ON_DARK || !isGrey(colour.hex) || (property === 'fill' && authors.has(colour.hex))
      const hex = stays ? colour.hex : useOfGrey(colour, property)
      if (hex in ON_DARK) paint(shape.element, property, hex)
    }
  }

  let suitsDark = true
  for (const { element, colour, behind } of textsOnFills(svg)) {
    // It stands on a marker, whose place is not known here.
    if (element.matches('.sequenceNumber')) continue
    const contrasts = (hex: string) =>
      SLIDES.map((onSlide) =>
        contrast(onSlide(opaque(hex)).hex, [opaque(paper), ...behind].map(onSlide).reduce(paintedOver).hex),
      )
    const worst = (hex: string) => Math.min(...contrasts(hex))
    const [onLight = 0, onDark = 0] = contrasts(colour.hex)
    const isChosen = authors.has(colour.hex) && !isGrey(colour.hex)
    if (isChosen && onDark < Math.min(LEAST_CONTRAST, onLight)) suitsDark = false
    const best = [ink, ALWAYS_DARK, ALWAYS_LIGHT].reduce((a, b) => (worst(b) > worst(a) ? b : a))
    paint(element, 'fill', isChosen || worst(colour.hex) >= LEAST_CONTRAST ? colour.hex : best)
  }
  return suitsDark
}
