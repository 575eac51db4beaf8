// Where programs are looked for. A deck may be a stranger's, so nothing that lies beside it must ever be started.
import fs from 'node:fs'
import path from 'node:path'
import { unlessRefused } from './node-refusals.js'

const IS_WINDOWS = process.platform === 'win32'
/** In Windows's own order. The other endings of PATHEXT are scripts for an interpreter. */
const WINDOWS_ENDINGS = ['.com', '.exe', '.bat', '.cmd']
/** On Windows, `\tools` lies on the current drive, and `C:tools` in the current folder. */
const FULL_PATH = IS_WINDOWS ? /^(?:[a-z]:[\\/]|[\\/]{2})/i : /^\//

/** The PATH without its empty and relative entries, which count from the current folder. */
function foldersOnPath(): string[] {
  const entries = (process.env.PATH ?? '').split(path.delimiter)
  return entries.map((entry) => (IS_WINDOWS ? entry.replaceAll('"', '') : entry)).filter((each) => FULL_PATH.test(each))
}

function withEndings(file: string): string[] {
  if (!IS_WINDOWS || WINDOWS_ENDINGS.includes(path.extname(file).toLowerCase())) return [file]
  return WINDOWS_ENDINGS.map((ending) => file + ending)
}

const isProgram = (file: string) =>
  unlessRefused(() => {
    fs.accessSync(file, fs.constants.X_OK)
    return fs.statSync(file).isFile()
  })

/** A program's absolute path. A bare name is looked for on the PATH only, and a path counts from `folder`. */
export function findProgram(name: string, folder = '.'): string | undefined {
  const folders = path.basename(name) === name ? foldersOnPath() : [folder]
  return folders.flatMap((each) => withEndings(path.resolve(each, name))).find(isProgram)
}

/** The variables that keep a program to the same rule when it starts another, as `plantuml` starts `java`. */
export const searchVariablesFor = (program: string): Record<string, string> => ({
  // An empty PATH would stand for the current folder.
  PATH: foldersOnPath().join(path.delimiter) || path.dirname(program),
  NoDefaultCurrentDirectoryInExePath: '1',
})
