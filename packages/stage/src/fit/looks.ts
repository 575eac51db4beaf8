import { makeRoomForDates, markDates } from './dates.js'
import { type Edges, frameworkEdges, portableEdges, type Space } from './edges.js'
import { keepClearOfFooter } from './footer.js'
import { growPicture, growText } from './growing.js'
import { lowerTitle, undoHalfCentring } from './offsets.js'
import {
  type Remedy,
  shrinkBelowTheFloor,
  shrinkColumns,
  shrinkHeadings,
  shrinkPictures,
  shrinkText,
  tightenTables,
  wrapWords,
} from './remedies.js'
import { shrink } from './shrinking.js'
import { fitTitle } from './title.js'

/** How slides are fitted under one kind of theme. */
export interface Look {
  /** In the order in which they are tried. */
  remedies: Remedy[]
  /** The edges of what can be seen, or with `hasMargin` those to which a slide is made to fit. */
  edgesOf(slide: HTMLElement, content: HTMLElement | null, space: Space, hasMargin: boolean): Edges
  /** What is done with a slide that fits as it is. */
  useRoom?: Remedy
  /** Puts right what a theme gets wrong on this slide, before anything is measured. */
  prepare?(slide: HTMLElement, content: HTMLElement | null, space: Space): void
  scale(slide: HTMLElement, content: HTMLElement | null, scale: number): void
  /** By how much lengths inside the content shrink on the screen at some scale. */
  zoomAt(scale: number): number
  /** False where a listing or column may be wider than its box, if all of it is seen. */
  keepsToBoxes: boolean
}

/** What is made to fit under a framework's look stays this part of the height away from the window's edge. */
const INSET = 0.025

/** Our themes size everything from the font, and keep their margins. */
export const PORTABLE: Look = {
  remedies: [tightenTables, shrinkColumns, shrinkText, makeRoomForDates, wrapWords, shrinkBelowTheFloor],
  useRoom: growText,
  edgesOf: portableEdges,
  prepare(slide, _content, { height }) {
    keepClearOfFooter(slide)
    fitTitle(slide, height)
    growPicture(slide)
    markDates(slide)
  },
  scale: (slide, _content, scale) => slide.style.setProperty('--fit', scale.toFixed(3)),
  zoomAt: () => 1,
  keepsToBoxes: true,
}

/** Another's theme may size things in any way, so the content is scaled as a whole, and as late as can be. */
export const FRAMEWORK: Look = {
  remedies: [tightenTables, shrinkPictures, shrinkHeadings, shrinkColumns, shrinkText, wrapWords, shrinkBelowTheFloor],
  edgesOf: (slide, content, space, hasMargin) =>
    frameworkEdges(slide, content, space, hasMargin ? Math.max(space.height * INSET, space.spare.y / 2) : 0),
  prepare(slide, content, { spare }) {
    if (content) undoHalfCentring(content)
    if (spare.y === 0) lowerTitle(slide)
  },
  scale: (_slide, content, scale) => content && shrink(content, scale),
  zoomAt: (scale) => scale,
  keepsToBoxes: false,
}
