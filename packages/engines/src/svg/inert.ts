import { isHarmlessUrl } from '@crossdeck/ir'
import { elementsOf, replaceElements, type XmlElement } from './tree.js'

const DRAWS = new RegExp(
  `^(?:${[
    'svg|g|a|defs|symbol|use|marker|pattern|mask|clipPath|switch|title|desc|image|filter|fe[A-Z]\\w+',
    'path|polygon|polyline|line|rect|circle|ellipse|text|tspan|textPath|stop|(?:linear|radial)Gradient',
    'math|mi|mn|mo|ms|mtext|mspace|mrow|mfrac|msqrt|mroot|mstyle|merror|mpadded|mphantom|menclose|maction',
    'msub|msup|msubsup|munder|mover|munderover|mmultiscripts|mprescripts|none|mtable|mtr|mlabeledtr|mtd',
  ].join('|')})$`,
)
/** What else an author's own picture needs to look as it does in an `img`. */
const SHAPES_LOOK = new RegExp(
  `^(?:${[
    'style|set|animate|animateTransform|animateMotion|mpath|foreignObject',
    'div|span|p|br|hr|b|i|u|s|em|strong|font|sub|sup|code|pre|h[1-6]|ul|ol|li|table|thead|tbody|tr|th|td',
  ].join('|')})$`,
)
const HOLDS_NO_DRAWING = /^(?:script|style|foreignObject|metadata)$/

/** An animation could put back what is taken out. */
const animatesLink = (name: string, value = '') => /^attributeName$/i.test(name) && /^\s*on|href/i.test(value)

/**
 * Takes out of an engine's SVG or MathML all that could run, or restyle the page. Authors' text goes into both.
 * With `keepsLook` it keeps its stylesheets, which must then be isolated, its HTML labels and its animations.
 */
export function makeInert(root: XmlElement, { keepsLook = false } = {}): void {
  const stays = (name: string) => DRAWS.test(name) || (keepsLook && SHAPES_LOOK.test(name))
  replaceElements(root, ({ name, children }) => (stays(name) ? undefined : HOLDS_NO_DRAWING.test(name) ? [] : children))
  for (const { name: element, attributes } of elementsOf(root)) {
    const link = attributes.href ?? attributes['xlink:href']
    for (const name of Object.keys(attributes))
      if (/^(?:on|xmlns|xlink:)|href$|^src$/i.test(name) || animatesLink(name, attributes[name]))
        delete attributes[name]
    const isPicture = element === 'image' && /^data:image\/(?:png|jpeg|gif|webp|svg\+xml)[;,]/.test(link ?? '')
    const isAllowed = element === 'use' ? link?.startsWith('#') : isPicture || isHarmlessUrl(link ?? '')
    if (link && isAllowed) attributes.href = link
  }
}
