// The arrows, lines and dots between the parts of a grid. Each comes with the step of its part.
import { around, type Box, bottomOf, rightOf } from '@crossdeck/office/internal'
import type { Cue, Joints } from '../model.js'
import type { Connector, Shape } from '../placed.js'

/** In pixels of a slide that is 720 high. */
export const DOT = 20
const STROKE = 3
const HAIRLINE = 2

/** Where a part stands. */
export interface Cell {
  box: Box
  cues: Cue[]
  startsRow: boolean
  /** It is above its line. */
  isAbove: boolean
}

type Point = [x: number, y: number]

const connector = (points: Point[], look: Connector, { cues }: Cell): Shape => ({
  kind: 'connector',
  box: around(points.map(([x, y]) => ({ x, y, width: 0, height: 0 }))),
  ...look,
  cues,
})

function arrowTo(cell: Cell, { box: from }: Cell, look: Connector): Shape {
  const { box: to } = cell
  const middle = to.y + to.height / 2
  const start: Point = cell.startsRow ? [from.x + from.width / 2, bottomOf(from)] : [rightOf(from), middle]
  const end: Point = cell.startsRow ? [to.x + to.width / 2, to.y] : [to.x, middle]
  return connector([start, end], { ...look, ends: { from, to } }, cell)
}

function dotAt([x, y]: Point, { accent }: Joints, unit: number, { cues }: Cell): Shape {
  const size = DOT * unit
  const box = { x: x - size / 2, y: y - size / 2, width: size, height: size }
  return { kind: 'panel', frame: { fill: accent, corner: size }, box, cues }
}

/** The dot is level with the part's first line. */
function downLine(cell: Cell, next: Cell | undefined, joints: Joints, unit: number, em: number): Shape[] {
  const { x, y } = cell.box
  const end = next?.box.y ?? bottomOf(cell.box)
  return [
    connector(
      [
        [x, y],
        [x, end],
      ],
      { colour: joints.accent, width: STROKE * unit },
      cell,
    ),
    dotAt([x, y + 0.9 * em * joints.size], joints, unit, cell),
  ]
}

function alongLine(cell: Cell, next: Cell | undefined, joints: Joints, unit: number): Shape[] {
  const { box, isAbove } = cell
  const x = box.x + (joints.alternates ? 0 : (DOT / 2) * unit)
  const y = isAbove ? bottomOf(box) : box.y
  const end = next && !next.startsRow ? x + next.box.x - box.x : rightOf(box)
  const from: Point = [x, y]
  const stem = { colour: joints.hairline, width: HAIRLINE * unit }
  return [
    ...(joints.alternates ? [connector([from, [x, isAbove ? box.y : bottomOf(box)]], stem, cell)] : []),
    connector([from, [end, y]], { colour: joints.accent, width: STROKE * unit }, cell),
    dotAt(from, joints, unit, cell),
  ]
}

/** What joins one part to the others. */
export function jointsAt(cells: Cell[], index: number, joints: Joints, unit: number, em: number): Shape[] {
  const [before, cell, next] = [cells[index - 1], cells[index], cells[index + 1]]
  if (!cell) return []
  if (joints.joint === 'line')
    return joints.isUpright ? downLine(cell, next, joints, unit, em) : alongLine(cell, next, joints, unit)
  if (joints.joint === 'arrow')
    return before ? [arrowTo(cell, before, { colour: joints.accent, width: STROKE * unit })] : []
  const side = [cell.box.y, bottomOf(cell.box)].map((y): Point => [cell.box.x, y])
  return cell.startsRow ? [] : [connector(side, { colour: joints.hairline, width: HAIRLINE * unit }, cell)]
}
