import type { Drawing } from '@crossdeck/engines/internal/drawings'
import { elementsOf, type XmlElement } from '@crossdeck/engines/internal/svg'
import type { Code, Diagram } from '@crossdeck/ir'
import { diagramZoomOf } from '@crossdeck/ir/internal'
import { type Content, declarations, h } from '../html.js'
import { cssHeight, cssLength } from '../lengths.js'
import type { RenderState } from '../renderer.js'
import type { DefaultHandler } from './index.js'
import { blockTitle, stepThroughParts } from './parts.js'

export const diagram: DefaultHandler<'diagram'> = (node, state) => {
  const drawing = state.tools.drawings.diagram(node)
  if (drawing) return diagramBlock(node, drawing, { ...node, language: node.notation }, state)
  const { id, roles, data, step, title, caption, position, lang, text } = node
  const common = { id, roles, data, step, title, caption, position, lang }
  return state.render({ ...common, type: 'code', kind: 'literal', inlines: [{ type: 'text', value: text }] })
}

export function diagramBlock(
  node: Diagram | Code,
  drawing: Drawing,
  look: NonNullable<Code['diagram']>,
  state: RenderState,
): Content {
  state.needs.add('drawings')
  const slide = state.arrangedSlide
  const zoom = diagramZoomOf(node, drawing, slide && { slide, textSize: state.tools.theme.text.size })
  const width = cssLength(look.width, state) ?? (look.height ? 'auto' : `${Math.round(drawing.width * zoom)}px`)
  const attributes = {
    class: `diagram ${look.language}${drawing.hasOwnColours && !drawing.hasOwnPage ? ' on-paper' : ''}${drawing.isDark ? ' dark' : ''}`,
    style: declarations({ width, height: cssHeight(look.height, state) }),
    role: look.alt ? 'img' : undefined,
    'aria-label': look.alt,
  }
  const svg = state.tools.svgs.diagram(drawing, attributes, (root) => {
    warnOfBrokenLinks(root, state)
    if (drawing.parts) stepThroughParts(root, node)
  })
  return h(
    'div',
    state.attributes(node, 'imageblock', 'diagramblock'),
    h('div', { class: 'content' }, svg),
    blockTitle(node, state),
  )
}

function warnOfBrokenLinks(root: XmlElement, state: RenderState): void {
  for (const {
    name,
    attributes: { href },
  } of elementsOf(root))
    if (name === 'a' && href?.startsWith('#') && !state.tools.svgs.isInDeck(href.slice(1)))
      state.warn('broken-reference', `this diagram links to ${href}, and nothing has that id`)
}
