import type { Block } from '@crossdeck/ir'
import { readDrawing } from '../drawing/index.js'
import { withPrefix } from '../prefixes.js'
import { contentOfFrame, type Shape } from '../shapes.js'
import { targetOf } from '../sheet.js'
import { leftOut, remark, type State } from '../state.js'
import { wordsOf } from '../text/read.js'
import { shapesDrawnIn } from './drawn.js'
import { formOf } from './forms.js'
import { listOf, textOf } from './lists.js'
import { allIn, drawingIdIn, isNumbered, type Node, nodesIn } from './model.js'

const withoutBlanks = (text: string) => text.replace(/\s/g, '')

/** Layouts have room for only so many nodes, and other programs leave the drawing as it was before an edit. */
function missingIn(shapes: Shape[], nodes: Node[]): Node[] {
  const drawn = withoutBlanks(shapes.flatMap(({ text }) => text?.paragraphs.map(wordsOf) ?? []).join(''))
  return allIn(nodes).filter((node) => !drawn.includes(withoutBlanks(textOf(node))))
}

function contentOf(shape: Shape, { sheet }: State) {
  const pathOf = (id: string | undefined) => targetOf(id, shape.part, sheet)?.target ?? ''
  const ids = contentOfFrame(shape)?.attributes ?? {}
  const part = pathOf(ids['r:dm'])
  const model = withPrefix('dgm', sheet.parts.xml(part, 'dgm:dataModel'))
  if (!model) return undefined
  const nodes = nodesIn(model, part, sheet)
  const form = formOf(model, withPrefix('dgm', sheet.parts.xml(pathOf(ids['r:lo']), 'dgm:layoutDef')))
  const shapes = form === 'drawing' || nodes.length === 0 ? shapesDrawnIn(pathOf(drawingIdIn(model)), shape, sheet) : []
  const drawn = shapes.length > 0 && missingIn(shapes, nodes).length === 0 ? shapes : undefined
  return { nodes, drawn, listing: { part, form, isNumbered: isNumbered(model) } }
}

/** The shapes of a frame, if it has SmartArt that stays a drawing. They can be one drawing with the shapes around them. */
export const shapesOfSmartArt = (shape: Shape, state: State): Shape[] | undefined => contentOf(shape, state)?.drawn

/** A frame with SmartArt. */
export async function readSmartArt(shape: Shape, state: State): Promise<Block[]> {
  const content = contentOf(shape, state)
  if (!content) return [leftOut(state, `the SmartArt "${shape.name}" is left out, as the file does not have its text`)]
  const { nodes, drawn, listing } = content
  const clicks = state.clicks.ofParts(shape)
  if (drawn) {
    if (clicks.length > 1) remark(state, 'SmartArt that came in parts, and now comes whole')
    const { alt } = shape
    return (await readDrawing(drawn, state)).map((block) => (block.type === 'image' && alt ? { ...block, alt } : block))
  }
  if (nodes.length === 0) return []
  remark(state, 'SmartArt, which is a list, cards or a process now')
  return [await listOf(nodes, { ...listing, clicks }, state)]
}
