import type { Block } from '@crossdeck/ir'
import type { Shape } from '../shapes.js'
import { leftOut, type State } from '../state.js'

/** Shapes, from the back to the front, as one picture. */
export const readDrawing = async (shapes: Shape[], state: State): Promise<Block[]> => [
  leftOut(state, `${shapes.length} shapes`),
]
