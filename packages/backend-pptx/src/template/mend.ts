// What some programs leave out of a template, and slides need.
import {
  at,
  type Box,
  between,
  bottomOf,
  childrenOf,
  kindOf,
  NAMESPACES,
  type Package,
  placeholderShapesIn,
  placeOf,
  presentationType,
  type Xml,
  x,
} from '@crossdeck/office/internal'
import { groupOf } from '../write/drawing.js'
import type { SlideLayout } from './layouts.js'
import { type Place, placeholder } from './own/placeholder.js'

/** A slide finds its placeholders in the layout by their indexes, which LibreOffice does not write. */
export function numberPlaceholders(parts: Package, path: string): void {
  const layout = parts.xml(path, 'p:sldLayout')
  const shapes = layout ? placeholderShapesIn(layout) : []
  const title = shapes.find((shape) => kindOf(shape) === 'title')
  const places = shapes.filter((shape) => shape !== title).map((shape) => placeOf(shape) ?? {})
  const taken = new Set([title ? (placeOf(title)?.idx ?? '0') : '0'])
  for (const place of places) {
    if (layout && taken.has(place.idx ?? '0')) {
      let free = 1
      while (taken.has(String(free)) || places.some(({ idx }) => idx === String(free))) free++
      place.idx = String(free)
      parts.replace(path, layout)
    }
    taken.add(place.idx ?? '0')
  }
}

/** LibreOffice writes a master's text styles only into its prompts, from which nothing inherits. */
export function addTextStyles(parts: Package, path: string, master: Xml): void {
  if (at(master, 'p:txStyles')) return
  const styleOf = (kind: string) => {
    const shape = placeholderShapesIn(master).find((each) => kindOf(each) === kind)
    const levels = new Map<number, Xml>()
    for (const paragraph of childrenOf(at(shape, 'p:txBody'), 'a:p')) {
      const { lvl = '0', ...attributes } = at(paragraph, 'a:pPr')?.attributes ?? {}
      const run = at(paragraph, 'a:r', 'a:rPr')
      const own = childrenOf(at(paragraph, 'a:pPr')).filter(({ name }) => name !== 'a:defRPr')
      levels.set(
        Number(lvl),
        x(`a:lvl${Number(lvl) + 1}pPr`, attributes, own, run && x('a:defRPr', run.attributes, childrenOf(run))),
      )
    }
    return x(
      `p:${kind}Style`,
      {},
      [...levels].sort(([a], [b]) => a - b).map(([, level]) => level),
    )
  }
  const end = master.children.findIndex((child) => typeof child !== 'string' && child.name === 'p:extLst')
  master.children.splice(
    end < 0 ? master.children.length : end,
    0,
    x('p:txStyles', {}, styleOf('title'), styleOf('body'), x('p:otherStyle')),
  )
  parts.replace(path, master)
}

/** Google Slides has layouts whose title is a body at the top. Such a one becomes the title. */
export function promoteHeading(parts: Package, { path, title, bodies, ground }: SlideLayout): void {
  const layout = parts.xml(path, 'p:sldLayout')
  const [heading, next] = bodies.toSorted((a, b) => a.box.y - b.box.y)
  if (!layout || title || !heading || !next || bottomOf(heading.box) > ground.slide.height / 4) return
  const place = placeholderShapesIn(layout)
    .map(placeOf)
    .find((each) => each?.idx === heading.attributes.idx)
  if (!place) return
  place.type = 'title'
  delete place.idx
  parts.replace(path, layout)
}

/** Masters and layouts share one range of ids. */
function freeLayoutId(presentation: Xml, masters: Xml[]): number {
  const lists = [at(presentation, 'p:sldMasterIdLst'), ...masters.map((master) => at(master, 'p:sldLayoutIdLst'))]
  const ids = lists.flatMap((list) => childrenOf(list)).map(({ attributes }) => Number(attributes.id) || 0)
  return Math.max(2 ** 31, ...ids) + 1
}

/** Ordinary places where the master has none to inherit. */
function placesFor(type: 'obj' | 'title', master: Xml, { width, height }: Box): Place[] {
  const has = (kind: string) => placeholderShapesIn(master).some((shape) => kindOf(shape) === kind)
  const band = (top: number, bottom: number) => between(width * 0.06, height * top, width * 0.94, height * bottom)
  if (type === 'title')
    return [
      { type: 'ctrTitle', box: band(0.2, 0.5), anchor: 'b', size: height / 11, align: 'ctr' },
      { type: 'subTitle', idx: 1, box: band(0.54, 0.86), size: height / 24, align: 'ctr' },
    ]
  const inherits = has('title') && has('body')
  return [
    {
      type: 'title',
      box: inherits ? undefined : band(0.05, 0.19),
      anchor: 'ctr',
      size: inherits ? undefined : height / 15,
    },
    { idx: 1, box: inherits ? undefined : band(0.22, 0.88) },
    ...(has('footer') ? [{ type: 'ftr', idx: 11 }] : []),
    ...(has('number') ? [{ type: 'sldNum', idx: 12 }] : []),
  ]
}

/** Gives the first master a layout for content or a cover, and returns its path. */
export function addLayout(
  type: 'obj' | 'title',
  parts: Package,
  masters: [string, Xml][],
  presentation: Xml,
  slide: Box,
): string {
  const [masterPath, master] = masters[0] as [string, Xml]
  const path = parts.freePath('ppt/slideLayouts/slideLayout#.xml')
  const name = type === 'obj' ? 'Title and Content' : 'Title Slide'
  const shapes = x('p:cSld', { name }, groupOf(placesFor(type, master, slide).map(placeholder)))
  const layout = x(
    'p:sldLayout',
    { ...NAMESPACES, type, preserve: true },
    shapes,
    x('p:clrMapOvr', {}, x('a:masterClrMapping')),
  )
  parts.put(path, presentationType('slideLayout'), layout)
  parts.relate(path, 'slideMaster', masterPath)
  if (!at(master, 'p:sldLayoutIdLst'))
    master.children.splice(master.children.indexOf(at(master, 'p:clrMap') ?? '') + 1, 0, x('p:sldLayoutIdLst'))
  const id = freeLayoutId(
    presentation,
    masters.map(([, xml]) => xml),
  )
  at(master, 'p:sldLayoutIdLst')?.children.push(
    x('p:sldLayoutId', { id, 'r:id': parts.relate(masterPath, 'slideLayout', path) }),
  )
  parts.replace(masterPath, master)
  return path
}
