import { ASCENT, DESCENT, textWidth, X_HEIGHT } from '@crossdeck/fonts/internal'
import { fontOf, lineageOf, type Styled } from '../css/cascade.js'
import { pixels } from '../css/values.js'
import type { Box } from './boxes.js'

/** A stretch of text in one style, where it stands. */
export interface Run extends Box {
  element: Element
}

/** How far below the given `y` the letters' own baseline is, as a part of the font's size. */
const BASELINES: Record<string, number> = {
  middle: X_HEIGHT / 2,
  central: (ASCENT - DESCENT) / 2,
  mathematical: ASCENT / 2,
  hanging: ASCENT * 0.8,
  'text-before-edge': ASCENT,
  'text-after-edge': -DESCENT,
  ideographic: -DESCENT,
}
const ANCHORS: Record<string, number> = { middle: 0.5, end: 1 }

const baselineOf = (node: Styled) =>
  lineageOf(node)
    .map(({ own }) => own.get('dominant-baseline') ?? own.get('alignment-baseline'))
    .find(Boolean)

/** Lays a `text` element out as SVG does: a chunk starts at each given `x` or `y`, and is anchored as a whole. */
export function layOutText(text: Styled): Run[] {
  const chunks: { anchor: string; runs: Run[] }[] = []
  let x = 0
  let y = 0
  /** Positions count only once a letter follows them, and an inner element's win over an outer one's. */
  let pending: { x?: number; y?: number; dx?: number; dy?: number } = {}
  let endsInSpace = true

  const addText = (written: string, node: Styled) => {
    const letters = written.replace(/[ \t\n\r]+/g, ' ').replace(endsInSpace ? /^ / : /^$/, '')
    if (!letters) return
    if (chunks.length === 0 || pending.x !== undefined || pending.y !== undefined)
      chunks.push({ anchor: node.style.get('text-anchor') ?? 'start', runs: [] })
    x = (pending.x ?? x) + (pending.dx ?? 0)
    y = (pending.y ?? y) + (pending.dy ?? 0)
    const top = y + ((BASELINES[baselineOf(node) ?? ''] ?? 0) - ASCENT) * node.fontSize
    const width = textWidth(letters, fontOf(node))
    chunks.at(-1)?.runs.push({ element: node.element, x, y: top, width, height: (ASCENT + DESCENT) * node.fontSize })
    x += width
    pending = {}
    endsInSpace = letters.endsWith(' ')
  }

  const add = (node: Styled) => {
    if (!node.element.textContent) return
    for (const name of ['x', 'y', 'dx', 'dy'] as const)
      if (name in node.attributes) pending[name] = pixels(node.attributes[name], node.fontSize)
    for (const child of node.children) {
      if (typeof child === 'string') addText(child, node)
      else if (child.name !== 'title') add(child)
    }
  }
  add(text)

  return chunks.flatMap(({ anchor, runs }) => {
    const first = runs[0]
    const last = runs.at(-1)
    const shift = first && last ? (last.x + last.width - first.x) * (ANCHORS[anchor] ?? 0) : 0
    return runs.map((run) => ({ ...run, x: run.x - shift }))
  })
}
