import type { AbstractNode } from '@asciidoctor/core'
import { attribute, choice } from './attributes.js'
import type { State } from './state.js'
import { BLOCK_ATTRIBUTES } from './vocabulary/blocks.js'

export type Direction = 'ltr' | 'rtl'

/** The `dir` that the author gave a block or section. */
export const readDirection = (node: AbstractNode, state: State): Direction | undefined =>
  choice('dir', attribute(node, 'dir'), BLOCK_ATTRIBUTES.dir.values, state)
