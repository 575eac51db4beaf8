import type { Shape } from '@crossdeck/icons/internal'
import { elementsOf, parseXml } from '../../svg/tree.js'
import { svgElement } from '../css/marks.js'
import { ICON } from '../dom/page.js'
import { fromTree } from '../dom/trees.js'

/** The diagram's rules for the paths of a node are not meant for these. */
const UNSTYLED = 'fill:inherit!important;stroke:none!important'

/** Draws the icons in labels, whose `shapes` are named by their classes. It returns those that have none. */
export function drawIcons(svg: Element, shapes: Record<string, Shape | undefined>): string[] {
  const missing: string[] = []
  for (const icon of svg.querySelectorAll(ICON)) {
    const classes = icon.getAttribute('class') ?? ''
    const shape = shapes[classes]
    const parsed = shape && parseXml(`<svg>${shape.paths}</svg>`, 'svg')
    if (!parsed) {
      missing.push(classes)
      continue
    }
    const paths = elementsOf(parsed).flatMap(({ attributes: { d } }) =>
      d ? svgElement('path', { d, style: UNSTYLED }) : [],
    )
    const style = 'display:block;width:100%;height:100%;fill:currentColor'
    icon.prepend(fromTree(svgElement('svg', { viewBox: shape.viewBox, class: 'label-icon', style }, paths)))
  }
  return missing
}
