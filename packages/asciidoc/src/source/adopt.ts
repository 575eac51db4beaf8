import type { Document } from '@asciidoctor/core'
import { createConverter } from '../inline/converter.js'
import type { State } from '../state.js'
import { convertAgainWith } from '../unpublished/converted-text.js'
import { attributesSetIn, hasUnclosedBlock } from '../unpublished/loaded.js'

/** Makes a document that someone else loaded ready to be lowered, as far as that can be done after the fact. */
export async function adoptDocument(document: Document, state: State): Promise<void> {
  state.hasExtensions = true
  const inFile = { file: state.options.file }
  for (const name of attributesSetIn(document)) state.attributeEntries.set(name, inFile)
  state.trail.recall(document, inFile.file)
  for (const line of state.trail.lines) if (line.text.endsWith(']')) state.bracketLines.push(line)
  if (hasUnclosedBlock(document)) state.unclosedBlock = inFile
  await convertAgainWith(createConverter(state), document)
}
