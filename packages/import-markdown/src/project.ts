// The old deck's files, and what an import gathers as it reads them.
import { type Diagnostic, isUrl, type Position, type SourceFile } from '@crossdeck/ir'
import type { ImportedFile } from '@crossdeck/ir/internal'
import { basename, dirname, extname, isAbsolute, join, relative, resolve } from 'pathe'
import type { Given } from './given.js'
import type { Source } from './syntax/source.js'
import { type Remark, remark } from './tree.js'

/** Settings hold for the folders below theirs. Higher up, they would be those of another project. */
const MOST_FOLDERS_UP = 3

type Found = SourceFile | { problem: string }

function decoded(path: string): string {
  try {
    return decodeURIComponent(path)
  } catch (error) {
    if (error instanceof URIError) return path
    throw error
  }
}

export class Project {
  readonly diagnostics: Diagnostic[] = []
  readonly files: ImportedFile[] = []
  /** The folders in which a path is looked for that its own file's folder does not have, such as `/logo.png`. */
  readonly roots: string[]
  readonly #paths = new Map<string, string>()

  constructor(readonly given: Given) {
    this.roots = [dirname(given.file)]
  }

  warn(message: string, position: Position, code = 'not-imported'): void {
    this.diagnostics.push({ severity: 'warning', code, message, position })
  }

  /** For what cannot come: a warning, and the comment that stands in its place, with its source. */
  leftOut(message: string, position: Position, source?: string): Remark {
    this.warn(message, position)
    const sentence = message.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase())
    return remark(sentence, position, source)
  }

  /** The file that a path in the deck names. It may be written as a URL is. */
  find(target: string, from: Position): Found {
    if (isUrl(target)) return { problem: `${target} is not a local file, and an import fetches nothing` }
    const folders = [...(target.startsWith('/') ? [] : [dirname(from.file)]), ...this.roots]
    const names = [target, decoded(target.replace(/[?#].*/, ''))]
    const paths = [...folders.flatMap((folder) => names.map((name) => join(folder, name))), ...names.filter(isAbsolute)]
    const results = [...paths, ...paths.map((path) => this.#inOtherLetters(path))].map((path) =>
      this.given.files.open(path),
    )
    return results.find((result) => 'path' in result) ?? results[0] ?? { problem: `${target} is not there` }
  }

  /** The deck may come from a system on which `a.PNG` is `a.png`. */
  #inOtherLetters(path: string): string {
    const name = this.given.files
      .list(dirname(path))
      .find((each) => each.toLowerCase() === basename(path).toLowerCase())
    return name ? join(dirname(path), name) : path
  }

  /** A text file that the deck names. */
  read(target: string, from: Position): Source | { problem: string } {
    const found = this.find(target, from)
    return 'problem' in found ? found : sourceOf(found)
  }

  /** A text file that need not be there, from the deck's folder or one above it. */
  settings(name: string, foldersUp = MOST_FOLDERS_UP): Source | undefined {
    for (let up = 0; up <= foldersUp; up++) {
      const found = this.given.files.open(join(dirname(this.given.file), '../'.repeat(up), name))
      if ('path' in found) return sourceOf(found)
    }
    return undefined
  }

  /** A file's path from the new deck, to which it is copied unless it is there already. */
  keep(file: SourceFile, folder: string): string {
    const { files, folder: home } = this.given
    const absolute = (path: string) => resolve(files.baseDir ?? '/', path)
    const fromHome = home === undefined ? '..' : relative(absolute(home), absolute(file.path))
    if (!/^\.\.(?:\/|$)/.test(fromHome) && !isAbsolute(fromHome)) return fromHome
    const extension = extname(file.path)
    const known = this.#paths.get(file.identity)
    const path = known ?? this.add(folder, basename(file.path, extension), extension, file.bytes())
    this.#paths.set(file.identity, path)
    return path
  }

  /** Makes a file beside the new deck, and gives its path. */
  add(folder: string, name: string, extension: string, content: ImportedFile['content']): string {
    const path = this.given.names.claim(folder, name, extension)
    this.files.push({ path, content })
    return path
  }
}

const sourceOf = (file: SourceFile): Source => ({ text: file.text(), position: { file: file.path, line: 1 } })
