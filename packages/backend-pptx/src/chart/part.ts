import { hasLegend, isRound } from '@crossdeck/ir/internal'
import { CHARTS, NAMESPACES, type Xml, x } from '@crossdeck/office/internal'
import { look, settings } from './markup.js'
import type { Pen } from './pen.js'
import { pieXml } from './pie.js'
import { plotXml } from './plot.js'

/** A series without a name would be called "Series2". Of a step chart's two sets of series, the first is listed. */
function legendXml(pen: Pen): Xml {
  const names = pen.data.series.map(({ name }) => name)
  const entries = pen.chart.kind === 'step' ? [...names, ...names.map(() => undefined)] : names
  return x(
    'c:legend',
    {},
    settings({ legendPos: 't' }),
    entries.map((name, idx) => !name && x('c:legendEntry', {}, settings({ idx, delete: true }))),
    settings({ overlay: false }),
    pen.text(),
  )
}

/** `workbook` is the id of the part's relationship to that. */
export function chartXml(pen: Pen, workbook: string): Xml {
  const { chart, colours } = pen
  const { 'xmlns:p': _slides, ...namespaces } = NAMESPACES
  return x(
    'c:chartSpace',
    { 'xmlns:c': CHARTS, ...namespaces },
    settings({ date1904: false, roundedCorners: false }),
    colours.slide.hasOwnMap && x('c:clrMapOvr', colours.slide.palette.map),
    x(
      'c:chart',
      {},
      settings({ autoTitleDeleted: true }),
      x('c:plotArea', {}, isRound(chart) ? pieXml(pen) : plotXml(pen), look(undefined)),
      hasLegend(chart) && legendXml(pen),
      settings({ plotVisOnly: true, dispBlanksAs: 'gap' }),
    ),
    look(undefined),
    pen.text(),
    x('c:externalData', { 'r:id': workbook }, settings({ autoUpdate: false })),
  )
}
