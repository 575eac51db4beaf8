import { type AbstractNode, Html5Converter } from '@asciidoctor/core'
import { whileTextsAreConverted } from '../unpublished/converted-text.js'
import { withoutMarkers } from './markers.js'

/** An extension that converts a block by itself expects Asciidoctor's HTML, for all that is inside it too. */
export class BlocksAsHtml {
  #converter: Html5Converter | undefined
  isConverting = false

  async convert(node: AbstractNode): Promise<string> {
    const converter = this.#converter ?? new Html5Converter('html5', { htmlsyntax: 'html' })
    this.#converter = converter
    const convert = async () => String((await converter.convert(node)) ?? '')
    if (this.isConverting) return convert()
    this.isConverting = true
    try {
      // Titles were converted while the document was loaded.
      return withoutMarkers(await whileTextsAreConverted(node, convert))
    } finally {
      this.isConverting = false
    }
  }
}
