// A scatter chart has no labels of its own, so its points take their names from the sheet by fields.

import type { Chart } from '@crossdeck/ir'
import { nameAtPoint } from '@crossdeck/ir/internal'
import { type Xml, x } from '@crossdeck/office/internal'
import type { Plotted } from './data.js'
import type { DataLabel } from './data-labels.js'
import { settings } from './markup.js'
import type { Pen } from './pen.js'
import { cellsOf, pointsXml } from './references.js'

const OFFICE_2013 = { 'xmlns:c15': 'http://schemas.microsoft.com/office/drawing/2012/chart' }
const OF_LABEL = '{CE6537A1-D6FC-4f65-9D91-7224C49458BB}'
const OF_SERIES = '{02D57815-91ED-43cb-92C2-25804820EDAC}'

const extension = (uri: string, ...content: Xml[]) => x('c:extLst', {}, x('c:ext', { uri, ...OFFICE_2013 }, content))
const SHOWS_NAMES = x('c15:showDataLabelsRange', { val: true })

export const hasNames = (chart: Chart): boolean => chart.labels.some((_, point) => nameAtPoint(chart, point))

/** Each field also has its text, for programs that do not know it. */
export function namedLabel({ order }: Plotted, point: number, value: string, chart: Chart): Pick<DataLabel, 'own'> {
  const field = (type: string, text: string, which: number) => {
    const id = `{0000000${which}-${String(order).padStart(4, '0')}-4000-8000-${String(point).padStart(12, '0')}}`
    return x('a:fld', { id, type }, x('a:rPr'), x('a:pPr'), x('a:t', {}, text))
  }
  const number = chart.showsValues ? [x('a:r', {}, x('a:t', {}, ': ')), field('YVALUE', value, 2)] : []
  const content = [field('CELLRANGE', chart.labels[point] ?? '', 1), ...number]
  return { own: { content, extension: extension(OF_LABEL, SHOWS_NAMES) } }
}

/** The end of a series' labels, unless some of its points are to stay without their names. */
export const usesNamesXml = (chart: Chart): Xml[] =>
  hasNames(chart) && chart.labels.every((label, point) => !label || nameAtPoint(chart, point))
    ? [...settings({ showLeaderLines: false }), extension(OF_LABEL, SHOWS_NAMES)]
    : []

/** The end of a series: the cells that the fields stand for. */
export function namesXml({ chart, data: { sheet, labels } }: Pen): Xml | undefined {
  if (!hasNames(chart)) return undefined
  const cache = x('c15:dlblRangeCache', {}, pointsXml(labels.cells))
  return extension(OF_SERIES, x('c15:datalabelsRange', {}, x('c15:f', {}, cellsOf(sheet, labels)), cache))
}
