import { CELL_TEXT } from '@crossdeck/ir/internal'
import { type Xml, x } from '@crossdeck/office/internal'
import type { Run } from '../model.js'

const LINK_COLOURS = 'http://schemas.microsoft.com/office/drawing/2018/hyperlinkcolor'

/** A link has the theme's colour for links unless it says otherwise. One that is black or white, to be read on a colour, stays so. */
export function inColourOf({ colour }: Run, link: Xml | undefined): Xml | undefined {
  if (!link || !colour || !Object.values(CELL_TEXT).includes(colour.name)) return link
  const ofText = x('ahyp:hlinkClr', { 'xmlns:ahyp': LINK_COLOURS, val: 'tx' })
  return x(
    link.name,
    link.attributes,
    x('a:extLst', {}, x('a:ext', { uri: '{A12FA001-AC4F-418D-AE19-62706E023703}' }, ofText)),
  )
}
