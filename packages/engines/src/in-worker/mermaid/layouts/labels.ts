// Measuring, wrapping and moving what Mermaid has drawn.
import { type Font, textWidth } from '@crossdeck/fonts/internal'
import { fontOf, treeOf } from '../../css/cascade.js'
import { type Box, grown, intersects } from '../../dom/boxes.js'
import { boxInDrawing } from '../../dom/geometry.js'
import { inPage } from '../../dom/page.js'
import { fromTree } from '../../dom/trees.js'

export interface Measured {
  element: Element
  box: Box
  font: Font
}

/** From one line of a label to the next, in ems. */
export const LEADING = 1.2

/** Those of the elements that show anything. */
export const measure = (svg: Element, selector: string): Measured[] =>
  treeOf(inPage(svg)).flatMap((node) => {
    const box = node.element.matches(selector) && boxInDrawing(node)
    return box ? { element: node.element, box, font: fontOf(node) } : []
  })

export function setAttributes(element: Element | null | undefined, values: Record<string, string | number>): void {
  for (const [name, value] of Object.entries(values))
    element?.setAttribute(name, String(typeof value === 'number' ? +value.toFixed(2) : value))
}

/** Moves a label so that its box starts at that point. */
export function moveTo(label: Measured, { x, y }: Pick<Box, 'x' | 'y'>): void {
  const shift = [x - label.box.x, y - label.box.y].map((each) => +each.toFixed(2))
  setAttributes(label.element, {
    transform: `translate(${shift}) ${label.element.getAttribute('transform') ?? ''}`.trim(),
  })
  label.box = { ...label.box, x, y }
}

/** Boxes that only touch leave their letters clear of each other. */
export const isFree = (box: Box, taken: readonly Box[]): boolean =>
  !taken.some((other) => intersects(grown(box, -0.5), other))

export const overlapsAmong = (boxes: readonly Box[]): number =>
  boxes.filter((box, index) => !isFree(box, boxes.slice(0, index))).length

/** After a space or a hyphen, and between the letters of Chinese and Japanese, though not before their punctuation. */
const BREAKS = /(?<= )|(?<=\p{L}-)(?=\p{L})|(?<=[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}、。])(?=[^\p{P}ー ])/u

/** A word that is wider than `width` stays whole. */
export function wrapped(text: string, width: number, font: Font): string[] {
  const lines: string[] = []
  for (const word of text.replace(/[ \t\n]+/g, ' ').split(BREAKS)) {
    const longer = `${lines.at(-1) ?? ''}${word}`
    if (lines.length > 0 && textWidth(longer.trim(), font) <= width) lines[lines.length - 1] = longer
    else lines.push(word)
  }
  return lines.map((line) => line.trim())
}

/** Fills a `text` with lines, of which the first is at `top`. */
export function setLines(text: Element, lines: string[], top: number, { size }: Font): void {
  const spans = lines.map((line, index) => {
    const y = (top + index * size * LEADING).toFixed(2)

    return fromTree({ name: 'tspan', attributes: { x: '0', y }, children: [line] })
  })
  text.replaceChildren(...spans)
}
