import { type Chart, plainText } from '@crossdeck/ir'
import { sheetOf } from './chart-data.js'
import { delimited, type Handler, linesAbove, noteCaption } from './common.js'
import { blockMacro } from './media.js'

/** More than this is easier to edit in a spreadsheet, and would bury the slides around it. */
const MOST_IN_DECK = { rows: 13, characters: 600 }

export const chart: Handler<Chart> = (node, state) => {
  noteCaption(node, 'figure', state)
  const { lines, named: ofData } = sheetOf(node)
  const options = [
    node.isHorizontal && 'horizontal',
    node.isStacked && 'stacked',
    node.showsValues && 'values',
    node.partSteps && 'step-series',
  ]
  const { alt, width, height } = node
  const named = { ...ofData, 'axis-x-label': node.xTitle, 'axis-y-label': node.yTitle, width, height, alt }

  if (lines.length <= MOST_IN_DECK.rows && lines.join('').length <= MOST_IN_DECK.characters) {
    const own = { style: 'chart', options, unnamed: [node.kind === 'bar' ? undefined : node.kind], named }
    return [...linesAbove(node, state, own), ...delimited('----', lines)]
  }
  const path = state.names.claim('data', plainText(node.title ?? []) || state.slide.title || 'chart', 'csv')
  state.files.push({ path, content: `${lines.join('\n')}\n` })
  return [...linesAbove(node, state), blockMacro('chart', path, { style: node.kind, options, named })]
}
