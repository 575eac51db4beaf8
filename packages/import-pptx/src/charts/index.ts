import type { Block } from '@crossdeck/ir'
import type { Shape } from '../shapes.js'
import { leftOut, type State } from '../state.js'

/** A frame with a chart. */
export const readChart = async (shape: Shape, state: State): Promise<Block[]> => [leftOut(state, shape.name)]
