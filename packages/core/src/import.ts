import type { Deck, Diagnostic } from '@crossdeck/ir'
import { FileNames, type ImportedFile } from '@crossdeck/ir/internal'

/** What `importDeck` needs to know besides the file's bytes. */
export interface ImportOptions {
  /** The old file's path from the new deck's folder. The header names it as the template, and so do the messages. */
  file?: string
  /** The new deck's name, without an extension. The default is `talk`. */
  name?: string
  /** Whether a path in the new deck's folder is in use. No picture or data file is then given that path. */
  isTaken?(path: string): boolean
}

/** Old slides as AsciiDoc. Nothing has been written. */
export interface Imported {
  /** The first is the AsciiDoc source. The others are its pictures, films and data. */
  files: [{ path: string; content: string }, ...ImportedFile[]]
  /** What the source was written from. */
  deck: Deck
  /** One for each thing that could not come. */
  diagnostics: Diagnostic[]
  /** What to look at. */
  summary: string[]
}

/** Turns a PowerPoint file into AsciiDoc and the files that go beside it. It reads no other file, and writes none. */
export async function importDeck(source: Uint8Array, options: ImportOptions = {}): Promise<Imported> {
  const { file, name = 'talk', isTaken } = options
  const { readPowerPoint } = await import('@crossdeck/import-pptx/internal')
  const { writeAsciidoc } = await import('@crossdeck/asciidoc-writer/internal')
  const names = new FileNames(isTaken)
  const { deck, files, diagnostics, summary } = await readPowerPoint(source, file ?? '<stdin>', names)
  if (file) deck.attributes['pptx-template'] = file
  const written = writeAsciidoc(deck, names)
  return {
    files: [{ path: `${name}.adoc`, content: written.text }, ...files, ...written.files],
    deck,
    diagnostics,
    summary,
  }
}
