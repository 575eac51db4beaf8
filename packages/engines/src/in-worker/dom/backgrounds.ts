import { type Colour, contrast, readColour } from '@crossdeck/ir/internal'
import type { Box } from './boxes.js'
import { boxInDrawing } from './geometry.js'
import { declaredStyle, inheritedValue } from './styles.js'

/** A piece of text or an icon in a label, and the fills behind its middle, the lowest first. */
export interface TextOnFills {
  element: Element
  colour: Colour
  behind: Colour[]
}

const hasOwnText = (element: Element) =>
  [...element.childNodes].some((child) => child.nodeType === child.TEXT_NODE && child.textContent?.trim())

const opacityOf = (element: Element) =>
  Number(inheritedValue(element, 'fill-opacity') ?? 1) *
  Number(declaredStyle(element).get('opacity') ?? element.getAttribute('opacity') ?? 1)

function holdsMiddle(outer: Box, inner: Box): boolean {
  const x = inner.x + inner.width / 2 - outer.x
  const y = inner.y + inner.height / 2 - outer.y
  return x >= 0 && x <= outer.width && y >= 0 && y <= outer.height
}

function fillOf(element: Element, svg: Element): Colour | undefined {
  const paint = inheritedValue(element, 'fill') ?? 'black'
  // A gradient counts as its first colour.
  const stop = paint.startsWith('url(#') ? svg.querySelector(`[id="${paint.slice(5, -1)}"] stop`) : null
  return readColour(stop?.getAttribute('stop-color') ?? paint)
}

export function textsOnFills(svg: Element): TextOnFills[] {
  const fills: { box: Box; colour: Colour }[] = []
  return [...svg.querySelectorAll('rect, circle, ellipse, polygon, path, text, tspan, svg.label-icon')].flatMap(
    (element) => {
      const isDrawnHere = element.parentElement?.closest('svg, defs, marker, symbol, clipPath') === svg
      const colour = isDrawnHere && fillOf(element, svg)
      const box = colour && boxInDrawing(element)
      if (!colour || !box) return []
      if (element.localName === 'svg' || hasOwnText(element))
        return {
          element,
          colour,
          behind: fills.filter((fill) => holdsMiddle(fill.box, box)).map((fill) => fill.colour),
        }
      const alpha = colour.alpha * opacityOf(element)
      if (alpha > 0 && !element.matches('text, tspan')) fills.push({ box, colour: { ...colour, alpha } })
      return []
    },
  )
}

const isLostOn = (page: string, { colour, behind }: TextOnFills) =>
  behind.length === 0 && contrast(colour.hex, page) < 1.7

export const isLostOnWhite = (text: TextOnFills): boolean => isLostOn('#fff', text)

/** Whether the text that stands on the bare page was coloured for a dark one. */
export function assumesDarkPage(svg: Element): boolean {
  const texts = textsOnFills(svg)
  const lostOn = (page: string) => texts.filter((text) => isLostOn(page, text)).length
  return lostOn('#fff') > lostOn('#000')
}
