// PowerPoint has no step chart. So the data is a line chart without lines, which has the labels, markers and numbers.
// The steps are the error bars of a scatter chart on its axes. Formulas on a second sheet make them follow an edit.
import { type Xml, x } from '@crossdeck/office/internal'
import { axisIdsXml } from './axes.js'
import type { Plotted } from './data.js'
import { look, settings } from './markup.js'
import type { Pen } from './pen.js'
import { addressOf, numbersXml } from './references.js'
import { headXml, lineXml, NO_MARKER } from './series.js'
import type { Column, Sheet } from './workbook.js'

interface Stairs {
  plotted: Plotted
  heights: Column
  /** From each step to the one before it. */
  rises: Column
}

function stairsOf(plotted: Plotted, { chart, data: { sheet, series } }: Pen): Stairs {
  const { name, format, cells, order } = plotted
  const summed = series.slice(chart.isStacked ? 0 : order, order + 1)
  const steps = cells.map((own, point) => {
    const [from, to] = [summed[0] ?? plotted, plotted].map((column) => addressOf(sheet, column, point + 2))
    return {
      isThere: `ISNUMBER(${sheet.name}!${to})`,
      sum: `SUM(${sheet.name}!${from}:${to})`,
      value: own === null ? null : summed.reduce((sum, each) => sum + (each.cells[point] ?? 0), 0),
    }
  })
  const heights = steps.map(({ isThere, sum, value }) => ({ formula: `IF(${isThere},${sum},NA())`, value }))
  const rises = steps.map((step, point) => {
    const before = steps[point - 1]
    if (!before) return 0
    const value = step.value === null || before.value === null ? 0 : before.value - step.value
    return { formula: `IF(AND(${before.isThere},${step.isThere}),${before.sum}-${step.sum},0)`, value }
  })
  return { plotted, heights: { name, format, cells: heights }, rises: { name, format, cells: rises } }
}

/** On an axis of labels the first lies at 1, and each has half a unit on both sides. */
export function stepSheetOf(pen: Pen): Sheet & { starts: Column; stairs: Stairs[] } {
  const starts = { name: undefined, cells: pen.chart.labels.map((_, point) => point + 0.5) }
  const stairs = pen.data.series.map((plotted) => stairsOf(plotted, pen))
  return {
    name: 'Steps',
    columns: [starts, ...stairs.flatMap(({ heights, rises }) => [heights, rises])],
    starts,
    stairs,
  }
}

export function stepLinesXml(pen: Pen): Xml {
  const sheet = stepSheetOf(pen)
  const lines = sheet.stairs.map(({ plotted, heights, rises }) => {
    const bars = (errDir: string, errValType: string, ...lengths: Xml[]) =>
      x(
        'c:errBars',
        {},
        settings({ errDir, errBarType: 'plus', errValType, noEndCap: true }),
        lengths,
        lineXml(plotted, pen),
      )
    return x(
      'c:ser',
      {},
      headXml(plotted, pen, sheet.stairs.length + plotted.order),
      look(undefined),
      NO_MARKER,
      bars('x', 'fixedVal', ...settings({ val: 1 })),
      bars('y', 'cust', numbersXml('c:plus', sheet, rises)),
      numbersXml('c:xVal', sheet, sheet.starts),
      numbersXml('c:yVal', sheet, heights),
      settings({ smooth: false }),
    )
  })
  return x('c:scatterChart', {}, settings({ scatterStyle: 'lineMarker', varyColors: false }), lines, axisIdsXml(0))
}
