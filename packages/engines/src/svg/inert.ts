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
const HOLDS_NO_DRAWING = /^(?:script|style|foreignObject|metadata)$/

/** Takes out of an engine's SVG or MathML all that could run, or restyle the page. Authors' text goes into both. */
export function makeInert(root: XmlElement): void {
  replaceElements(root, ({ name, children }) =>
    DRAWS.test(name) ? undefined : HOLDS_NO_DRAWING.test(name) ? [] : children,
  )
  for (const { name: element, attributes } of elementsOf(root)) {
    const link = attributes.href ?? attributes['xlink:href']
    for (const name of Object.keys(attributes))
      if (/^(?:on|xmlns|xlink:)|href$|^src$/i.test(name)) delete attributes[name]
    const isPicture = element === 'image' && /^data:image\/(?:png|jpeg|gif|webp|svg\+xml)[;,]/.test(link ?? '')
    const isAllowed = element === 'use' ? link?.startsWith('#') : isPicture || isHarmlessUrl(link ?? '')
    if (link && isAllowed) attributes.href = link
  }
}
