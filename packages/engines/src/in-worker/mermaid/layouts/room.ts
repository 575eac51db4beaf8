import type { MermaidConfig } from 'mermaid'
import { grown } from '../../dom/boxes.js'
import { boxOf } from '../../dom/geometry.js'
import { inPage } from '../../dom/page.js'

/** Has Mermaid draw the diagram. The author's own settings win over these. */
export type Draw = (settings: MermaidConfig) => Promise<Element>

export interface LaidOut {
  svg: Element
  /** How many labels found no free place. */
  overlaps: number
}

export type SlideLayout = (draw: Draw) => Promise<LaidOut>

/** What a 16:9 slide leaves below its title, in ems of its text. */
export const ROOM = { width: 32, height: 14.5 }

/** A chart that is larger than the room has smaller text on the slide. */
const ENLARGEMENTS = [1, 1.15, 1.35, 1.6, 2, 2.5]
const MARGIN = 3

/** The smallest chart on which no labels overlap, or else the one on which the fewest do. */
export async function smallestClear(layOut: (enlargement: number) => Promise<LaidOut>): Promise<LaidOut> {
  let best: LaidOut | undefined
  for (const enlargement of ENLARGEMENTS) {
    const next = await layOut(enlargement)
    if (!best || next.overlaps < best.overlaps) best = next
    if (best.overlaps === 0) break
  }
  return best as LaidOut
}

/** Takes away the empty space around a drawing. */
export function crop(svg: Element): void {
  const drawn = boxOf(inPage(svg))
  if (!drawn) return
  const { x, y, width, height } = grown(drawn, MARGIN)
  svg.setAttribute('viewBox', [x, y, width, height].join(' '))
}
