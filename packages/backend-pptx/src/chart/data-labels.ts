// The markup of what stands at points and slices.
import { type Xml, x } from '@crossdeck/office/internal'
import type { Colour } from '../model.js'
import { layout, look, settings } from './markup.js'
import type { Lettering, Pen } from './pen.js'

/** PowerPoint offers to repair a file with a position that the kind of chart lacks. Areas and doughnuts have none. */
export type Position = 'outEnd' | 'inEnd' | 'inBase' | 'ctr' | 't' | 'b'

export interface DataLabel extends Lettering {
  position?: Position
  format?: string
  /** Behind its text. */
  fill?: Colour
  showsValue?: boolean
  showsLabel?: boolean
  /** From its usual place, in parts of the chart's size. */
  shift?: { x: number; y: number }
  /** Its text as runs and fields, and the extension that those need. */
  own?: { content: Xml[]; extension: Xml }
}

function sharedXml(label: DataLabel, pen: Pen) {
  const { position: dLblPos, format, showsValue = false, showsLabel = false } = label
  return [
    format && x('c:numFmt', { formatCode: format, sourceLinked: false }),
    look(label.fill),
    !label.own && pen.text(label),
    settings({ dLblPos, showLegendKey: false, showVal: showsValue, showCatName: showsLabel }),
    settings({ showSerName: false, showPercent: false, showBubbleSize: false }),
    x('c:separator', {}, ': '),
  ]
}

function pointXml(label: DataLabel | undefined, idx: number, pen: Pen): Xml {
  if (!label) return x('c:dLbl', {}, settings({ idx, delete: true }))
  const { shift, own } = label
  const text = own && x('c:tx', {}, pen.text(label, own.content))
  return x('c:dLbl', {}, settings({ idx }), shift && layout(shift), text, sharedXml(label, pen), own?.extension)
}

/** `usual` is for the series, and so for points that someone adds. A point that has `undefined` has none. */
export function dataLabelsXml(usual: DataLabel, points: (DataLabel | undefined)[], pen: Pen, ...after: Xml[]): Xml {
  const usualText = JSON.stringify(usual)
  const own = points.map((label, idx) => JSON.stringify(label) !== usualText && pointXml(label, idx, pen))
  return x('c:dLbls', {}, own, sharedXml(usual, pen), after)
}
