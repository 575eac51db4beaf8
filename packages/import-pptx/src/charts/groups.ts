// Which of a part's plots can be one chart of ours.
import { at } from '@crossdeck/office/internal'
import type { Changes } from './changes.js'
import { isHorizontal } from './labelled.js'
import type { Plot } from './plots.js'

/** Series whose largest values differ by more than this factor cannot be read on one axis. */
const MOST_RATIO = 4

export const hasDots = ({ kind }: Plot): boolean => kind === 'scatter' || kind === 'bubble'

const familyOf = (plot: Plot) =>
  hasDots(plot) ? 'dots' : /^(?:bar|line|area|stock)$/.test(plot.kind) && !isHorizontal(plot) ? 'upright' : plot.kind
const unitsOf = ({ series }: Plot) => series.map(({ unit }) => unit)
const largestOf = ({ series }: Plot) =>
  Math.max(...series.map(({ values }) => Math.max(...values.map((value) => Math.abs(value ?? 0)))))

function goTogether(first: Plot, next: Plot): boolean {
  if (familyOf(first) !== familyOf(next) || !first.up) return false
  if (first.up === next.up) return true
  const shareUnit = unitsOf(next).some((unit) => unitsOf(first).includes(unit))
  // Lines over bars get a second axis if their unit is another.
  if (!shareUnit) return [first, next].filter(({ kind }) => kind === 'bar').length === 1
  const ratio = largestOf(first) / largestOf(next)
  return ratio <= MOST_RATIO && ratio >= 1 / MOST_RATIO
}

export function groupsOf(plots: Plot[], changes: Changes): Plot[][] {
  const groups: [Plot, ...Plot[]][] = []
  for (const plot of plots) {
    const group = groups.find(([first]) => goTogether(first, plot))
    if (!group) groups.push([plot])
    else if (group[0].up !== plot.up && unitsOf(plot).some((unit) => unitsOf(group[0]).includes(unit)))
      changes.remark('charts with two axes of values, which have one now')
    group?.push(plot)
  }
  if (groups.length > 1) changes.remark('charts with two axes of values or two kinds, which are two charts now')
  return groups
}

/** PowerPoint has no step chart, so ours is a line chart, with the error bars of a scatter chart for its steps. */
export const areSteps = ([line, stairs, ...more]: Plot[]): boolean =>
  line?.kind === 'line' &&
  stairs?.kind === 'scatter' &&
  more.length === 0 &&
  stairs.series.length === line.series.length &&
  stairs.series.every(({ xml }) => at(xml, 'c:errBars'))
