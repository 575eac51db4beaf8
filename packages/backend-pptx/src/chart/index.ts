// A chart in PowerPoint is a part that has its values at hand, and a workbook with the same values for "Edit Data".

import type { Chart } from '@crossdeck/ir'
import type { Box } from '@crossdeck/office/internal'
import type { Setting } from '../content/setting.js'
import type { ChartItem } from '../model.js'
import { altOf } from './alt.js'
import { chartXml } from './part.js'
import { Pen } from './pen.js'
import { stepsOfParts } from './plot.js'
import { stepSheetOf } from './steps.js'
import { WORKBOOK_TYPE, workbookOf } from './workbook.js'

const CHART_TYPE = 'application/vnd.openxmlformats-officedocument.drawingml.chart+xml'

function store(chart: Chart, box: Box, setting: Setting): string {
  const { parts } = setting.template
  const pen = new Pen(chart, box, setting)
  const path = parts.freePath('ppt/charts/chart#.xml')
  const workbook = parts.freePath('ppt/embeddings/Microsoft_Excel_Sheet#.xlsx')
  const sheets = [pen.data.sheet, ...(chart.kind === 'step' ? [stepSheetOf(pen)] : [])]
  parts.put(workbook, WORKBOOK_TYPE, workbookOf(sheets))
  parts.put(path, CHART_TYPE, chartXml(pen, parts.relate(path, 'package', workbook)))
  return path
}

export function chartItem(node: Chart, setting: Setting): ChartItem {
  // An area of one point would not be seen.
  const chart: Chart = node.kind === 'area' && node.labels.length === 1 ? { ...node, kind: 'line' } : node
  const alt = altOf(chart, setting.deck.meta.language)
  return {
    kind: 'chart',
    chart,
    alt,
    cues: [],
    partSteps: stepsOfParts(chart),
    store: (box) => store(chart, box, setting),
  }
}
