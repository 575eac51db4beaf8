import type { Chart } from '@crossdeck/ir'
import type { Item } from '../model.js'
import { sideOf } from './pictures.js'
import { type Setting, sizeOf, warn } from './setting.js'

/** PowerPoint's own limit. A step line takes two. */
const MOST_SERIES = 255

/** Notes hold only text, and a cell is no place for a chart. */
export function showsAsTable({ kind, series }: Chart, setting: Setting): boolean {
  const most = Math.floor(MOST_SERIES / (kind === 'step' ? 2 : 1))
  if (setting.isInCell) warn(setting, 'in PowerPoint a chart in a cell is shown as a table; put it into a column')
  else if (series.length > most)
    warn(setting, `in PowerPoint a ${kind} chart has at most ${most} series, so this one is shown as a table`)
  return setting.isInNotes || setting.isInCell || series.length > most
}

export function chart(node: Chart, setting: Setting): Item[] {
  const { chartItem, cues, ids, lists } = setting
  if (!chartItem) throw new Error('the code for charts was not loaded')
  const align = sideOf(setting) ?? (lists.length > 0 ? 'left' : undefined)
  return [{ ...chartItem(node, setting), ...sizeOf(node, setting), align, cues, ids }]
}
