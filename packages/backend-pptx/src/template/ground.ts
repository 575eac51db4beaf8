// What text on a layout stands on, as a coarse picture.

import { blend, contrastOf, type Rgba } from '@crossdeck/ir'
import { WHITE } from '@crossdeck/ir/internal'
import { areaOf, type Box, bottomOf, partIn, rightOf } from '@crossdeck/office/internal'
import type { Layer } from './layers.js'
import type { Paint } from './paints.js'

const COLUMNS = 64
const ROWS = 36
/** A picture of less than this part of the slide is a logo. Up to the second, it is one where it is no watermark. */
const LARGEST_LOGO = { whole: 0.05, inPart: 0.15 }

export interface Cell {
  box: Box
  colour: Rgba
  /** A logo, a line or some text is here. */
  isMarked?: boolean
  /** A shape hides the background. */
  isCovered?: boolean
  isUncertain?: boolean
}

/** How the ground is behind some box. */
export interface Look {
  /** The colour of most of it. */
  paper: Rgba
  /** All of it is much like that. */
  isCalm: boolean
  /** The part of it where a shape hides the background. */
  covered: number
}

/** Whether something of one colour would be seen as a thing of its own on the other. */
export const standsOut = (a: Rgba, b: Rgba): boolean =>
  contrastOf(a, b) > 1.7 || Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]) > 0.4

export class Ground {
  #drawn: Cell[][] | undefined
  readonly #looks = new Map<string, Look>()

  constructor(
    readonly slide: Box,
    readonly background: Paint | undefined,
    readonly layers: readonly Layer[],
  ) {}

  #backgroundAt = (across: number, down: number) => blend(WHITE, this.background?.at(across, down) ?? WHITE)

  get #rows(): Cell[][] {
    if (this.#drawn) return this.#drawn
    const width = this.slide.width / COLUMNS
    const height = this.slide.height / ROWS
    this.#drawn = Array.from({ length: ROWS }, (_, row) =>
      Array.from({ length: COLUMNS }, (_, column) => ({
        box: { x: column * width, y: row * height, width, height },
        colour: this.#backgroundAt((column + 0.5) / COLUMNS, (row + 0.5) / ROWS),
        isUncertain: this.background?.isUncertain,
      })),
    )
    for (const layer of this.layers) this.#draw(layer)
    return this.#drawn
  }

  /** It is one colour, and has nothing on it. */
  get isPlain(): boolean {
    return this.layers.length === 0 && (this.background?.isSolid ?? this.background === undefined)
  }

  /** The rows of cells whose middles are in a box. Of a thin box, they are those that it runs through. */
  cellsIn(box: Box): Cell[][] {
    const range = (start: number, end: number, size: number, count: number): [number, number] => {
      const first = Math.round((start / size) * count)
      const last = Math.round((end / size) * count)
      const middle = Math.floor(((start + end) / 2 / size) * count)
      return last > first ? [Math.max(first, 0), Math.max(last, 0)] : [Math.max(middle, 0), Math.max(middle + 1, 0)]
    }
    const columns = range(box.x, rightOf(box), this.slide.width, COLUMNS)
    return this.#rows.slice(...range(box.y, bottomOf(box), this.slide.height, ROWS)).map((row) => row.slice(...columns))
  }

  #draw({ box, paint, covers, showsBackground, hasOutline, hasText }: Layer): void {
    const isThin = box.width < this.slide.width / COLUMNS || box.height < this.slide.height / ROWS
    const share = paint?.isPicture ? areaOf(box) / areaOf(this.slide) : 1
    for (const cell of this.cellsIn(box).flat()) {
      const across = (cell.box.x + cell.box.width / 2 - box.x) / box.width
      const down = (cell.box.y + cell.box.height / 2 - box.y) / box.height
      const isLogo =
        share < LARGEST_LOGO.whole ||
        (share < LARGEST_LOGO.inPart && paint && standsOut(blend(cell.colour, paint.at(across, down)), cell.colour))
      if (hasText || isLogo || (isThin && (paint || hasOutline))) cell.isMarked = true
      if (isThin || covers?.(across, down) === false) continue
      if (showsBackground) {
        const colour = this.#backgroundAt(cell.box.x / this.slide.width, cell.box.y / this.slide.height)
        Object.assign(cell, { colour, isCovered: false, isMarked: false })
      }
      if (!paint || showsBackground) continue
      const colour = paint.at(across, down)
      cell.colour = blend(cell.colour, colour)
      if (colour[3] > 0.8) Object.assign(cell, { isCovered: true, isMarked: hasText || isLogo, isUncertain: false })
      if (paint.isUncertain) cell.isUncertain = true
    }
  }

  /** Whether a box is clear of the layout's logos, lines and text, and of what is `taken`. */
  isFree(box: Box, taken: readonly Box[]): boolean {
    const isMarked = !this.isPlain && this.cellsIn(box).some((row) => row.some((cell) => cell.isMarked))
    return !isMarked && !taken.some((each) => partIn(box, each) > 0.02)
  }

  behind(box: Box): Look {
    if (this.isPlain) return { paper: this.#backgroundAt(0, 0), isCalm: true, covered: 0 }
    const key = [box.x, box.y, box.width, box.height].join()
    const look = this.#looks.get(key) ?? lookOf(this.cellsIn(box).flat())
    this.#looks.set(key, look)
    return look
  }
}

function lookOf(cells: Cell[]): Look {
  const lightness = ({ colour: [red, green, blue] }: Cell) => 0.3 * red + 0.59 * green + 0.11 * blue
  const sorted = cells.toSorted((a, b) => lightness(a) - lightness(b))
  const at = (part: number) => sorted[Math.floor(part * sorted.length)]?.colour ?? WHITE
  const partThat = (test: (cell: Cell) => unknown) => cells.filter(test).length / (cells.length || 1)
  return {
    paper: at(0.5),
    isCalm: contrastOf(at(0.05), at(0.95)) < 1.4 && partThat(({ isUncertain }) => isUncertain) < 0.5,
    covered: partThat(({ isCovered }) => isCovered),
  }
}
