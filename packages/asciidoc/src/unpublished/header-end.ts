import type { Document } from '@asciidoctor/core'

interface Parsing {
  finalizeHeader(...given: unknown[]): unknown
}

/** Runs something when the header is read and the body is not. Its attributes are saved after that, and the parser waits. */
export function atEndOfHeader(document: Document, run: () => Promise<void>): void {
  const parsing = document as unknown as Parsing
  const finalize = parsing.finalizeHeader.bind(document)
  parsing.finalizeHeader = (...given) => run().then(() => finalize(...given))
}
