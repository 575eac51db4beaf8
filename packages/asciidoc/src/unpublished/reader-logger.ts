import type { Document, Reader } from '@asciidoctor/core'

/**
 * The reader of a list item's lines has no document, and so logs to the console, past any logger.
 * This has such readers log where documents do: to the logger of the load at hand.
 */
export function mendReaderLogger(document: Document, preprocessorReader: Reader): void {
  const prototype = Object.getPrototypeOf(Object.getPrototypeOf(preprocessorReader))
  const anyDocument: Document = Object.create(Object.getPrototypeOf(document))
  Object.defineProperty(prototype, 'logger', {
    configurable: true,
    get(this: { _document?: Document }) {
      return (this._document ?? anyDocument).logger
    },
  })
}
