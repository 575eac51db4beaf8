import { tableOfChart } from '@crossdeck/ir/internal'
import type { DefaultHandler } from './index.js'

export const chart: DefaultHandler<'chart'> = (node, state) =>
  state.render(tableOfChart(node, state.deck.meta.language))
