// A presentation's masters, and the theme that goes with each.
import type { Box } from './boxes.js'
import { type Palette, slotsIn } from './colours.js'
import type { Package } from './package.js'
import { at, childrenOf, EMU_PER_PIXEL, type Xml } from './xml.js'

const USUAL_MAP = { bg1: 'lt1', tx1: 'dk1', bg2: 'lt2', tx2: 'dk2' }

export interface Design {
  parts: Package
  main: string
  presentation: Xml
  width: number
  height: number
  slide: Box
  masters: [path: string, Xml][]
}

/** The targets of a list such as `p:sldLayoutIdLst`, in its order. */
export function listedIn(list: Xml | undefined, parts: Package, from: string, kind: string): string[] {
  const related = parts.related(from, kind)
  return childrenOf(list).flatMap(({ attributes }) => related.find(({ id }) => id === attributes['r:id'])?.target ?? [])
}

/** Nothing if the package is no presentation. */
export function designIn(parts: Package): Design | undefined {
  const main = parts.related('', 'officeDocument')[0]?.target ?? ''
  const presentation = parts.xml(main, 'p:presentation')
  const masters = listedIn(at(presentation, 'p:sldMasterIdLst'), parts, main, 'slideMaster').flatMap(
    (path): [string, Xml][] => {
      const master = parts.xml(path, 'p:sldMaster')
      return master && at(master, 'p:cSld') ? [[path, master]] : []
    },
  )
  const { cx, cy } = at(presentation, 'p:sldSz')?.attributes ?? {}
  const width = (Number(cx) || 9_144_000) / EMU_PER_PIXEL
  const height = (Number(cy) || 6_858_000) / EMU_PER_PIXEL
  const slide = { x: 0, y: 0, width, height }
  return presentation && masters.length > 0 ? { parts, main, presentation, width, height, slide, masters } : undefined
}

export interface MasterTheme {
  path: string
  palette: Palette
  /** The schemes of its fonts, and of its fills and lines. */
  fonts: Xml | undefined
  formats: Xml | undefined
}

/** How a slide or a layout maps the theme's colours, if that is otherwise than its master. */
export const ownMapOf = (part: Xml | undefined): Palette['map'] | undefined =>
  at(part, 'p:clrMapOvr', 'a:overrideClrMapping')?.attributes

export function themeOf(parts: Package, masterPath: string, ownMap?: Palette['map']): MasterTheme {
  const path = parts.related(masterPath, 'theme')[0]?.target ?? ''
  const elements = at(parts.xml(path, 'a:theme'), 'a:themeElements')
  const map = ownMap ?? at(parts.xml(masterPath, 'p:sldMaster'), 'p:clrMap')?.attributes ?? USUAL_MAP
  return {
    path,
    palette: { slots: slotsIn(at(elements, 'a:clrScheme')), map },
    fonts: at(elements, 'a:fontScheme'),
    formats: at(elements, 'a:fmtScheme'),
  }
}
