import { type Box, centipoints, type Xml, x } from '@crossdeck/office/internal'
import type { Lettering } from '@crossdeck/theme'
import { fill, geometry, transform } from '../../write/drawing.js'

/** A placeholder of a master or layout that we make. Without a box, it is the master's. */
export interface Place {
  type?: string
  idx?: number
  box?: Box
  anchor?: string
  /** With a size, its text is no list. */
  size?: number
  align?: string
  colour?: string
  lettering?: Lettering
}

export const letteringAttributes = ({ weight, isItalic, isCapitals }: Lettering) => ({
  b: weight >= 500,
  i: isItalic ?? false,
  cap: isCapitals ? 'all' : 'none',
})

const PROMPTS: Record<string, string> = {
  title: 'Title',
  ctrTitle: 'Title',
  subTitle: 'Subtitle',
  ftr: 'Footer',
  sldNum: 'Number',
  sldImg: 'Slide',
}

export function placeholder({ type, idx, box, anchor, size, align, colour, lettering }: Place, index: number): Xml {
  const name = PROMPTS[type ?? ''] ?? 'Text'
  const style =
    size &&
    x(
      'a:lvl1pPr',
      { marL: 0, indent: 0, algn: align },
      x('a:buNone'),
      x(
        'a:defRPr',
        { sz: centipoints(size), ...(lettering && letteringAttributes(lettering)) },
        colour && fill({ name: colour }),
        x('a:latin', { typeface: type && /^(?:ctrT|t)itle$/.test(type) ? '+mj-lt' : '+mn-lt' }),
      ),
    )
  const body = x('a:bodyPr', box && { lIns: 0, tIns: 0, rIns: 0, bIns: 0, anchor }, box && x('a:normAutofit'))
  const prompt =
    type === 'sldNum'
      ? x('a:fld', { id: SLIDE_NUMBER, type: 'slidenum' }, x('a:t', {}, '\u2039#\u203a'))
      : x('a:r', {}, x('a:t', {}, name))
  return x(
    'p:sp',
    {},
    x(
      'p:nvSpPr',
      {},
      x('p:cNvPr', { id: index + 2, name }),
      x('p:cNvSpPr', {}, x('a:spLocks', { noGrp: true })),
      x('p:nvPr', {}, x('p:ph', { type, idx })),
    ),
    x('p:spPr', {}, box && [transform(box), geometry('rect')]),
    type !== 'sldImg' && x('p:txBody', {}, body, x('a:lstStyle', {}, style || undefined), x('a:p', {}, prompt)),
  )
}

/** Any id will do for a field, as long as it has this form. */
export const SLIDE_NUMBER = '{5C0A1D7E-3B52-4E19-9D44-0C6B7A2F8E31}'
