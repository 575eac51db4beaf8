// A chart's part has a plot for each kind of series and each axis of values.
import type { Chart, ChartSeries } from '@crossdeck/ir'
import { decimalsOf } from '@crossdeck/ir/internal'
import { at, childrenOf, descendantsOf, isSet, type Xml } from '@crossdeck/office/internal'
import { isOn, labelsIn, numbersIn, pointsIn, type Source, settingOf, wordsIn } from './cells.js'

export interface Series extends ChartSeries {
  xml: Xml
  labels: string[]
  /** For dots and bubbles. */
  x?: ChartSeries
  showsValues: boolean
  showsShares: boolean
}

export interface Plot {
  xml: Xml
  /** As in `bar` or `radar`, also if it has three dimensions. */
  kind: string
  series: Series[]
  /** The axis of the labels, and that of the values. */
  across?: Xml
  up?: Xml
}

/** A chart, and the series of the file that its own were read from. */
export interface Reading {
  chart: Chart
  sources: Series[]
}

/** More are the noise of a calculation. */
const DIGITS = { stored: 12, seen: 5 }
const LONGEST_TAIL = 5

const ownCodeOf = (parent: Xml | undefined): string | undefined => {
  const { formatCode, sourceLinked } = at(parent, 'c:numFmt')?.attributes ?? {}
  return isSet(sourceLinked) ? undefined : formatCode
}

/** To `decimals`, or else so that a third is not written with all of its threes. */
export function rounded(all: (number | null)[], decimals?: number): (number | null)[] {
  const values = all.map((value) => value && Number(value.toPrecision(DIGITS.stored)))
  const largest = Math.max(...values.map((value) => Math.abs(value ?? 0)))
  const round = (value: number) => {
    if (decimals !== undefined) return Number(value.toFixed(Math.min(decimals, DIGITS.stored)))
    return Math.abs(value) < 1 && largest < 1
      ? Number(value.toPrecision(DIGITS.seen))
      : Number(value.toFixed(Math.max(DIGITS.seen - 1 - Math.floor(Math.log10(largest)), 2)))
  }
  const isTidy = decimals === undefined && decimalsOf(values) <= LONGEST_TAIL
  // Adding zero turns a minus zero into one that JSON keeps.
  return values.map((value) => (value === null ? null : (isTidy ? value : round(value)) + 0))
}

/** The first of `codes` that says anything gives the unit. Numbers that are shown keep the decimals that were seen. */
export function measured(
  values: (number | null)[],
  codes: (string | undefined)[],
  isShown: boolean,
  source: Source,
): ChartSeries {
  const code = codes.find((each) => each && !/^general$/i.test(each)) ?? 'General'
  const { unit, factor, decimals } = source.formats.notationOf(code)
  const scaled = values.map((value) => value && value * factor)
  return { values: rounded(scaled, isShown ? decimals : undefined), ...(unit && { unit }) }
}

function seriesOf(xml: Xml, plot: Omit<Plot, 'series'>, source: Source): Series {
  const shown = at(xml, 'c:dLbls') ?? at(plot.xml, 'c:dLbls')
  const { values, code } = numbersIn(at(xml, 'c:val') ?? at(xml, 'c:yVal'), source)
  // Each point may have settings of its own. A number at a few of them is not one at all.
  const ofPoints = childrenOf(shown, 'c:dLbl').filter((each) => !isOn(each, 'delete'))
  const shows = (what: string) => {
    const saying = ofPoints.filter((each) => isOn(each, what)).length
    const others = isOn(shown, what) ? values.length - ofPoints.length : 0
    return saying + others > values.length / 2
  }
  const showsValues = shows('showVal')
  const isInShares = settingOf(plot.xml, 'grouping') === 'percentStacked'
  const codes = [showsValues ? ownCodeOf(shown) : undefined, code, isInShares ? undefined : ownCodeOf(plot.up)]
  const common = {
    xml,
    name: wordsIn(at(xml, 'c:tx'), source),
    ...measured(values, codes, showsValues, source),
    showsValues,
    showsShares: shows('showPercent'),
  }
  if (!at(xml, 'c:yVal')) return { ...common, labels: labelsIn(at(xml, 'c:cat'), source, labelCodeOf(plot.across)) }

  const given = numbersIn(at(xml, 'c:xVal'), source)
  // Office counts the points where they have no numbers of their own.
  const hasNumbers = given.values.some((value) => value !== null)
  const x = hasNumbers ? given.values : values.map((_, index) => index + 1)
  const names = pointsIn(descendantsOf(xml).find(({ name }) => name.endsWith(':dlblRangeCache')))
  return {
    ...common,
    x: measured(x, [given.code, ownCodeOf(plot.across)], false, source),
    labels: hasNumbers ? names : labelsIn(at(xml, 'c:xVal'), source),
  }
}

export const labelCodeOf = (axis: Xml | undefined): string | undefined =>
  /^general$/i.test(ownCodeOf(axis) ?? '') ? undefined : ownCodeOf(axis)

export function plotsIn(area: Xml | undefined, source: Source): Plot[] {
  const axes = childrenOf(area).filter(({ name }) => name.endsWith('Ax'))
  return childrenOf(area).flatMap((xml) => {
    const kind = /^c:(\w+?)(?:3D)?Chart$/.exec(xml.name)?.[1]
    if (!kind) return []
    const own = childrenOf(xml, 'c:axId').map(({ attributes }) =>
      axes.find((axis) => settingOf(axis, 'axId') === attributes.val),
    )
    const across = own.find((axis) => axis?.name === 'c:catAx' || axis?.name === 'c:dateAx') ?? own[0]
    const plot = { xml, kind, across, up: own.find((axis) => axis?.name === 'c:valAx' && axis !== across) }
    const series = childrenOf(xml, 'c:ser')
      .toSorted((a, b) => Number(settingOf(a, 'order')) - Number(settingOf(b, 'order')))
      .map((each) => seriesOf(each, plot, source))
      .filter(({ values }) => values.some((value) => value !== null))
    return series.length > 0 ? { ...plot, series } : []
  })
}
