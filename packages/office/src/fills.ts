import { colourElementIn } from './colours.js'
import { at, childrenOf, type Xml } from './xml.js'

export const fillIn = (parent: Xml | undefined): Xml | undefined =>
  childrenOf(parent).find(({ name }) => /^[ap]:(?:no|solid|grad|blip|patt|grp)Fill$/.test(name))

/** The one colour that a fill of text comes nearest to. */
export const mainColourIn = (fill: Xml | undefined): Xml | undefined =>
  colourElementIn(fill?.name === 'a:gradFill' ? childrenOf(at(fill, 'a:gsLst')).at(-1) : fill)

/** The theme's fill that a reference names. Those from 1001 on are for backgrounds. `formats` is the theme's scheme. */
export function referredFill(reference: Xml | undefined, formats: Xml | undefined): Xml | undefined {
  const index = Number(reference?.attributes.idx ?? 0)
  return childrenOf(at(formats, index > 1000 ? 'a:bgFillStyleLst' : 'a:fillStyleLst'))[(index % 1000) - 1]
}
