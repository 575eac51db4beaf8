// The lines of a shape.
import { at, childrenOf, EMU_PER_PIXEL, fraction, inherited, type Lineage } from '@crossdeck/office/internal'
import { outlineOf } from '../looks.js'
import type { Shape } from '../shapes.js'
import { withArrowheads } from './arrowheads.js'
import { paintAs, paintOf } from './fills.js'
import type { Contour } from './geometry.js'
import type { Canvas, Mark } from './marks.js'
import { type Attributes, element, rounded } from './markup.js'
import { boxAround, dataOf, pointsOn, type Segment } from './paths.js'

/** The lengths of dashes and gaps in turn, in widths of the line. */
const DASHES = new Map([
  ['dot', [1, 3]],
  ['dash', [4, 3]],
  ['lgDash', [8, 3]],
  ['dashDot', [4, 3, 1, 3]],
  ['lgDashDot', [8, 3, 1, 3]],
  ['lgDashDotDot', [8, 3, 1, 3, 1, 3]],
  ['sysDot', [1, 1]],
  ['sysDash', [3, 1]],
  ['sysDashDot', [3, 1, 1, 1]],
  ['sysDashDotDot', [3, 1, 1, 1, 1, 1]],
])
/** A line without a width is still seen. */
const HAIRLINE = 0.75

const childLike = (styles: Lineage, pattern: RegExp) =>
  inherited(styles, (each) => childrenOf(each).find(({ name }) => pattern.test(name)))

function dashesOf(styles: Lineage, width: number, hasCaps: boolean): string | undefined {
  const style = childLike(styles, /Dash$/)
  const lengths =
    DASHES.get(style?.attributes.val ?? '') ??
    childrenOf(style).flatMap(({ attributes }) => [fraction(attributes.d), fraction(attributes.sp)])
  // SVG adds the caps to a dash, where PowerPoint counts them in.
  const drawn = lengths.map((length, index) => Math.max(length + (hasCaps ? (index % 2 ? 1 : -1) : 0), 0.01))
  return drawn.map((length) => rounded(length * width)).join(' ') || undefined
}

export function linesOf(shape: Shape, contours: Contour[], canvas: Canvas): Mark[] {
  const outline = outlineOf(shape, canvas.sheet)
  const paint = outline && paintOf(outline.fill, shape, canvas)
  if (!paint) return []
  const { styles } = outline
  const said = (name: string) => inherited(styles, (each) => each.attributes[name])
  const width = Math.max(Number(said('w') ?? EMU_PER_PIXEL) / EMU_PER_PIXEL || 0, HAIRLINE)
  const cap = said('cap') === 'rnd' ? 'round' : said('cap') === 'sq' ? 'square' : undefined
  const join = childLike(styles, /^a:(?:round|bevel|miter)$/)?.name.slice('a:'.length) ?? 'round'
  const stroke = { fill: 'none', ...paintAs('stroke', paint), 'stroke-width': width }
  const ends = ['a:headEnd', 'a:tailEnd'].map((name) => inherited(styles, (each) => at(each, name)))
  const markOf = (path: Segment[], attributes: Attributes, margin: number): Mark => {
    const points = pointsOn(path)
    const drawn = element('path', { d: dataOf(path), ...attributes })
    return { kind: 'line', element: drawn, box: boxAround(points, margin), points, colours: [paint.colour] }
  }
  const ofLine = {
    ...stroke,
    'stroke-linecap': cap,
    'stroke-linejoin': join === 'miter' ? undefined : join,
    'stroke-dasharray': dashesOf(styles, width, Boolean(cap)),
  }
  const ofOpenHead = { ...stroke, 'stroke-linecap': 'round', 'stroke-linejoin': 'round' }
  return contours
    .filter(({ isOutlined }) => isOutlined)
    .flatMap(({ path }) => {
      const { line, heads } = withArrowheads(path, ends, width)
      return [
        // A sharp corner reaches further than half the width.
        markOf(line, ofLine, join === 'miter' ? width : width / 2),
        ...heads.map((head) =>
          head.isOpen ? markOf(head.path, ofOpenHead, width / 2) : markOf(head.path, paintAs('fill', paint), 0),
        ),
      ]
    })
}
