import type { Placeholder, SlideLayout } from '../model.js'
import { at, childrenOf, EMU_PER_PIXEL, type Xml } from '../xml.js'

/** PowerPoint's own, where a template says nothing. */
const INSETS = { lIns: 91_440, tIns: 45_720, rIns: 91_440, bIns: 45_720 }
const USUAL_SIZE = 1800

const placeOf = (shape: Xml) => at(shape, 'p:nvSpPr', 'p:nvPr', 'p:ph')?.attributes
const shapesIn = (part: Xml) => childrenOf(at(part, 'p:cSld', 'p:spTree'), 'p:sp').filter(placeOf)
const kindOf = (shape: Xml) =>
  (placeOf(shape)?.type ?? 'body').replace('ctrTitle', 'title').replace(/^(?:subTitle|obj)$/, 'body')

/** What a layout's placeholder does not say, the master's of the same kind does. */
function readPlaceholder(shape: Xml, master: Xml): Placeholder | undefined {
  const kind = kindOf(shape)
  const chain = [shape, shapesIn(master).find((each) => kindOf(each) === kind)]
  const first = <Value>(read: (each: Xml | undefined) => Value | undefined) =>
    chain.map(read).find((value) => value !== undefined)
  const frame = first((each) => at(each, 'p:spPr', 'a:xfrm'))
  const inBody = (name: string) => first((each) => at(each, 'p:txBody', 'a:bodyPr')?.attributes[name])
  if (!frame || (inBody('vert') ?? 'horz') !== 'horz') return undefined
  const {
    x = '0',
    y = '0',
    cx = '0',
    cy = '0',
  } = { ...at(frame, 'a:off')?.attributes, ...at(frame, 'a:ext')?.attributes }
  const pixels = (length: string | number) => Number(length) / EMU_PER_PIXEL
  const [left = 0, top = 0, right = 0, bottom = 0] = Object.entries(INSETS).map(([name, usual]) =>
    pixels(inBody(name) ?? usual),
  )
  const styles = [
    ...chain.map((each) => at(each, 'p:txBody', 'a:lstStyle')),
    at(master, 'p:txStyles', `p:${/^(?:title|body)$/.test(kind) ? kind : 'other'}Style`),
  ]
  const font = (level: number, name: string) =>
    styles.map((style) => at(style, `a:lvl${level + 1}pPr`, 'a:defRPr')?.attributes[name]).find(Boolean)
  const { hasCustomPrompt: _prompt, ...attributes } = placeOf(shape) ?? {}
  const box = {
    x: pixels(x) + left,
    y: pixels(y) + top,
    width: pixels(cx) - left - right,
    height: pixels(cy) - top - bottom,
  }
  if (!(box.width > 0 && box.height > 0)) return undefined
  const sizes = Array.from({ length: 9 }, (_, level) => Number(font(level, 'sz') ?? USUAL_SIZE) / 75)
  return { attributes, box, insets: [left, top, right, bottom], sizes, isCapitals: font(0, 'cap') === 'all' }
}

export function readLayout(path: string, layout: Xml, master: Xml): SlideLayout {
  const of = (kind: string) =>
    shapesIn(layout).flatMap((shape) => (kindOf(shape) === kind && readPlaceholder(shape, master)) || [])
  return {
    path,
    name: at(layout, 'p:cSld')?.attributes.name ?? '',
    type: layout.attributes.type,
    title: of('title')[0],
    bodies: of('body').sort((a, b) => a.box.x - b.box.x || a.box.y - b.box.y),
    footer: of('ftr')[0],
    number: of('sldNum')[0],
  }
}

export type Purpose = 'title' | 'section' | 'content' | 'columns' | 'titleOnly' | 'blank'

const isCover = ({ title }: SlideLayout) => title?.attributes.type === 'ctrTitle'
const has = (bodies: number) => (layout: SlideLayout) =>
  !!layout.title && !isCover(layout) && layout.type !== 'secHead' && layout.bodies.length === bodies
export const suitsContent = has(1)
const standApart = ({ bodies: [left, right] }: SlideLayout) =>
  !!left && !!right && left.box.x + left.box.width <= right.box.x

/** For each purpose: PowerPoint's type for it, what its placeholders must be, and what to make do with. */
const PURPOSES: Record<Purpose, [type: string, suits: (layout: SlideLayout) => boolean, instead?: Purpose]> = {
  title: ['title', isCover, 'section'],
  section: ['secHead', (layout) => layout.type === 'secHead' && !!layout.title, 'titleOnly'],
  content: ['obj', suitsContent],
  columns: ['twoObj', (layout) => has(2)(layout) && standApart(layout), 'content'],
  titleOnly: ['titleOnly', has(0), 'content'],
  blank: ['blank', ({ title, bodies }) => !title && bodies.length === 0, 'titleOnly'],
}

/** People rename, reorder and delete layouts, so only their types and placeholders count. */
export function chooseLayout(purpose: Purpose, layouts: readonly [SlideLayout, ...SlideLayout[]]): SlideLayout {
  const [type, suits, instead] = PURPOSES[purpose]
  const areaOf = ({ bodies: [body] }: SlideLayout) => (body ? body.box.width * body.box.height : 0)
  const suitable = layouts.filter(suits)
  const found = suitable.find((layout) => layout.type === type) ?? suitable.toSorted((a, b) => areaOf(b) - areaOf(a))[0]
  return (
    found ??
    (instead
      ? chooseLayout(instead, layouts)
      : (layouts.find(has(0)) ?? layouts.find(({ title }) => title) ?? layouts[0]))
  )
}
