import { inspectPicture } from '@crossdeck/engines/internal/pictures'
import { isProblem } from '@crossdeck/engines/internal/recast'
import type { Background } from '@crossdeck/ir'
import { at, fraction, type Xml } from '@crossdeck/office/internal'
import type { Pose } from '../shapes.js'
import type { State } from '../state.js'
import { asSeen, filesOf, type Picture, type View } from './as-seen.js'
import { cropOf, opacityOf, recolouringOf, turnOf } from './changes.js'
import { isOnWeb, keep, leaveOut, linkOf, whyNot } from './stills.js'

/** A background covers the slide, so one that is not stretched as it was loses its edges. */
const SLACK = 1.1
const CORNERS: Record<string, string> = {
  tl: 'left top',
  t: 'center top',
  tr: 'right top',
  l: 'left center',
  ctr: 'center',
  r: 'right center',
  bl: 'left bottom',
  b: 'center bottom',
  br: 'right bottom',
}

function tilingOf({ attributes: { sx, algn = 'tl' } }: Xml, { bytes }: Picture, { sheet }: State): Background {
  const width = (inspectPicture(bytes)?.width ?? 0) * Math.abs(fraction(sx, 1))
  const size = `${Number(((100 * width) / sheet.area.width).toFixed(2)) || 100}%`
  return { repeat: 'repeat', size, position: CORNERS[algn] ?? 'left top' }
}

/** The picture of a `blipFill`, as it fills a slide. `pose` is that of the shape, if the fill is not the slide's own. */
export async function readBackground(
  fill: Xml,
  part: string,
  state: State,
  pose?: Pose,
): Promise<Background | undefined> {
  const tile = at(fill, 'a:tile')
  const frame = pose?.frame ?? (fill.name === 'a:blipFill' ? state.sheet.area : undefined)
  const view: View = {
    crop: cropOf(fill),
    colours: recolouringOf(fill, state.sheet.theme.palette),
    ...(!tile && { frame, slack: SLACK }),
    ...(pose && turnOf(pose)),
  }
  const picture = await asSeen(filesOf(fill, part, state), view, state)
  const opacity = opacityOf(fill)
  const faded = opacity < 1 && { opacity }
  if (!isProblem(picture)) return { image: keep(picture, state), ...faded, ...(tile && tilingOf(tile, picture, state)) }
  const link = linkOf(fill, part, state)
  if (link && isOnWeb(link)) return { image: link, ...faded }
  leaveOut("the background's picture", whyNot(picture, link), state)
  return undefined
}
