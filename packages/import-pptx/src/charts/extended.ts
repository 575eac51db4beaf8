// A `cx:chartSpace`: the kinds that came with Office 2016, such as waterfalls, tree maps and maps.
import { type Block, build, type Chart } from '@crossdeck/ir'
import { tableOfChart } from '@crossdeck/ir/internal'
import { at, childrenOf, isSet, type Xml } from '@crossdeck/office/internal'
import { joinedLevels, numberIn, pointsIn, type Source, wordsIn } from './cells.js'
import type { Changes } from './changes.js'
import { withinLimit } from './classic.js'
import { measured } from './plots.js'

/** Each of their numbers is one mark, so bars say the same. The others sum up their numbers, or add them. */
const AS_BARS = ['funnel', 'treemap', 'sunburst', 'regionMap']

const seriesIn = (space: Xml | undefined) =>
  childrenOf(at(space, 'cx:chart', 'cx:plotArea', 'cx:plotAreaRegion'), 'cx:series').filter(
    (each) => !isSet(each.attributes.hidden) && at(each, 'cx:dataId'),
  )

/** Bars look so much like it that they are better than its picture. */
export const isFunnel = (space: Xml | undefined): boolean => seriesIn(space)[0]?.attributes.layoutId === 'funnel'

export function readExtended(space: Xml, alt: string | undefined, source: Source, changes: Changes): Block[] {
  const all = seriesIn(space).map((xml) => {
    const id = at(xml, 'cx:dataId')?.attributes.val
    const data = childrenOf(at(space, 'cx:chartData'), 'cx:data').find(({ attributes }) => attributes.id === id)
    const numbers = at(data, 'cx:numDim', 'cx:lvl')
    const values = pointsIn(numbers).map(numberIn)
    const levels = childrenOf(at(data, 'cx:strDim'), 'cx:lvl').map((level) => pointsIn(level, values.length))
    const series = measured(values, [numbers?.attributes.formatCode], false, source)
    return { ...series, name: wordsIn(at(xml, 'cx:tx'), source), labels: joinedLevels(levels) }
  })
  const length = Math.max(0, ...all.map(({ values }) => values.length))
  if (length === 0) return []
  const title = wordsIn(at(space, 'cx:chart', 'cx:title', 'cx:tx'), source)
  const labels = Array.from({ length }, (_, point) => all[0]?.labels[point] ?? String(point + 1))
  const series = all.map(({ name, unit, values }) => ({
    name,
    unit,
    values: labels.map((_, point) => values[point] ?? null),
  }))
  const bars: Chart = { type: 'chart', kind: 'bar', isHorizontal: true, showsValues: true, labels, series, alt }
  const chart = withinLimit({ ...bars, title: title ? [build.text(title)] : undefined }, changes)
  if (AS_BARS.includes(seriesIn(space)[0]?.attributes.layoutId ?? '')) {
    changes.remark('funnels, tree maps, sunbursts and maps, which are bars now')
    return [chart]
  }
  changes.warn('there is no chart of this kind, so its numbers are a table')
  return [tableOfChart(chart, undefined)]
}
