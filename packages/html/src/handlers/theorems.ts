import { type Container, hasOption } from '@crossdeck/ir'
import { END_OF_PROOF, endsProof, lastStepIn, THEOREMS, type Theorem } from '@crossdeck/ir/internal'
import { type Html, h } from '../html.js'
import type { RenderState } from '../renderer.js'
import { blockTitle, contentOf, stepAttributes } from './parts.js'

/** The sign waits for the proof's last step. */
function endOfProof(node: Container, state: RenderState): Html {
  const index = lastStepIn(node.blocks)
  return h(
    'div',
    stepAttributes({ step: index > 0 ? { index } : undefined }, state, 'end-of-proof'),
    h('span', { class: 'reader-text' }, END_OF_PROOF),
  )
}

export function theoremBlock(node: Container, { kind }: Theorem, state: RenderState): Html {
  const { form } = THEOREMS[kind]
  const isCollapsible = node.kind === 'collapsible'
  state.needs.add('theorems')
  if (form === 'lined' || form === 'bare') state.needs.add('italics')
  return h(
    isCollapsible ? 'details' : 'div',
    {
      ...state.attributes(node, 'theoremblock', kind),
      'data-form': form,
      open: isCollapsible && hasOption(node, 'open'),
    },
    blockTitle(node, state, isCollapsible ? 'summary' : 'div'),
    contentOf(node, state, 'content'),
    endsProof(node) && endOfProof(node, state),
  )
}
