// A shape's form, as paths on the slide.
import { at, type Box, between, childrenOf, emu, inherited, isSet, type Xml } from '@crossdeck/office/internal'
import { formOf } from '../looks.js'
import { posed, type Shape } from '../shapes.js'
import { remark, type State } from '../state.js'
import { type Guides, guidesOf, inRadians } from './guides.js'
import { along, arc, cornersOf, mapped, type Point, polygon, type Segment } from './paths.js'
import { presetNamed } from './presets.js'

export interface Contour {
  /** Turned and mirrored as the shape is. */
  path: Segment[]
  /** `norm`, `none`, or how the fill is shaded, such as `darken` for the side of a cube. */
  filling: string
  isOutlined: boolean
}

export interface Geometry {
  contours: Contour[]
  /** Where its text goes, as if the shape were neither turned nor mirrored. */
  textFrame: Box
}

function segmentsOf(command: Xml, pen: Point, read: Guides): Segment[] {
  const points = childrenOf(command, 'a:pt').map(({ attributes: { x, y } }): Point => [read(x), read(y)])
  const [first = pen, second = first, third = second] = points
  const { wR, hR, stAng, swAng } = command.attributes
  switch (command.name) {
    case 'a:moveTo':
      return [{ command: 'M', points: [first] }]
    case 'a:lnTo':
      return [{ command: 'L', points: [first] }]
    case 'a:quadBezTo':
      return [{ command: 'C', points: [along(pen, first, 2 / 3), along(second, first, 2 / 3), second] }]
    case 'a:cubicBezTo':
      return [{ command: 'C', points: [first, second, third] }]
    case 'a:arcTo':
      return read(wR) || read(hR) ? arc(pen, [read(wR), read(hR)], inRadians(read(stAng)), inRadians(read(swAng))) : []
    default:
      return command.name === 'a:close' ? [{ command: 'Z', points: [] }] : []
  }
}

/** In the units of the `a:path`. */
function pathOf(definition: Xml, read: Guides): Segment[] {
  const path: Segment[] = []
  let start: Point = [0, 0]
  for (const command of childrenOf(definition)) {
    const segments = segmentsOf(command, path.at(-1)?.points.at(-1) ?? start, read)
    if (command.name === 'a:moveTo') start = segments[0]?.points[0] ?? start
    else if (path.length === 0) path.push({ command: 'M', points: [start] })
    path.push(...segments)
  }
  return path
}

function geometryFrom(definition: Xml, adjustments: Xml | undefined, shape: Shape, isMirrored: boolean): Geometry {
  const { frame } = shape
  const downTo = (y: number) => frame.y + (isMirrored ? frame.height - y : y)
  const lists = [at(definition, 'a:avLst'), adjustments, at(definition, 'a:gdLst')]
  const read = guidesOf(
    lists.flatMap((list) => childrenOf(list, 'a:gd')),
    emu(frame.width),
    emu(frame.height),
  )
  const contours = childrenOf(at(definition, 'a:pathLst'), 'a:path').map((each): Contour => {
    const { w, h, fill = 'norm', stroke = '1' } = each.attributes
    const across = read(w) ? frame.width / read(w) : 1 / emu(1)
    const down = read(h) ? frame.height / read(h) : 1 / emu(1)
    const path = mapped(pathOf(each, read), ([x, y]) => posed(frame.x + x * across, downTo(y * down), shape))
    return { path, filling: fill, isOutlined: isSet(stroke) }
  })
  const { l = 'l', t = 't', r = 'r', b = 'b' } = at(definition, 'a:rect')?.attributes ?? {}
  const [left = 0, top = 0, right = 0, bottom = 0] = [l, t, r, b].map((side) => read(side) / emu(1))
  const textFrame = between(
    frame.x + left,
    downTo(isMirrored ? bottom : top),
    frame.x + right,
    downTo(isMirrored ? top : bottom),
  )
  return {
    contours: contours.filter(({ path }) => path.length > 1),
    textFrame: textFrame.width > 0 && textFrame.height > 0 ? textFrame : frame,
  }
}

function rectangleOf(shape: Shape): Geometry {
  const path = polygon(cornersOf(shape.frame).map(([x, y]) => posed(x, y, shape)))
  return { contours: [{ path, filling: 'norm', isOutlined: true }], textFrame: shape.frame }
}

export async function geometryOf(shape: Shape, state: State): Promise<Geometry> {
  const form = formOf(shape)
  if (form === 'rect') return rectangleOf(shape)
  const own = inherited(shape.lineage, (each) => at(each, 'p:spPr', form === 'custom' ? 'a:custGeom' : 'a:prstGeom'))
  // The standard forgot to define the one arrow, which is the other's mirror image.
  const isMirrored = form === 'upArrow'
  const definition = form === 'custom' ? own : await presetNamed(isMirrored ? 'downArrow' : form)
  if (definition) return geometryFrom(definition, at(own, 'a:avLst'), shape, isMirrored)
  remark(state, 'shapes of an unknown form, which are drawn as rectangles')
  return rectangleOf(shape)
}
