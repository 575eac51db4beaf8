// What a slide has of a chart: its frame, and its animation. The chart itself is a part of its own.

import { isRound } from '@crossdeck/ir/internal'
import { CHARTS, type Xml, x } from '@crossdeck/office/internal'
import type { ChartShape } from '../placed.js'
import { graphicFrame, nameOf } from './drawing.js'
import type { Host } from './shapes.js'
import type { Effect } from './timing.js'

export function chartFrameXml(shape: ChartShape, id: number, host: Host): Xml {
  const path = shape.store(shape.box)
  const link = x('c:chart', { 'xmlns:c': CHARTS, 'r:id': host.relate('chart', path) })
  return graphicFrame({ id, name: nameOf(shape, host.words.page.chart, id), descr: shape.alt }, shape.box, CHARTS, link)
}

/** What PowerPoint lists as one animation. */
interface Build {
  xml: Xml
  moves: { step: number; effect: Effect; chartPart?: Xml }[]
}

/** What PowerPoint writes for an index that does not apply. */
const INDEX_OF = { axes: -3, all: -4 }

const partXml = (bldStep: string, seriesIdx: number, categoryIdx: number) =>
  x('p:graphicEl', {}, x('a:chart', { seriesIdx, categoryIdx, bldStep }))

/**
 * `whole` is what happens to all of the chart, and `partEffect` how a series or slice comes. Where those come one by
 * one, the chart's own entrance brings only its axes and legend.
 */
export function chartBuildsOf(
  { chart, partSteps }: ChartShape,
  spid: number,
  whole: [step: number, Effect][],
  partEffect: Effect,
): Build[] {
  const entry = partSteps && whole.find(([, { preset }]) => preset[0] === 'entr')
  const bld = isRound(chart) ? 'category' : 'series'
  const parts = partSteps?.map((step, index) => ({
    step: Math.max(step, entry?.[0] ?? 0),
    effect: partEffect,
    chartPart: bld === 'series' ? partXml(bld, index, INDEX_OF.all) : partXml(bld, INDEX_OF.all, index),
  }))
  const axes = entry
    ? [{ step: entry[0], effect: entry[1], chartPart: partXml('gridLegend', INDEX_OF.axes, INDEX_OF.axes) }]
    : []
  const byParts = x('p:bldSub', {}, x('a:bldChart', { bld, animBg: entry !== undefined }))
  return [
    ...(parts ? [{ how: byParts, moves: [...axes, ...parts] }] : []),
    ...whole
      .filter((each) => each !== entry)
      .map(([step, effect]) => ({ how: x('p:bldAsOne'), moves: [{ step, effect }] })),
  ].map(({ how, moves }, grpId) => ({
    xml: x('p:bldGraphic', { spid, grpId, uiExpand: how === byParts || undefined }, how),
    moves,
  }))
}
