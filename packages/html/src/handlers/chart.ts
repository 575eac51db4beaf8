import type { DrawnChart } from '@crossdeck/engines/internal/drawings'
import { elementsOf, parseXml, serializeXml } from '@crossdeck/engines/internal/svg'
import { type Chart, plainText, stepOfDrawnPart } from '@crossdeck/ir'
import { CHART_TEXT, cellsOfChart, isRound, tableOfChart } from '@crossdeck/ir/internal'
import { type Content, declarations, h, trusted } from '../html.js'
import type { RenderState } from '../renderer.js'
import type { DefaultHandler } from './index.js'
import { blockTitle, stepAttributes, stepThroughParts } from './parts.js'

/** reveal.js's own look leaves a margin, and shows its slides at this part of their size. */
const FRAMEWORK_ZOOM = 0.92

/** A speaker has more use for the numbers than for their picture, so in notes a chart is its table. */
export const chart: DefaultHandler<'chart'> = (node, state) => {
  const drawn = state.isInNotes ? undefined : state.tools.drawChart?.(node)
  if (!drawn) return state.render(tableOfChart(node, state.deck.meta.language))
  state.needs.add('drawings', 'charts')
  return h(
    'div',
    state.attributes(node, 'imageblock', 'chartblock'),
    h(
      'div',
      { class: 'content' },
      picture(node, drawn.onSlide, state),
      state.context.standalone && drawn.narrow && h('template', {}, picture(node, drawn.narrow, state)),
      h('div', { class: 'reader-text' }, dataTable(node, state)),
    ),
    blockTitle(node, state),
  )
}

function picture(node: Chart, { svg, width, height, smallestText }: DrawnChart, { context }: RenderState): Content {
  const root = parseXml(svg, 'svg')
  if (!root) return undefined
  stepThroughParts(root, node)
  const name = node.alt ?? plainText(node.title ?? [])
  // Chromium keeps the text of an image in its tree, and ticks and legends only repeat the table.
  if (name) for (const each of elementsOf(root)) if (each.name === 'text') each.attributes['aria-hidden'] = 'true'
  const leastText = CHART_TEXT.smallest / (context.look === 'framework' ? FRAMEWORK_ZOOM : 1)
  const leastHeight = Math.ceil((height * leastText) / smallestText)
  Object.assign(root.attributes, {
    class: 'chart',
    style: declarations({ width: `${width}px`, 'min-height': `${leastHeight}px` }),
    ...(name ? { role: 'img', 'aria-label': name } : { 'aria-hidden': 'true' }),
  })
  return trusted(serializeXml(root))
}

/** For screen readers. Its cells come with the series or slices that they belong to. */
function dataTable(node: Chart, state: RenderState): Content {
  const [head, ...body] = cellsOfChart(node, state.deck.meta.language)
  const beforeSeries = head.length - node.series.length
  const withPart = (part: number) => {
    const index = part > 0 ? stepOfDrawnPart(node, part) : undefined
    return index ? stepAttributes({ step: { index } }, state) : {}
  }
  const cell = (text: string, column: number, scope?: 'row' | 'col') =>
    h(
      scope && text ? 'th' : 'td',
      { scope: text ? scope : undefined, ...withPart(isRound(node) ? 0 : column - beforeSeries + 1) },
      text,
    )
  const row = (cells: string[], index: number) =>
    h(
      'tr',
      withPart(isRound(node) ? index + 1 : 0),
      cells.map((text, column) => cell(text, column, column === 0 ? 'row' : undefined)),
    )
  return h(
    'table',
    {},
    head.some(Boolean) &&
      h(
        'thead',
        {},
        h(
          'tr',
          {},
          head.map((text, column) => cell(text, column, 'col')),
        ),
      ),
    h('tbody', {}, body.map(row)),
  )
}
