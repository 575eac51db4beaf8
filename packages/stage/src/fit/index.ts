import { all, setData } from '../dom.js'
import { atRest } from './at-rest.js'
import { fitCode, liftEdges, unrollCrowded } from './code.js'
import { fitColumnHeights, fitColumnWidths, hasCrowdedColumn, releaseColumns } from './columns.js'
import { type Edges, frameworkEdges, portableEdges, type Space } from './edges.js'
import { fitHeadings } from './headings.js'
import { undoHalfCentring } from './offsets.js'
import { breakIntoPages } from './pages.js'
import { boxesIn, fontSizeOf } from './pieces.js'
import { closeGapBelow, largest, leastScale, shrink, unmark } from './shrinking.js'
import { addTurns, removeTurns } from './turns.js'

/** The smallest text that a room can read, as a part of the window's height. */
const LEGIBLE = 13.5 / 720
/** The part of the slide's height that pictures keep while the text has its full size. */
const LEAST_ROOM = 0.36
/** What is made to fit under a framework's look stays this part of the height away from the window's edge. */
const INSET = 0.025
/** The part of the slide's height that the sign below a page takes. */
const SIGN = 0.035
const FLEXIBLE =
  '.slide-content :is(img, video, iframe, object, svg:not(.icon-shape, .formula, svg svg), .has-focus, .stretch, .r-stretch)'

/** How a slide came out. */
export interface Fit {
  /** From 1 for full size down to the floor. */
  scale: number
  /** It cannot all be seen at once. */
  overflows: boolean
  /** Present when key presses bring the rest. */
  pages?: number
}

/** Makes all of a slide readable: first its pictures give way, then its text shrinks, and then it gets pages. */
export function fit(slide: HTMLElement, space: Space): Fit {
  return atRest(slide, space.portable, () => {
    const result = new Fitting(slide, space).run()
    const content = slide.querySelector<HTMLElement>('.slide-content')
    return content && unrollCrowded(content) ? new Fitting(slide, space).run() : result
  })
}

class Fitting {
  readonly #content: HTMLElement | null
  readonly #mayShrink: boolean
  /** The least font size, in the slide's pixels. */
  readonly #smallest: number
  readonly #edges: Edges
  #columns = new Map<HTMLElement, number>()

  constructor(
    readonly slide: HTMLElement,
    readonly space: Space,
  ) {
    const content = slide.querySelector<HTMLElement>('.slide-content')
    this.#content = content
    this.#mayShrink = slide.dataset.nofit === undefined
    this.#smallest = (space.height + 2 * space.spare.y) * LEGIBLE * (space.mayPage ? 1 : 0.3)
    this.#edges = space.portable
      ? portableEdges(slide, content, space)
      : frameworkEdges(slide, content, space, Math.max(space.height * INSET, space.spare.y / 2))
  }

