// Scatter and bubble charts.
import type { Chart } from '@crossdeck/ir'
import { at } from '@crossdeck/office/internal'
import { isOn, labelsIn, numbersIn, type Source, settingOf } from './cells.js'
import type { Changes } from './changes.js'
import { labelCodeOf, type Plot, type Reading, type Series } from './plots.js'

const xOf = ({ x, values }: Series) => values.map((_, point) => x?.values[point] ?? null)

const isJoined = ({ xml }: Series, plot: Plot) =>
  /^(?:line|smooth)/.test(settingOf(plot.xml, 'scatterStyle') ?? '') && !at(xml, 'c:spPr', 'a:ln', 'a:noFill')

/** Months are not all of one length. */
const TOLERANCE = 0.12

function isEven(x: (number | null)[]): boolean {
  const gaps = x.slice(1).map((value, index) => (value ?? Number.NaN) - (x[index] ?? Number.NaN))
  const [first = 0] = gaps
  return first > 0 && gaps.every((gap) => Math.abs(gap - first) <= first * TOLERANCE)
}

export function dotsOf(plots: Plot[], source: Source, changes: Changes): Reading {
  const sources = plots.flatMap(({ series }) => series)
  const [first] = sources as [Series]
  const isShared = sources.every((each) => xOf(each).join() === xOf(first).join())
  const joined = plots.flatMap((plot) => plot.series.filter((each) => isJoined(each, plot)))
  const common = { type: 'chart', showsValues: sources.some((each) => each.showsValues) } as const
  const seriesOf = (values: (series: Series) => (number | null)[]) =>
    sources.map((each) => ({ name: each.name, unit: each.unit, values: values(each) }))

  if (joined.length === sources.length && isShared && isEven(xOf(first))) {
    const written = labelsIn(at(first.xml, 'c:xVal'), source, labelCodeOf(plots[0]?.across))
    const labels = first.values.map((_, point) => written[point] ?? String(point + 1))
    const kind: Chart['kind'] = isOn(first.xml, 'smooth') ? 'spline' : 'line'
    return { sources, chart: { ...common, kind, labels, series: seriesOf(({ values }) => values) } }
  }

  if (joined.length > 0) changes.remark('scatter charts, whose dots are no longer joined by lines')
  for (const { xml, name } of sources.filter((each) => at(each.xml, 'c:bubbleSize'))) {
    changes.remark('bubble charts, whose dots now have one size')
    changes.keep(
      `The sizes of the bubbles${name ? ` of ${name}` : ''}`,
      numbersIn(at(xml, 'c:bubbleSize'), source).values,
    )
  }
  // Series with places of their own get rows of their own.
  const rows = (isShared ? [first] : sources).flatMap((owner) =>
    xOf(owner).flatMap((x, point) => (x === null ? [] : { owner, x, point })),
  )
  return {
    sources,
    chart: {
      ...common,
      kind: 'scatter',
      labels: rows.map(({ owner, point }) => owner.labels[point] ?? ''),
      x: { values: rows.map(({ x }) => x), unit: first.x?.unit },
      series: seriesOf((each) =>
        rows.map(({ owner, point }) => (isShared || owner === each ? (each.values[point] ?? null) : null)),
      ),
    },
  }
}
