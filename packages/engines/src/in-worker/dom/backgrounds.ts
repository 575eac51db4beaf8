import { type Colour, contrast } from '@crossdeck/ir/internal'
import { colourOf, lineageOf, type Styled, treeOf } from '../css/cascade.js'
import type { Box } from './boxes.js'
import { boxInDrawing } from './geometry.js'
import { inPage } from './page.js'

/** A piece of text or an icon in a label, and the fills behind its middle, the lowest first. */
export interface TextOnFills {
  element: Element
  colour: Colour
  behind: Colour[]
}

const PAINTED = /^(?:rect|circle|ellipse|polygon|path|text|tspan)$/
const DRAWS_ELSEWHERE = /^(?:svg|defs|marker|symbol|clipPath)$/

const isIcon = ({ element }: Styled) => element.classList.contains('label-icon')
const hasOwnText = ({ children }: Styled) => children.some((child) => typeof child === 'string' && child.trim())
const opacityOf = ({ style }: Styled) => Number(style.get('fill-opacity') ?? 1) * Number(style.get('opacity') ?? 1)

function holdsMiddle(outer: Box, inner: Box): boolean {
  const x = inner.x + inner.width / 2 - outer.x
  const y = inner.y + inner.height / 2 - outer.y
  return x >= 0 && x <= outer.width && y >= 0 && y <= outer.height
}

function fillOf(node: Styled, svg: Element): Colour | undefined {
  const paint = node.style.get('fill')
  // A gradient counts as its first colour.
  const stop = paint?.startsWith('url(#') ? svg.querySelector(`[id="${paint.slice(5, -1)}"] stop`) : null
  return stop ? colourOf(inPage(stop), 'stop-color') : colourOf(node, 'fill', 'black')
}

export function textsOnFills(svg: Element): TextOnFills[] {
  const fills: { box: Box; colour: Colour }[] = []
  return treeOf(inPage(svg)).flatMap((node) => {
    const isDrawnHere = lineageOf(node.parent).find(({ name }) => DRAWS_ELSEWHERE.test(name))?.element === svg
    const colour = isDrawnHere && (PAINTED.test(node.name) || isIcon(node)) && fillOf(node, svg)
    const box = colour && boxInDrawing(node)
    if (!colour || !box) return []
    if (isIcon(node) || hasOwnText(node)) {
      const behind = fills.filter((fill) => holdsMiddle(fill.box, box)).map((fill) => fill.colour)
      return { element: node.element, colour, behind }
    }
    const alpha = colour.alpha * opacityOf(node)
    if (alpha > 0 && node.name !== 'text' && node.name !== 'tspan') fills.push({ box, colour: { ...colour, alpha } })
    return []
  })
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
