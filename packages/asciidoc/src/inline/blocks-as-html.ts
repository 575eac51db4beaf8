import { type AbstractNode, Html5Converter } from '@asciidoctor/core'
import { whileTextsAreConverted } from '../unpublished/converted-text.js'
import { withoutMarkers } from './markers.js'

/** An extension that converts a block by itself expects Asciidoctor's HTML, for all that is inside it too. */
export class BlocksAsHtml {
  #converter: Html5Converter | undefined
  #latest: Promise<unknown> | undefined
  isConverting = false

  async convert(node: AbstractNode): Promise<string> {
    const converter = this.#converter ?? new Html5Converter('html5', { htmlsyntax: 'html' })
    this.#converter = converter
    const convert = async () => String((await converter.convert(node)) ?? '')
    if (this.isConverting) return convert()
    this.isConverting = true
    try {
      // Titles were converted while the document was loaded.
      const html = whileTextsAreConverted(node, convert)
      this.#latest = html
      return withoutMarkers(await html)
    } finally {
      this.isConverting = false
    }
  }

  /** Asciidoctor does not wait for a tree processor, which may still be converting when the document is loaded. */
  async finished(): Promise<void> {
    while (this.isConverting) {
      await Promise.allSettled([this.#latest])
      // The extension gets its turn to start on the next block.
      await new Promise((resolve) => setTimeout(resolve))
    }
  }
}
