import { statSync } from 'node:fs'
import path from 'node:path'
import { isInside } from '@crossdeck/core/tools'
import { isAsciidoc, isForTools } from './files.js'

/** What an editor has seen happen to a file, or to a folder with all that is in it. */
export interface DiskChange {
  file: string
  /** It may have appeared or vanished, and not only been written to. */
  cameOrWent: boolean
}

const isAuthors = (file: string, root: string) =>
  isInside(root, file) && !path.relative(root, file).split(path.sep).some(isForTools)

/**
 * A deck finds some files without naming them, such as BibTeX files, docinfo and themes, and a deck that failed has no
 * list of its files. So whatever comes or goes among the author's files may matter.
 */
export const mayConcern = ({ file, cameOrWent }: DiskChange, dependencies: readonly string[], root: string): boolean =>
  (cameOrWent && isAuthors(file, root)) ||
  dependencies.some((each) => each === file || each.startsWith(path.join(file, path.sep)))

/** Whether there may now be another file with an `include::`. */
export const mayBringIncluder = ({ file, cameOrWent }: DiskChange, root: string): boolean =>
  isAuthors(file, root) && (isAsciidoc(file) || (cameOrWent && isFolder(file)))

function isFolder(file: string): boolean {
  try {
    return statSync(file).isDirectory()
  } catch {
    // It is gone, or closed to us.
    return false
  }
}
