import { ASCENT, DESCENT, textWidth, X_HEIGHT } from '@crossdeck/fonts/internal'
import type { Box } from './boxes.js'
import { pixels, type TextStyle, textStyleOf } from './styles.js'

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

/** Lays a `text` element out as SVG does: a chunk starts at each given `x` or `y`, and is anchored as a whole. */
export function layOutText(text: Element): Run[] {
  const chunks: { anchor: string; runs: Run[] }[] = []
  let x = 0
  let y = 0
  /** Positions count only once a letter follows them, and an inner element's win over an outer one's. */
  let pending: { x?: number; y?: number; dx?: number; dy?: number } = {}
  let endsInSpace = true

  const addText = (written: string, element: Element, style: TextStyle) => {
    const letters = written.replace(/[ \t\n\r]+/g, ' ').replace(endsInSpace ? /^ / : /^$/, '')
    if (!letters) return
    if (chunks.length === 0 || pending.x !== undefined || pending.y !== undefined)
      chunks.push({ anchor: style.anchor, runs: [] })
    x = (pending.x ?? x) + (pending.dx ?? 0)
    y = (pending.y ?? y) + (pending.dy ?? 0)
    const top = y + ((BASELINES[style.baseline] ?? 0) - ASCENT) * style.size
    const width = textWidth(letters, style)
    chunks.at(-1)?.runs.push({ element, x, y: top, width, height: (ASCENT + DESCENT) * style.size })
    x += width
    pending = {}
    endsInSpace = letters.endsWith(' ')
  }

  const add = (element: Element, style: TextStyle) => {
    if (!element.textContent) return
    for (const name of ['x', 'y', 'dx', 'dy'] as const)
      if (element.hasAttribute(name)) pending[name] = pixels(element.getAttribute(name), style.size)
    for (const child of element.childNodes) {
      if (child.nodeType === child.TEXT_NODE) addText(child.textContent ?? '', element, style)
      else if (child.nodeType === child.ELEMENT_NODE && (child as Element).localName !== 'title')
        add(child as Element, textStyleOf(child as Element, style))
    }
  }
  add(text, textStyleOf(text))

  return chunks.flatMap(({ anchor, runs }) => {
    const first = runs[0]
    const last = runs.at(-1)
    const shift = first && last ? (last.x + last.width - first.x) * (ANCHORS[anchor] ?? 0) : 0
    return runs.map((run) => ({ ...run, x: run.x - shift }))
  })
}
