import { readFileSync, statSync } from 'node:fs'
import path from 'node:path'
import { isInside } from '@crossdeck/core/tools'
import type { TextDocuments } from 'vscode-languageserver'
import type { TextDocument } from 'vscode-languageserver-textdocument'
import { fileOf, isAsciidoc, uriOf } from './files.js'
import type { Source } from './reader/jobs.js'

const LARGEST_READ = 5e6

/** The editor's folders, and its open files in front of the disk. */
export class Workspace {
  folders: string[] = []

  constructor(readonly documents: TextDocuments<TextDocument>) {}

  /** By path, as editors spell the same address in different ways. */
  open(): Map<string, TextDocument> {
    const entries = this.documents.all().map((document) => [fileOf(document.uri), document] as const)
    return new Map(entries.filter((entry): entry is [string, TextDocument] => entry[0] !== undefined))
  }

  isOpenAsciidoc(file: string): boolean {
    const document = this.open().get(file)
    return document !== undefined && (isAsciidoc(file) || document.languageId === 'asciidoc')
  }

  /** As the editor spells it, if it has the file open. */
  uriOf = (file: string): string => this.open().get(file)?.uri ?? uriOf(file)

  /** The widest of the editor's folders that has the file, or else the file's own. */
  rootOf(file: string): string {
    const holders = this.folders.filter((folder) => isInside(folder, file))
    return holders.sort((a, b) => a.length - b.length)[0] ?? path.dirname(file)
  }

  sourceOf(file: string): Source {
    const unsaved = [...this.open()].map(([name, document]) => [name, document.getText()])
    return { file, root: this.rootOf(file), unsaved: Object.fromEntries(unsaved) }
  }

  /** Empty for a file that is not there, or is no text of a usual size. */
  textOf(file: string): string {
    const text = this.open().get(file)?.getText()
    if (text !== undefined) return text
    try {
      const stats = statSync(file)
      return stats.isFile() && stats.size <= LARGEST_READ ? readFileSync(file, 'utf8') : ''
    } catch {
      // Whoever reads the deck says why.
      return ''
    }
  }

  linesOf = (file: string): string[] => this.textOf(file).split(/\r\n?|\n/)
}
