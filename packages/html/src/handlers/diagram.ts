import { inlineSvg, naturalWidth } from '../assets/svg.js'
import { declarations, h } from '../html.js'
import type { DefaultHandler } from './index.js'
import { blockTitle, cssLength } from './parts.js'

/** Diagram engines set text at about 13 pixels, and a slide at more than twice that. */
const LARGEST_ZOOM = 2.2

export const diagram: DefaultHandler<'diagram'> = (node, state) => {
  const drawing = state.tools.diagrams.get(node.notation)?.(node.text) ?? {
    problem: 'it was added after the deck was prepared',
  }
  if ('problem' in drawing) {
    state.warn(
      'diagram-failed',
      `cannot draw this ${node.notation} diagram, so its source is shown: ${drawing.problem}`,
    )
    const { notation: _notation, text, alt: _alt, width: _width, height: _height, ...common } = node
    return state.render({ ...common, type: 'code', kind: 'literal', inlines: [{ type: 'text', value: text }] })
  }
  const width =
    cssLength(node.width) ?? (node.height ? 'auto' : `${Math.round(naturalWidth(drawing.svg) * LARGEST_ZOOM)}px`)
  const attributes = {
    class: ['diagram', node.notation, drawing.hasOwnColours && 'on-paper'],
    style: declarations({ width, height: cssLength(node.height) }),
    role: node.alt ? 'img' : undefined,
    'aria-label': node.alt,
  }
  // Every slide is in one page, and a reference to a repeated id finds the copy on a hidden slide.
  const svg = inlineSvg(drawing.svg, attributes, {
    idPrefix: `diagram${++state.tools.diagramCount}-`,
    links: state.context.safe !== 'secure',
  })
  return h(
    'div',
    state.attributes(node, 'imageblock', 'diagramblock'),
    h('div', { class: 'content' }, svg),
    blockTitle(node, state),
  )
}
