import type { Drawings } from '@crossdeck/engines/internal/drawings'
import type { Pictures } from '@crossdeck/engines/internal/pictures'
import type { Highlighter } from '@crossdeck/highlight/internal'
import type { Icons } from '@crossdeck/icons/internal'
import {
  type Alignment,
  type Deck,
  hidesUntil,
  type Node,
  type Position,
  type RenderContext,
  type Slide,
} from '@crossdeck/ir'
import { type Length, lastStepIn, lengthOf, type Words } from '@crossdeck/ir/internal'
import type { chartItem } from '../chart/index.js'
import type { MediaStore } from '../media.js'
import type { Cue, Paragraph, RunStyle } from '../model.js'
import type { Scene } from '../scene/scene.js'
import type { Template } from '../template/open.js'

/** What all slides share. */
export interface Tools {
  deck: Deck
  words: Words
  context: RenderContext
  template: Template
  icons: Icons
  drawings: Drawings
  highlighter: Highlighter
  media: MediaStore
  pictures: Pictures
  /** It is loaded only for a deck with a chart. */
  chartItem?: typeof chartItem
}

/** What a node inherits from those around it. */
export interface Setting extends Tools {
  slide: Slide
  position: Position | undefined
  cues: Cue[]
  style: RunStyle
  scene: Scene
  /** The names of the colours that can be read on this slide. */
  ink: string
  accent: string
  align?: Alignment
  direction?: Paragraph['direction']
  /** The lists around it, as a paragraph has them. */
  lists: readonly number[]
  /** Those of the blocks and items around it. */
  ids?: readonly string[]
  isInNotes?: boolean
  isInCell?: boolean
  /** Its paragraphs are to be as wide as their box. */
  fillsWidth?: boolean
  /** The block whose title has a placeholder of its own. */
  titledElsewhere?: Node
}

export const warn = (setting: Setting, message: string): void =>
  setting.isInNotes ? undefined : setting.context.warn('left-out', message, setting.position)

/** The cues for what is inside a node. It enters only once, with the innermost step that hides it. */
export function cuesIn(node: Node, outer: Cue[]): Cue[] {
  if (!('step' in node) || !node.step) return outer
  const own = { ...node.step, until: lastStepIn(node) + 1 }
  return [...outer.filter((cue) => !hidesUntil(own) || !hidesUntil(cue) || /then|current/.test(cue.effect ?? '')), own]
}

/** The ids for what is inside a node. */
export const idsIn = ({ id }: { id?: string }, { ids }: Setting): Setting['ids'] => (id ? [...(ids ?? []), id] : ids)

/** The setting for a text that may have a direction of its own. */
export const directed = (setting: Setting, direction: Setting['direction']): Setting =>
  direction ? { ...setting, direction } : setting

/** A slide that runs from right to left is laid out as any other, and then mirrored. */
export const isMirrored = ({ slide, deck }: Pick<Setting, 'slide' | 'deck'>): boolean =>
  (slide.direction ?? deck.meta.direction) === 'rtl'

/** One style on top of another. Sizes multiply, as ems do. */
export function layered(outer: RunStyle, inner: RunStyle): RunStyle {
  return { ...outer, ...inner, ...(outer.size && inner.size && { size: outer.size * inner.size }) }
}

export const styled = (setting: Setting, style: RunStyle): Setting => ({
  ...setting,
  style: layered(setting.style, style),
})

/** The style for what is inside a node, which may have a language of its own. */
export const styleOfLang = (node: Node): RunStyle => ('lang' in node && node.lang ? { lang: node.lang } : {})

/** The width and height that the author gave a picture. */
export function sizeOf(
  node: { width?: string; height?: string },
  setting: Setting,
): { width?: Length; height?: Length } {
  const read = (written: string | undefined) => {
    if (written?.includes('(')) warn(setting, `PowerPoint cannot work out the size ${written}; give a number of pixels`)
    const length = lengthOf(written, setting.deck)
    return length?.amount ? length : undefined
  }
  return { width: read(node.width), height: read(node.height) }
}

export const warnOfHtml = (setting: Setting) => (what: string) =>
  warn(setting, `PowerPoint has nothing for ${what} in raw HTML, so only the text is kept`)
