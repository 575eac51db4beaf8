// Which shapes make a drawing together, so that they mean something only where they are.

import { outlineOf } from '../looks.js'
import type { State } from '../state.js'
import { inOneLine } from '../text/inlines.js'
import { wordsOf } from '../text/read.js'
import { isArrow, isTrim } from './ornaments.js'
import { boxAround, gapOf, isRectangle, lettersIn, partWithin, scaled, type Thing } from './things.js'

/** In pixels of a slide that is 720 high. */
const NEAR = { shapes: 45, label: 22, drawing: 200 }

/** In letters. */
const SHORTEST_SENTENCE = 36

const isDrawn = ({ role }: Thing) => role === 'mark' || role === 'box'
const holdsSentence = ({ shape }: Thing) =>
  isRectangle(shape) && shape.text?.paragraphs.some((each) => wordsOf(each).trim().length > SHORTEST_SENTENCE)
const overlap = (a: Thing, b: Thing) => Math.max(partWithin(a.box, b.box), partWithin(b.box, a.box))

function belongTogether(a: Thing, b: Thing, state: State): boolean {
  const roles = [a.role, b.role]
  const gap = gapOf(a.box, b.box)
  if (!isDrawn(a) && !isDrawn(b))
    return roles.includes('picture') && overlap(a, b) > (roles.includes('label') ? 0.6 : 0.15)
  if (a.shape.groups[0] !== undefined && a.shape.groups[0] === b.shape.groups[0]) return true
  if (isDrawn(a) && isDrawn(b)) return gap < scaled(NEAR.shapes, state)
  // A note in a box beside a picture is still a note.
  if (roles.includes('picture') && roles.includes('box')) return overlap(a, b) > 0.3
  return gap < scaled(roles.includes('label') ? NEAR.label : NEAR.shapes, state)
}

/** The sets of things that are joined by a chain of neighbours. */
export function clustersOf(things: Thing[], state: State): Thing[][] {
  const left = new Set(things)
  const clusters: Thing[][] = []
  for (const first of left) {
    const cluster = [first]
    left.delete(first)
    for (const member of cluster)
      for (const other of left) if (belongTogether(member, other, state)) left.delete(other) && cluster.push(other)
    clusters.push(cluster)
  }
  return clusters
}

/** Whether the cluster is more than texts and pictures with some trim. */
export function isDrawing(cluster: Thing[], state: State): boolean {
  const of = (role: Thing['role']) => cluster.filter((each) => each.role === role)
  const trims = cluster.filter((each) => isTrim(each, state))
  const liesOnPicture = (each: Thing) =>
    of('picture').some(
      (picture) =>
        picture.depth < each.depth &&
        partWithin(each.box, picture.box) > 0.15 &&
        partWithin(picture.box, each.box) < (each.role === 'mark' ? 0.8 : 1.1),
    )
  if (cluster.some(liesOnPicture)) return true
  if (of('mark').length > trims.length) return cluster.length > 1
  const boxes = of('box')
  // Boxes that hold sentences are framed text.
  if (boxes.filter(holdsSentence).length > boxes.length / 2) return false
  return boxes.length > 1 || trims.length > Math.max(3, (boxes.length + of('label').length) / 2)
}

/**
 * Makes one of the drawings that nothing stands between, and gives each the loose things that lie within it. `others` are
 * the things that stay outside of any.
 */
export function joinDrawings(
  drawings: Thing[][],
  loose: Thing[],
  others: Thing[],
): { drawings: Thing[][]; loose: Thing[] } {
  const joined: Thing[][] = []
  for (const drawing of drawings.toSorted((a, b) => b.length - a.length)) {
    const partner = joined.find((each) => {
      const whole = boxAround([...each, ...drawing])
      return (
        partWithin(boxAround(drawing), boxAround(each)) > 0.3 ||
        others.every(({ box }) => partWithin(box, whole) < 0.15)
      )
    })
    if (partner) partner.push(...drawing)
    else joined.push([...drawing])
  }
  const boxes = joined.map(boxAround)
  const left = loose.filter((thing) => {
    const holder = joined[boxes.findIndex((box) => partWithin(thing.box, box) > 0.5)]
    holder?.push(thing)
    return !holder
  })
  return { drawings: joined, loose: left }
}

/** Whether a cluster that is no drawing by itself is a part or the legend of one that stands near. */
export const goesWith = (cluster: Thing[], drawing: Thing[], state: State): boolean =>
  gapOf(boxAround(cluster), boxAround(drawing)) < scaled(NEAR.drawing, state) &&
  cluster.some(
    (each) =>
      isDrawn(each) &&
      Math.min(each.box.width, each.box.height) > scaled(8, state) &&
      (!each.shape.text || lettersIn(each.shape.text) < 40),
  )

/** Framed prose that an arrow joins to another frame is a box of a flow chart, however much it says. */
export function withJoinedBoxes(things: Thing[], state: State): Thing[] {
  const isFramed = ({ role, shape }: Thing) =>
    role === 'box' ||
    (role === 'prose' &&
      !shape.placeholder &&
      outlineOf(shape, state.sheet) !== undefined &&
      !inOneLine(shape.text?.paragraphs).some((run) => run.math || run.isMonospace))
  const frames = things.filter(isFramed)
  const joined = things
    .filter((each) => isArrow(each, state))
    .map((arrow) => frames.filter(({ shape }) => gapOf(shape.box, arrow.box) < scaled(NEAR.label, state)))
    .filter(({ length }) => length > 1)
    .flat()
  return things.map((each) => (joined.includes(each) ? { ...each, role: 'box', box: each.shape.box } : each))
}
