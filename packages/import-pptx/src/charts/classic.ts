// A `c:chartSpace`, which all programs write.
import { type Block, build, type Chart, LIMITS } from '@crossdeck/ir'
import { isRound, partCountOf, tableOfChart } from '@crossdeck/ir/internal'
import { at, descendantsOf, type Xml } from '@crossdeck/office/internal'
import type { Shape } from '../shapes.js'
import type { State } from '../state.js'
import { isOn, type Source, wordsIn } from './cells.js'
import type { Changes } from './changes.js'
import { dotsOf } from './dots.js'
import { areSteps, groupsOf, hasDots } from './groups.js'
import { highlightOf } from './highlight.js'
import { labelledOf } from './labelled.js'
import { type Plot, plotsIn } from './plots.js'

/** What Office calls a series that the author has not named, in its larger languages. */
const UNNAMED = /^(?:Series?|Série|Column|Colonne|Columna|Coluna|Datenreihe|Spalte|Ряд|Столбец|系列|列|계열) ?\d+$/

/** A lone series gives its name to a chart that has no title of its own, unless that was deleted. */
function titleOf(chart: Xml | undefined, plots: Plot[], source: Source): string | undefined {
  const [only, ...others] = plots.flatMap(({ series }) => series)
  const isAutomatic = at(chart, 'c:title') || (at(chart, 'c:autoTitleDeleted') && !isOn(chart, 'autoTitleDeleted'))
  const name = isAutomatic && others.length === 0 && !UNNAMED.test(only?.name ?? '') ? only?.name : undefined
  return wordsIn(at(chart, 'c:title', 'c:tx'), source) ?? name
}

/** With the titles of its axes, and without a legend that says nothing. */
function named(chart: Chart, plots: Plot[], title: string | undefined, source: Source): Chart {
  const { across, up } = plots.find(({ kind }) => kind === 'bar') ?? plots[0] ?? {}
  const [xTitle, yTitle] = [across, up].map((axis) => wordsIn(at(axis, 'c:title', 'c:tx'), source))
  const [only, ...others] = chart.series
  const isIdle = others.length === 0 && (UNNAMED.test(only?.name ?? '') || (only?.name === title && !isRound(chart)))
  const series = only && isIdle ? [{ ...only, name: undefined }] : chart.series
  if (!chart.x) return { ...chart, series, xTitle, yTitle }
  const isNamed = others.length === 0 && yTitle === series[0]?.name
  return { ...chart, series, x: { ...chart.x, name: xTitle }, yTitle: isNamed ? undefined : yTitle }
}

export function withinLimit(chart: Chart, changes: Changes): Chart {
  const series = chart.series.slice(0, LIMITS.chartPoints)
  const every = Math.ceil(chart.labels.length / Math.floor(LIMITS.chartPoints / series.length))
  if (every === 1 && series.length === chart.series.length) return chart
  changes.warn(`a chart can have ${LIMITS.chartPoints} numbers, so this one keeps only one in ${every} of its points`)
  const some = <Item>(all: Item[]) => all.filter((_, point) => point % every === 0)
  return {
    ...chart,
    labels: some(chart.labels),
    series: series.map((each) => ({ ...each, values: some(each.values) })),
    x: chart.x && { ...chart.x, values: some(chart.x.values) },
  }
}

/** Our own backend lists the data of a chart without `alt`. That would be out of date after the next edit. */
function isListing(alt: string | undefined, { labels, series }: Chart): boolean {
  const [, last] = /; ([^;]+)$/.exec(alt ?? '') ?? []
  const start = `${labels.at(-1)}, `
  return (
    Boolean(last?.startsWith(start)) &&
    last?.slice(start.length).split(', ').length === series.length &&
    /[\d–]/.test(last)
  )
}

/** A first click may bring only the axes. */
function partStepsOf(chart: Chart, shape: Shape, { clicks, sheet }: State): number[] | undefined {
  const builds = sheet.xml ? descendantsOf(sheet.xml) : []
  const way = builds
    .filter(({ name, attributes }) => name === 'p:bldGraphic' && attributes.spid === shape.id)
    .map((each) => at(each, 'p:bldSub', 'a:bldChart')?.attributes.bld)
    .find(Boolean)
  const isOurs = isRound(chart) ? way?.startsWith('category') : way === 'series'
  const steps = clicks.ofParts(shape).slice(-partCountOf(chart))
  return isOurs && steps.length > 0 ? steps : undefined
}

export function readClassic(space: Xml, shape: Shape, source: Source, changes: Changes): Block[] {
  const { state } = changes
  const all = plotsIn(at(space, 'c:chart', 'c:plotArea'), source)
  const hasSteps = areSteps(all)
  const plots = hasSteps ? all.slice(0, 1) : all
  const title = titleOf(at(space, 'c:chart'), plots, source)
  if (plots.some(({ series }) => series.some(({ xml }) => at(xml, 'c:trendline') ?? at(xml, 'c:errBars'))))
    changes.warn("a chart's trend lines and error bars are left out")
  if (plots.some(({ up, across }) => [up, across].some((axis) => at(axis, 'c:scaling', 'c:logBase'))))
    changes.remark('charts with a logarithmic axis, which is linear now')

  const groups = groupsOf(plots, changes)
  return groups.flatMap((group, index): Block[] => {
    const reading = (group.some(hasDots) ? dotsOf : labelledOf)(group, source, changes)
    if (reading.chart.labels.length === 0) return []
    const whole = withinLimit(named(reading.chart, group, title, source), changes)
    const isInParts = state.clicks.ofParts(shape).length > 1
    const chart: Chart = {
      ...whole,
      ...(hasSteps && { kind: 'step' }),
      ...(index === 0 && {
        title: title ? [build.text(title)] : undefined,
        alt: isListing(shape.alt, whole) ? undefined : shape.alt,
      }),
      highlight: highlightOf({ ...reading, chart: whole }, state.sheet.theme.palette),
      partSteps: isInParts && groups.length === 1 ? partStepsOf(whole, shape, state) : undefined,
    }
    if (isInParts && !chart.partSteps) changes.remark('charts that came in parts, and now come whole')
    if (group[0]?.kind !== 'surface') return [chart]
    changes.remark('surface charts, which are tables now')
    return [chart.series.length < LIMITS.tableColumns ? tableOfChart(chart, undefined) : chart]
  })
}
