import { isProblem } from '@crossdeck/engines/internal/recast'
import type { Block, Image } from '@crossdeck/ir'
import { at, childrenOf, type Xml } from '@crossdeck/office/internal'
import { hashOf } from '@crossdeck/platform'
import { formOf } from '../looks.js'
import type { Shape } from '../shapes.js'
import { targetOf } from '../sheet.js'
import { leftOut, type State, store } from '../state.js'
import { asSeen, filesOf, namedIn, type Picture, type Unusable, type View } from './as-seen.js'
import { cropOf, opacityOf, recolouringOf, turnOf } from './changes.js'
import { altOf, nameOf } from './words.js'

/** A picture that is stretched by less was not meant to be, and looks better as it is. */
const SLACK = 1.6

export const isOnWeb = (address: string): boolean => /^https?:\/\/\S+$/i.test(address)

/** Keeps a file beside the deck, once. */
export const keep = ({ bytes, extension }: Omit<Picture, 'mediaType'>, state: State, name?: string): string =>
  store(state, hashOf(bytes), extension, bytes, name)

/** Where a fill's picture is, if the package only links it. */
export function linkOf(fill: Xml | undefined, part: string, { sheet }: State): string | undefined {
  const { 'r:link': link, 'r:embed': embed } = at(fill, 'a:blip')?.attributes ?? {}
  return [link, embed].map((id) => targetOf(id, part, sheet)).find((target) => target?.isExternal)?.target
}

/** The last part of a path. The rest may name the author, and is of no use on another machine. */
export const fileNameIn = (path: string): string => path.split(/[\\/]/).at(-1) ?? ''

/** Says why a picture cannot come, and keeps its file. */
export function leaveOut(what: string, { problem, original }: Unusable, state: State, name?: string): Block {
  const advice = original && `; its file is kept as ${keep(original, state, name)}, to be saved as PNG or SVG`
  return leftOut(state, `${what} is left out, as ${problem}${advice ?? ''}`)
}

/** The same for a picture that the package does not hold. */
export const whyNot = (unusable: Unusable, link: string | undefined): Unusable =>
  link && !unusable.original
    ? { problem: `it is only a link to the file ${fileNameIn(link)}; copy that beside the deck` }
    : unusable

/** Office for Mac offers a PDF first, and then a picture of it. */
export const fillIn = (shape: Xml): Xml | undefined => namedIn(shape, 'blipFill').at(-1)

/** What a fill shows in a shape. */
export function pictureOf(fill: Xml | undefined, shape: Shape, state: State): Promise<Picture | Unusable> {
  const opacity = opacityOf(fill)
  const colours = recolouringOf(fill, state.sheet.theme.palette)
  const view: View = {
    crop: cropOf(fill),
    frame: shape.frame,
    slack: SLACK,
    colours: opacity < 1 ? { ...colours, opacity } : colours,
    isOval: /^(?:ellipse|flowChartConnector)$/.test(formOf(shape)) || undefined,
    ...turnOf(shape),
  }
  return asSeen(filesOf(fill, shape.part, state), view, state)
}

/** With the shape's description, and the web address that a click on it opens. */
export function imageOf(source: string, shape: Shape, { sheet }: State): Image {
  const click = at(childrenOf(shape.xml)[0], 'p:cNvPr', 'a:hlinkClick')
  const url = targetOf(click?.attributes['r:id'], shape.part, sheet)?.target ?? ''
  const alt = altOf(shape)
  return {
    type: 'image',
    source,
    ...(alt && { alt }),
    ...((isOnWeb(url) || /^mailto:/i.test(url)) && { link: { url } }),
  }
}

export async function readStill(shape: Shape, state: State): Promise<Block> {
  const fill = fillIn(shape.xml)
  const picture = await pictureOf(fill, shape, state)
  if (!isProblem(picture)) return imageOf(keep(picture, state, nameOf(shape)), shape, state)
  const link = linkOf(fill, shape.part, state)
  if (link && isOnWeb(link)) return imageOf(link, shape, state)
  return leaveOut('a picture', whyNot(picture, link), state, nameOf(shape))
}
