import { parseXml, replaceElements, serializeXml, type XmlElement } from '@crossdeck/engines/internal/svg'
import { type Content, type Html, h, trusted } from '../html.js'

/** The outlines of the letters in a page's formulas and of its admonitions' icons, each of them once. */
export class Glyphs {
  readonly #ids = new Map<string, string>()
  readonly #icons = new Map<string, Html>()

  constructor(readonly claimId: (wanted: string) => string) {}

  /** Has a drawing refer to the page's outlines in place of its own. */
  share(svg: XmlElement): void {
    replaceElements(svg, ({ name, attributes: { d: outline, ...others } }) => {
      if (name !== 'path' || !outline) return undefined
      const id = this.#ids.get(outline) ?? this.claimId(`glyph${this.#ids.size}`)
      this.#ids.set(outline, id)
      return [{ name: 'use', attributes: { href: `#${id}`, ...others }, children: [] }]
    })
  }

  /** The same for an icon's markup, which is parsed only the first time. */
  sharedIcon(icon: Html): Html {
    const known = this.#icons.get(icon.markup)
    if (known) return known
    const svg = parseXml(icon.markup, 'svg')
    if (!svg) return icon
    this.share(svg)
    const shared = trusted(serializeXml(svg))
    this.#icons.set(icon.markup, shared)
    return shared
  }

  definitions(): Content {
    const outlines = [...this.#ids].map(([d, id]) => h('path', { id, d }))
    return outlines.length > 0 && h('svg', { id: 'crossdeck-glyphs', style: 'display:none' }, h('defs', {}, outlines))
  }
}
