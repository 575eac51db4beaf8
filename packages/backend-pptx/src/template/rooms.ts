// The room that a layout's logos and bands leave.

import { contrastOf } from '@crossdeck/ir'
import { areaOf, type Box, between, bottomOf, holds, rightOf } from '@crossdeck/office/internal'
import { type Cell, type Ground, standsOut } from './ground.js'

/** With less than this of a box left, its ground is busy all over, and text was meant to stand on it. */
const LEAST_LEFT = 0.4
const MILD_CONTRAST = 2.2

/** Every box of free cells that cannot be made taller. At an edge of `whole` it reaches that edge, and elsewhere keeps a gap. */
function freeBoxes(rows: Cell[][], isFree: (cell: Cell) => boolean, whole: Box): Box[] {
  const boxes: Box[] = []
  const heights: number[] = []
  for (const [y, row] of rows.entries()) {
    for (const [x, cell] of row.entries()) heights[x] = isFree(cell) ? (heights[x] ?? 0) + 1 : 0
    for (const [x, height] of heights.entries()) {
      if (height === 0 || heights[x - 1] === height) continue
      let left = x
      let right = x
      while ((heights[left - 1] ?? 0) >= height) left--
      while ((heights[right + 1] ?? 0) >= height) right++
      const first = rows[y + 1 - height]?.[left]?.box
      const last = row[right]?.box
      if (!first || !last) continue
      boxes.push(
        between(
          left === 0 ? whole.x : first.x + first.width / 2,
          height === y + 1 ? whole.y : first.y + first.height / 2,
          right === row.length - 1 ? rightOf(whole) : last.x + last.width / 2,
          y === rows.length - 1 ? bottomOf(whole) : last.y + last.height / 2,
        ),
      )
    }
  }
  return boxes
}

const largest = (boxes: Box[]): Box | undefined =>
  boxes.reduce<Box | undefined>(
    (best, box) => (areaOf(box) > areaOf(best ?? { width: 0, height: 0 }) ? box : best),
    undefined,
  )

const isClearOf = (taken: readonly Box[], { box }: Cell) =>
  !taken.some((each) => holds(each, box.x + box.width / 2, box.y + box.height / 2))

/**
 * The parts of a box that are clear of logos, bands and what is `taken`: the largest that is as wide as the box, if that is
 * worth having, and the largest of all. The ground's own colour is the one behind `sample`.
 */
export function roomsIn(box: Box, ground: Ground, taken: readonly Box[] = [], sample = box): [Box, ...Box[]] {
  if (ground.isPlain && taken.length === 0) return [box]
  // A band that only touches the box's last cells counts too.
  const rows = ground.cellsIn({ ...box, height: box.height + ground.slide.height / 100 })
  const { paper } = ground.behind(sample)
  const isUnmarked = (cell: Cell) => !cell.isMarked && isClearOf(taken, cell)
  const isPlain = (cell: Cell) => isUnmarked(cell) && !standsOut(cell.colour, paper)
  // What takes much of a body and is not far from its ground is a watermark.
  const isMild = (cell: Cell) => isUnmarked(cell) && contrastOf(cell.colour, paper) < MILD_CONTRAST
  for (const [isFree, least] of [
    [isPlain, 0.7],
    [isMild, LEAST_LEFT],
    [isUnmarked, LEAST_LEFT],
  ] as const) {
    const boxes = freeBoxes(rows, isFree, box)
    const best = largest(boxes)
    if (!best || areaOf(best) < Math.min(areaOf(box), areaOf(sample)) * least) continue
    const wide = largest(boxes.filter(({ width }) => width > box.width - 1))
    return wide && wide !== best && areaOf(wide) > areaOf(best) / 2 ? [wide, best] : [best]
  }
  return [sample]
}

/** The largest part of a box that no logo, line or text of the layout is in, unless little would be left. */
export function clearOfMarks(box: Box, ground: Ground, taken: readonly Box[] = []): Box {
  if (ground.isPlain && taken.length === 0) return box
  const best = largest(freeBoxes(ground.cellsIn(box), (cell) => !cell.isMarked && isClearOf(taken, cell), box))
  return best && areaOf(best) >= areaOf(box) * LEAST_LEFT ? best : box
}

/** The largest part of the slide that has one ground, and nothing on it. */
export function freestRoom(ground: Ground, taken: readonly Box[]): Box {
  const { width, height } = ground.slide
  const whole = between(width * 0.05, height * 0.05, width * 0.95, height * 0.94)
  const rows = ground.cellsIn(whole)
  const papers = [0, 1, 2].map(
    (third) => ground.behind({ ...whole, y: whole.y + (third * whole.height) / 3, height: whole.height / 3 }).paper,
  )
  const boxes = papers.flatMap((paper) =>
    freeBoxes(rows, (cell) => !cell.isMarked && isClearOf(taken, cell) && !standsOut(cell.colour, paper), whole),
  )
  return largest(boxes.filter((box) => box.width > width / 4)) ?? whole
}
