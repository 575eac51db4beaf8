// Pies and doughnuts. Each slice has its label, so that no colour has to be looked up.

import { isHighlighted, paintOfPoint } from '@crossdeck/ir/internal'
import { type Xml, x } from '@crossdeck/office/internal'
import type { Plotted } from './data.js'
import { type DataLabel, dataLabelsXml } from './data-labels.js'
import { layout, look, settings } from './markup.js'
import type { Pen } from './pen.js'
import { labelsXml, numbersXml } from './references.js'
import { headXml } from './series.js'
import { HOLE, type Slices, slicesOf } from './slices.js'

function sliceLabelsXml({ format }: Plotted, { size, wraps, isOnRing, isFromMiddle, labels }: Slices, pen: Pen): Xml {
  const { chart, colours, width, height } = pen
  const position = chart.kind === 'pie' ? 'outEnd' : undefined
  const usual: DataLabel = { size, wraps, format, position, showsLabel: true, showsValue: chart.showsValues }
  const points = chart.labels.map((_, point): DataLabel | undefined => {
    const shift = labels.get(point)
    if (!labels.has(point)) return undefined
    return {
      ...usual,
      ...(isOnRing && { colour: colours.on(paintOfPoint(chart, 0, point)) }),
      ...(isHighlighted(chart, point) && { isBold: true }),
      ...(shift && {
        position: position && (isFromMiddle ? 'ctr' : position),
        shift: { x: shift.x / width, y: shift.y / height },
      }),
    }
  })
  const pointers = x('c:leaderLines', {}, look(undefined, pen.stroke({ colour: 'ink', strength: 0.5 }, 1.5)))
  return dataLabelsXml(usual, points, pen, ...settings({ showLeaderLines: true }), pointers)
}

export function pieXml(pen: Pen): Xml[] {
  const { chart, data, colours } = pen
  const slices = slicesOf(pen)
  const [width, height] = [(2 * slices.radius) / pen.width, (2 * slices.radius) / pen.height]
  const edge = pen.stroke('paper', chart.labels.length > 24 ? 1 : 3)
  const points = chart.labels.map((_, idx) =>
    x('c:dPt', {}, settings({ idx, bubble3D: false }), look(colours.of(paintOfPoint(chart, 0, idx)), edge)),
  )
  const series = data.series.map((plotted) =>
    x(
      'c:ser',
      {},
      headXml(plotted, pen),
      points,
      sliceLabelsXml(plotted, slices, pen),
      labelsXml(data.sheet, data.labels),
      numbersXml('c:val', data.sheet, plotted),
    ),
  )
  const holeSize = chart.kind === 'doughnut' ? HOLE * 100 : undefined
  return [
    layout(
      { x: (1 - width) / 2, y: (1 - height) / 2, width, height },
      { layoutTarget: 'inner', xMode: 'edge', yMode: 'edge' },
    ),
    x(
      `c:${chart.kind}Chart`,
      {},
      settings({ varyColors: true }),
      series,
      settings({ firstSliceAng: slices.start, holeSize }),
    ),
  ]
}
