import type { Document } from '@asciidoctor/core'
import { marksIn } from '../notes/marks.js'
import { slipsOnLine } from '../notes/misspelt.js'
import type { State } from '../state.js'
import { attributeLinesIn, watchAttributeLines } from '../unpublished/attribute-lines.js'

/** Has the marks of a document recorded while it is parsed. */
export function watchMarks(document: Document): void {
  const isExtensionStyle = (style: string) => Boolean(document.extensions?.findBlockExtension(style))
  watchAttributeLines(document, (attributes) => {
    const marks = marksIn(attributes).filter(({ kind }) => kind !== 'solution' || !isExtensionStyle(kind))
    return { marks, slips: marks.length > 0 ? [] : slipsOnLine(attributes, isExtensionStyle) }
  })
}

/** Reports the marks that reached nothing. The parser does not say where it read one, but it reads them in order. */
export function reportLostMarks(document: Document, state: State): void {
  const seen = state.bracketLines
  let next = 0
  state.marks.close(attributeLinesIn(document), ({ text }) => {
    let index = next
    // In a table cell or a Markdown quote, something stands before it.
    while (index < seen.length && !seen[index]?.text.endsWith(text)) index++
    if (index < seen.length) next = index + 1
    return seen[index]?.position ?? { file: state.options.file }
  })
}