  run(): Fit {
    const { slide, space } = this
    const content = this.#content
    this.#reset()
    const least = content ? leastScale(content, this.#smallest) : 0.5
    if (content && !space.portable) undoHalfCentring(content)
    if (content && this.#mayShrink) liftEdges(content)
    this.#apply(1, space.height)

    if (!space.portable || !this.#mayShrink) {
      const fitsBox = () => (space.portable ? this.#edges.excess() <= 0 : slide.scrollHeight <= space.height + 1)
      this.#giveRoom(space.height * LEAST_ROOM * 0.6, 1, fitsBox)
      // What the audience sees whole is left as its theme has it, even in the margin.
      const overflows = !this.#fits(space.portable ? this.#edges : frameworkEdges(slide, content, space, 0))
      if (!overflows || !this.#mayShrink) return this.#result(1, overflows)
      fitHeadings(slide, space, this.#smallest, this.#edges)
    }

    const scale = this.#shrinkColumns() ?? this.#shrinkAll(least)
    if (content && this.#edges.excess() > 0 && space.mayPage) return this.#page(content, least)
    this.#giveRoom(this.#leastRoom(scale), scale, () => this.#edges.excess() <= 0)
    return this.#result(scale, !this.#fits())
  }

  #reset(): void {
    const { slide, space } = this
    removeTurns(slide)
    unmark(slide)
    slide.style.setProperty('--slide-height', `${space.height}px`)
    slide.style.setProperty('--room', `${space.height}px`)
    slide.style.removeProperty('--fit')
    fillWidth(slide, space.height)
    // An SVG that has no size of its own gets none from a box that is only as wide as its content.
    for (const picture of all(slide, ':is(.imageblock > .content, .image) > :is(img, svg, object):not(.notes *)'))
      if (picture.clientWidth === 0 && (picture as HTMLImageElement).naturalWidth !== 0)
        setData(picture, 'sizeless', '')
  }

  /** Lays the slide out with its content at some scale, and pictures of at most some height. */
  #apply(scale: number, room: number): void {
    const { slide, space } = this
    const content = this.#content
    slide.style.setProperty('--room', `${Math.floor(room)}px`)
    if (space.portable) slide.style.setProperty('--fit', scale.toFixed(3))
    if (!content) return
    releaseColumns(content)
    if (!space.portable) shrink(content, scale)
    const smallest = this.#mayShrink ? this.#smallest / (space.portable ? 1 : scale) : Infinity
    if (this.#mayShrink || space.portable) fitCode(content, smallest, scale)
    if (this.#mayShrink) this.#columns = fitColumnWidths(content, smallest)
    closeGapBelow(content)
  }

  /** A portable theme scales pictures with the text, and so they need more room to come out the same. */
  #leastRoom = (scale: number) => this.space.height * LEAST_ROOM * (this.space.portable ? scale : 1)
  #fits = (edges = this.#edges) => edges.excess() <= 0 && !edges.isTooWide()

  #giveRoom(least: number, scale: number, fits: () => boolean): void {
    if (!this.slide.querySelector(FLEXIBLE)) return
    largest(least, this.space.height / scale, (room) => {
      this.slide.style.setProperty('--room', `${Math.floor(room)}px`)
      for (const block of all(this.slide, '[data-shrunk]').reverse()) closeGapBelow(block)
      return fits()
    })
  }

  /** Returns the content's own scale, if it was enough that some columns shrank. */
  #shrinkColumns(): 1 | undefined {
    if (!this.#content || this.#columns.size < 2) return undefined
    this.#apply(1, this.#leastRoom(1))
    if (this.#edges.isTooWide() || this.#edges.excess() <= 0) return undefined
    return fitColumnHeights(this.#columns, this.#content, this.#smallest, this.#edges.excess) ? 1 : undefined
  }

  #shrinkAll(least: number): number {
    const search = () =>
      largest(least, 1, (scale) => {
        this.#apply(scale, this.#leastRoom(scale))
        return this.#fits()
      })
    const scale = search()
    if (!this.#content || !this.#edges.isTooWide()) return scale
    setData(this.#content, 'wraps', '')
    return search()
  }

  /** Takes as few pages as the smallest text would, and then the largest text that needs no more. */
  #page(content: HTMLElement, least: number): Fit {
    const { slide, space } = this
    const available = Math.max(this.#edges.contentHeight() - space.height * SIGN, space.height / 4)
    const heightAt = (scale: number) => Math.floor(available / (space.portable ? 1 : scale))
    const pagesAt = (scale: number) => {
      this.#apply(scale, (available * 0.7) / (space.portable ? 1 : scale))
      return breakIntoPages(content, heightAt(scale))
    }
    const fewest = pagesAt(least).length
    const scale = largest(least, 1, (value) => pagesAt(value).length <= fewest && !this.#edges.isTooWide())
    const pages = pagesAt(scale)
    content.style.setProperty('--page-height', `${heightAt(scale)}px`)
    setData(content, 'paged', '')
    closeGapBelow(content)
    if (pages.length === 1) return this.#result(scale, false)
    addTurns(slide, content, pages)
    slide.style.setProperty('--page-foot', `${boxesIn(slide)(content.getBoundingClientRect()).bottom}px`)
    return { ...this.#result(scale, true), pages: pages.length }
  }

  #result(scale: number, overflows: boolean): Fit {
    const isCrowded = !!this.#content && hasCrowdedColumn(this.#content)
    return { scale: scale * Math.min(1, ...this.#columns.values()), overflows: overflows || isCrowded }
  }
}

/** Sizes `r-fit-text` to the width that it has. */
function fillWidth(slide: HTMLElement, height: number): void {
  for (const element of all(slide, '.slide-content .r-fit-text')) {
    const { style } = element
    style.removeProperty('--fitted-size')
    const available = element.clientWidth
    element.dataset.natural = ''
    const size = (fontSizeOf(element) * available) / element.offsetWidth
    delete element.dataset.natural
    style.setProperty('--fitted-size', `${Math.min(size * 0.99, height * 0.6)}px`)
  }
}
