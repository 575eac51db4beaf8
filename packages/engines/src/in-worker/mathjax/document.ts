import { textWidth } from '@crossdeck/fonts/internal'
import { MathJaxMhchemFontExtension } from '@mathjax/mathjax-mhchem-font-extension/js/svg.js'
import { MathJaxTexFont } from '@mathjax/mathjax-tex-font/js/svg.js'
import { LiteElement } from '@mathjax/src/js/adaptors/lite/Element.js'
import { liteAdaptor } from '@mathjax/src/js/adaptors/liteAdaptor.js'
import { RegisterHTMLHandler } from '@mathjax/src/js/handlers/html.js'
import { mathjax } from '@mathjax/src/js/mathjax.js'
import { SVG } from '@mathjax/src/js/output/svg.js'

export const adaptor = liteAdaptor()
RegisterHTMLHandler(adaptor)
MathJaxTexFont.addExtension(MathJaxMhchemFontExtension as Parameters<typeof MathJaxTexFont.addExtension>[0])

// `\toggle` and `\texttip` listen for a pointer. A drawing shows their first state.
Object.assign(LiteElement.prototype, { addEventListener: () => undefined })

// A letter that the formulas' font lacks is set as text, and MathJax can only guess its width.
adaptor.nodeSize = (node: LiteElement) => {
  const size = Number.parseFloat(adaptor.getAttribute(node, 'font-size')) / 1000
  return [
    textWidth(adaptor.textContent(node), { size, isBold: adaptor.getAttribute(node, 'font-weight') === 'bold' }),
    size,
  ]
}

/** A document of MathJax's that reads formulas with these inputs, and sets them as SVG. */
export const createDocument = (...inputs: object[]) =>
  mathjax.document('', {
    InputJax: inputs,
    OutputJax: new SVG({ fontData: MathJaxTexFont, fontCache: 'none', useXlink: false, linebreaks: { inline: false } }),
  })
