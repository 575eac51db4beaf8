// Charts with a label for each value: bars, lines, areas and slices.
import type { Chart, ChartSeries } from '@crossdeck/ir'
import { at } from '@crossdeck/office/internal'
import { isOn, numbersIn, type Source, settingOf } from './cells.js'
import type { Changes } from './changes.js'
import { type Plot, type Reading, rounded, type Series } from './plots.js'

/** For each kind of plot that we lack, what it becomes, and what the summary says. */
const NEAREST: Record<string, [Chart['kind'], string]> = {
  radar: ['bar', 'radar charts, which are bars now'],
  stock: ['line', 'stock charts, which are lines now'],
  ofPie: ['pie', 'pies with a second pie or bar, which are one pie now'],
}

const sumOf = (values: (number | null | undefined)[]) =>
  values.reduce<number>((sum, each) => sum + Math.abs(each ?? 0), 0)
export const isHorizontal = ({ xml }: Plot): boolean => settingOf(xml, 'barDir') === 'bar'

function kindOf({ kind, series }: Plot, changes: Changes): Chart['kind'] {
  const [nearest, said] = NEAREST[kind] ?? []
  if (said) changes.remark(said)
  const own = nearest ?? (['line', 'area', 'pie', 'doughnut'] as const).find((each) => each === kind) ?? 'bar'
  if (own === 'line') return series.every(({ xml }) => isOn(xml, 'smooth')) ? 'spline' : 'line'
  if (own !== 'pie' && own !== 'doughnut') return own
  const fits = (own === 'pie' || series.length === 1) && series[0]?.values.every((value) => (value ?? 0) >= 0)
  if (!fits) changes.remark('doughnuts with several rings and pies with values below zero, which are bars now')
  return fits ? own : 'bar'
}

/** In percent of the whole that each value is a part of. */
function asShares(
  all: ChartSeries[],
  wholeAt: (point: number) => number,
  decimals: number,
  changes: Changes,
): ChartSeries[] {
  return all.map((series) => {
    const shares = series.values.map((value, point) => value && (100 * value) / wholeAt(point))
    if (shares.every((share, point) => Math.abs((share ?? 0) - (series.values[point] ?? 0)) < 0.5))
      return { ...series, unit: '%' }
    changes.remark('charts of shares, whose numbers are percentages now')
    changes.keep(`The numbers behind the shares${series.name ? ` of ${series.name}` : ''}`, series.values)
    const isFine = shares.some((share) => share && Math.abs(share) < 1)
    return { ...series, unit: '%', values: rounded(shares, isFine ? 2 : decimals) }
  })
}

/** The points as they are seen from the left, or from the top. Rows of the sheet that are empty at its end are none. */
function orderOf(main: Plot, sources: Series[], labels: string[], source: Source): number[] {
  const lengths = sources.map(({ values }) => values.findLastIndex((value) => value !== null) + 1)
  const points = Array.from({ length: Math.max(labels.findLastIndex(Boolean) + 1, ...lengths) }, (_, point) => point)
  if (main.across?.name === 'c:dateAx') {
    const days = numbersIn(at(sources[0]?.xml, 'c:cat'), source).values
    if (points.every((point) => typeof days[point] === 'number')) points.sort((a, b) => (days[a] ?? 0) - (days[b] ?? 0))
  }
  const isReversed = settingOf(at(main.across, 'c:scaling'), 'orientation') === 'maxMin'
  return isReversed === isHorizontal(main) ? points : points.reverse()
}

/** Beside bars all else is a line, and so it is where lines and areas meet. */
export function labelledOf(plots: Plot[], source: Source, changes: Changes): Reading {
  const main =
    plots.find(({ kind }) => kind === 'bar') ?? plots.find(({ kind }) => kind === 'line') ?? (plots[0] as Plot)
  const kind = kindOf(main, changes)
  const isRound = kind === 'pie' || kind === 'doughnut'
  if (plots.some((plot) => plot.kind !== main.kind && plot.kind !== 'line'))
    changes.remark('charts that mix kinds, whose areas are lines now')
  const others = plots.filter((plot) => plot.kind !== main.kind).flatMap(({ series }) => series)
  const sources = plots.flatMap(({ series }) => series).slice(0, isRound ? 1 : undefined)
  const given = sources.reduce<string[]>((most, { labels }) => (labels.length > most.length ? labels : most), [])
  const order = orderOf(main, sources, given, source)
  const grouping = settingOf(main.xml, 'grouping') ?? ''

  let series = sources.map(
    (each): ChartSeries => ({
      name: each.name,
      values: order.map((point) => each.values[point] ?? null),
      unit: each.unit,
      isLine: (kind === 'bar' && others.includes(each)) || undefined,
    }),
  )
  const showsShares = isRound && sources.some((each) => each.showsShares)
  const showsValues = sources.some((each) => each.showsValues)
  if (showsShares && !showsValues) {
    const whole = sumOf(series[0]?.values ?? [])
    series = asShares(series, () => whole, 0, changes)
  } else if (grouping === 'percentStacked') {
    const parts = series.filter(({ isLine }) => !isLine)
    const shares = asShares(parts, (point) => sumOf(parts.map(({ values }) => values[point])), 1, changes)
    series = series.map((each) => shares[parts.indexOf(each)] ?? each)
  }
  return {
    // A highlight is found by the place of a point in the file.
    sources: sources.map((each) => ({ ...each, labels: given })),
    chart: {
      type: 'chart',
      kind,
      labels: order.map((point) => (given.some(Boolean) ? (given[point] ?? '') : String(point + 1))),
      series,
      isHorizontal: isHorizontal(main),
      isStacked: /stacked/i.test(grouping) && series.length > 1 && (kind === 'bar' || others.length === 0),
      showsValues: showsValues || showsShares,
    },
  }
}
