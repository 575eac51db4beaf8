import path from 'node:path'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { folderWith } from '../../../test/support/files.js'
import { wordAt } from '../src/features/word.ts'
import { uriOf } from '../src/files.ts'
import { Workspace } from '../src/workspace.ts'

/** A workspace with files on the disk, and others that are open in the editor. `at` gives a file's full path. */
export function workspaceWith(saved, open = {}) {
  const folder = folderWith(saved)
  const at = (name) => path.join(folder, name)
  const documents = Object.entries(open).map(([name, text]) => TextDocument.create(uriOf(at(name)), 'text', 1, text))
  const workspace = new Workspace({ all: () => documents })
  workspace.folders = [folder]
  return { workspace, at, nameOf: (file) => path.relative(folder, file).replaceAll(path.sep, '/') }
}

/** The word at the `‸` in a text. */
export function wordIn(marked) {
  const before = marked.slice(0, marked.indexOf('‸')).split('\n')
  return wordAt(marked.replace('‸', '').split('\n'), { line: before.length - 1, character: before.at(-1).length })
}
