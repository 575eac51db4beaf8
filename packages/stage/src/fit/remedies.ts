// Each remedy gives up as little as it must. It need not look whether it helped: one that did not is undone.
import { tallestColumn } from './columns.js'
import type { Fitting } from './fitting.js'
import { hasPictures } from './pictures.js'
import { boxAround, fontSizeOf, piecesOf } from './pieces.js'
import { largest } from './shrinking.js'

export type Remedy = (fitting: Fitting) => void

/** The part of the slide's height that pictures keep before the text shrinks. */
const LEAST_ROOM = 0.36
/** The part of a crowded slide's height that its headings may take, when there is content below them. */
const HEADINGS_SHARE = 0.2
const SMALLEST_HEADINGS = 0.4
/** Columns shrink alone only where they are most of the slide. Otherwise it would look lopsided. */
const LEAST_COLUMNS_SHARE = 0.6

/** Pictures that shrink with the text need more room to come out the same. */
const leastRoomAt = ({ space, look }: Fitting, scale: number) =>
  (space.height * LEAST_ROOM * scale) / look.zoomAt(scale)

/** Finds the most room for pictures with which the slide is no taller than with the least. */
function giveRoom(fitting: Fitting, least: number): void {
  if (!hasPictures(fitting.slide)) return
  const excessAt = (room: number) => {
    fitting.adjust({ room })
    return fitting.edges.excess()
  }
  const unavoidable = excessAt(least)
  largest(least, fitting.space.height / fitting.adjustments.scale, (room) => excessAt(room) <= unavoidable)
}

export const shrinkPictures: Remedy = (fitting) => giveRoom(fitting, leastRoomAt(fitting, 1) * 0.6)

export const tightenTables: Remedy = (fitting) => {
  if (fitting.content?.querySelector('table') && fitting.edges.excessWidth() > 0)
    fitting.adjust({ hasTightTables: true })
}

/** Under a framework's look a title can be very large. */
export const shrinkHeadings: Remedy = (fitting) => {
  const { slide, headings, space, content } = fitting
  if (headings.length === 0) return
  const least = Math.min(1, Math.max(SMALLEST_HEADINGS, fitting.smallest / Math.min(...headings.map(fontSizeOf))))
  const share = space.height * HEADINGS_SHARE * (slide.dataset.layout === 'title' ? 2.5 : 1)
  largest(least, 1, (factor) => {
    fitting.adjust({ headings: factor })
    const { left, top, right, bottom } = boxAround(headings.flatMap((heading) => piecesOf(heading, slide)))
    const isModest = content !== null && bottom - top <= share
    return left > -2 && right < space.width + 2 && (isModest || fitting.edges.excess() <= 0)
  })
}

/** Shrinks only the columns that are too tall, if that is enough. */
export const shrinkColumns: Remedy = (fitting) => {
  const { content, edges, adjustments: before } = fitting
  if (!content || fitting.columns.size < 2) return
  fitting.adjust({ room: leastRoomAt(fitting, 1) })
  const tallest = tallestColumn(fitting.columns)
  const mayHelp =
    edges.excessWidth() === 0 && edges.excess() > 0 && tallest >= content.scrollHeight * LEAST_COLUMNS_SHARE
  // The margin at a column's foot shrinks with it, so taking off the excess once may not be enough.
  for (let round = 0; mayHelp && round < 3 && edges.excess() > 0; round++)
    fitting.adjust({ columnHeight: (fitting.adjustments.columnHeight ?? tallest) - edges.excess() - 2 })
  if (mayHelp && edges.excess() <= 0) giveRoom(fitting, leastRoomAt(fitting, 1))
  else fitting.adjust(before)
}

export const shrinkText: Remedy = (fitting) => {
  const scale = largest(fitting.leastScale, 1, (value) => {
    fitting.adjust({ scale: value, room: leastRoomAt(fitting, value) })
    return fitting.shortfall() === 0
  })
  giveRoom(fitting, leastRoomAt(fitting, scale))
}

/** With its long words broken, the text may be larger again. */
export const wrapWords: Remedy = (fitting) => {
  if (!fitting.content || fitting.edges.excessWidth() === 0) return
  fitting.adjust({ breaksWords: true })
  shrinkText(fitting)
}

/** No page brings what is beside the slide, so what is still too wide gets too small rather than cut off. */
export const shrinkBelowTheFloor: Remedy = (fitting) => {
  if (fitting.edges.excessWidth() === 0) return
  const { adjustments: before } = fitting
  largest(before.scale / 3, before.scale, (scale) => {
    fitting.adjust({ scale })
    return fitting.edges.excessWidth() === 0
  })
  if (fitting.edges.excessWidth() > 0) fitting.adjust(before)
}
