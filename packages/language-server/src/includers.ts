import { readdir } from 'node:fs/promises'
import path from 'node:path'
import { isAsciidoc, isForTools } from './files.js'
import type { Workspace } from './workspace.js'

/** A large repository is searched only near the file. */
const MOST_FOLDERS = 500
const MOST_INCLUDERS = 8

const hasTitle = (text: string) => /^= \S/m.test(text.slice(0, 2000))

/** The AsciiDoc files of the workspace, those nearest to a folder first. */
async function asciidocNear(start: string, root: string): Promise<string[]> {
  const files: string[] = []
  const folders = new Set([start])
  let count = 0
  for (const folder of folders) {
    if (++count > MOST_FOLDERS) break
    if (folder !== root) folders.add(path.dirname(folder))
    for (const entry of await readdir(folder, { withFileTypes: true }).catch(() => [])) {
      const file = path.join(folder, entry.name)
      if (entry.isDirectory() && !isForTools(entry.name)) folders.add(file)
      else if (entry.isFile() && isAsciidoc(file)) files.push(file)
    }
  }
  return files
}

/** The outermost files that seem to include one. Only reading them shows whether they do, and whether they are decks. */
export async function likelyIncludersOf(file: string, workspace: Workspace): Promise<string[]> {
  if (hasTitle(workspace.textOf(file))) return []
  const others = await asciidocNear(path.dirname(file), workspace.rootOf(file))
  const targets = new Map(
    others.map((other) => [other, workspace.textOf(other).match(/(?<=^include::)[^[\n]+/gm) ?? []]),
  )
  const includersOf = (part: string) =>
    others.filter(
      (other) => other !== part && targets.get(other)?.some((target) => target.endsWith(path.basename(part))),
    )

  const found = new Set(includersOf(file))
  for (const each of found) for (const outer of includersOf(each)) found.add(outer)
  return [...found].filter((each) => each !== file && includersOf(each).length === 0).slice(0, MOST_INCLUDERS)
}
