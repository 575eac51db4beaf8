import { replaceElements, type XmlElement } from '@crossdeck/engines/internal/svg'
import { type Content, h } from '../html.js'

/** The outlines of the letters in a page's formulas and of its admonitions' icons, each of them once. */
export class Glyphs {
  readonly #ids = new Map<string, string>()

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

  definitions(): Content {
    const outlines = [...this.#ids].map(([d, id]) => h('path', { id, d }))
    return outlines.length > 0 && h('svg', { id: 'crossdeck-glyphs', style: 'display:none' }, h('defs', {}, outlines))
  }
}
