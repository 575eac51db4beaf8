import type { Block } from '@crossdeck/ir'
import type { Shape } from '../shapes.js'
import { leftOut, type State } from '../state.js'

/** A frame with SmartArt. */
export const readSmartArt = async (shape: Shape, state: State): Promise<Block[]> => [leftOut(state, shape.name)]
