import { SLIDE_HEIGHT, SMALLEST_TEXT } from '@crossdeck/ir/internal'
import { all, setData } from '../dom.js'
import { fitCode, liftEdges } from './code.js'
import { fitColumnWidths, hasCrowdedColumn, limitColumnHeights, releaseColumns } from './columns.js'
import type { Edges, Space } from './edges.js'
import { fillHeight, fillWidth } from './filling.js'
import { addHyphens, removeHyphens } from './hyphens.js'
import type { Fit } from './index.js'
import type { Look } from './looks.js'
import { limitPictures, markSizeless } from './pictures.js'
import { closeGapBelow, leastScale, resize, unmark } from './shrinking.js'
import { keepNumbersWhole } from './tables.js'
import { removeTurns } from './turns.js'

/** The smallest text that a room can read, as a part of the window's height. */
const LEGIBLE = SMALLEST_TEXT / SLIDE_HEIGHT

/** All that the remedies have done to a slide. */
export interface Adjustments {
  /** Of the content. */
  scale: number
  /** The height that a picture may take. Without it, that is the theme's affair. */
  room: number | undefined
  /** The part of their size that the slide's headings keep. */
  headings: number
  /** The height that a column may take. */
  columnHeight: number | undefined
  hasTightTables: boolean
  breaksWords: boolean
  breaksDates: boolean
}

const UNTOUCHED: Adjustments = {
  scale: 1,
  room: undefined,
  headings: 1,
  columnHeight: undefined,
  hasTightTables: false,
  breaksWords: false,
  breaksDates: false,
}

/** One slide while it is fitted. How it is laid out follows from its `adjustments` alone, so any can be taken back. */
export class Fitting {
  readonly content: HTMLElement | null
  readonly headings: HTMLElement[]
  readonly mayShrink: boolean
  /** The least font size, in the slide's pixels. */
  readonly smallest: number
  /** The scale at which the content's text has that size. */
  readonly leastScale: number
  /** Those to which it is made to fit. */
  readonly edges: Edges
  readonly #visibleEdges: Edges
  adjustments = UNTOUCHED
  /** The scale of each column. */
  columns = new Map<HTMLElement, number>()

  constructor(
    readonly slide: HTMLElement,
    readonly space: Space,
    readonly look: Look,
  ) {
    const content = slide.querySelector<HTMLElement>('.slide-content')
    this.content = content
    this.headings = all(slide, ':scope > :is(h1, h2, h3, .byline, .revision)')
    this.mayShrink = slide.dataset.nofit === undefined
    this.smallest = (space.height + 2 * space.spare.y) * LEGIBLE * (space.mayPage ? 1 : 0.3)
    this.edges = look.edgesOf(slide, content, space, true)
    this.#visibleEdges = look.edgesOf(slide, content, space, false)

    removeTurns(slide)
    removeHyphens(slide)
    unmark(slide)
    slide.style.removeProperty('--fit')
    slide.style.setProperty('--slide-height', `${space.height}px`)
    limitPictures(slide, undefined, space.height)
    fillWidth(slide, space.height)
    fillHeight(slide, space.height)
    markSizeless(slide)
    this.leastScale = content ? leastScale(content, this.smallest) : 0.5
    look.prepare?.(slide, content, space)
    if (content && this.mayShrink) liftEdges(content)
    this.adjust({})
  }

  /** Lays the slide out again with some adjustments changed. Listings and columns each give way to their own box. */
  adjust(changes: Partial<Adjustments>): void {
    const { slide, content, look, mayShrink } = this
    const before = this.adjustments
    this.adjustments = { ...before, ...changes }
    const { scale, room, headings, columnHeight, hasTightTables, breaksWords, breaksDates } = this.adjustments
    removeHyphens(slide)
    if (headings !== before.headings) resize(this.headings, headings)
    if (content) {
      setData(content, 'tight', hasTightTables ? '' : undefined)
      setData(content, 'wraps', breaksWords ? '' : undefined)
      setData(content, 'breaksDates', breaksDates ? '' : undefined)
      if (breaksWords && !before.breaksWords) keepNumbersWhole(content)
      releaseColumns(content)
    }
    look.scale(slide, content, scale)
    limitPictures(slide, room, this.space.height)
    if (!content) {
      addHyphens(slide)
      return
    }
    const smallest = mayShrink ? this.smallest / look.zoomAt(scale) : Infinity
    if (mayShrink || look.keepsToBoxes) fitCode(content, smallest, scale, this.#mayStandOut)
    if (mayShrink) this.columns = fitColumnWidths(content, smallest, this.#mayStandOut)
    addHyphens(slide)
    if (columnHeight !== undefined) limitColumnHeights(this.columns, columnHeight, this.smallest)
    closeGapBelow(content)
  }

  #mayStandOut = () => !this.look.keepsToBoxes && this.#visibleEdges.excessWidth() === 0

  /** By how many pixels it is too tall and too wide, together. */
  shortfall = (edges = this.edges): number => edges.excess() + edges.excessWidth()

  isSeenWhole = (): boolean => this.shortfall(this.#visibleEdges) === 0

  result(overflows: boolean): Fit {
    const { scale } = this.adjustments
    const isCrowded = !!this.content && hasCrowdedColumn(this.content, this.#mayStandOut)
    return {
      scale: Math.min(scale, 1) * Math.min(1, ...this.columns.values()),
      overflows: overflows || isCrowded || scale < this.leastScale,
    }
  }
}
