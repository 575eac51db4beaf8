// Writes into a folder without changing anything that is there.
import {
  closeSync,
  existsSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  realpathSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import path from 'node:path'
import { isInside } from '@crossdeck/core/internal'
import { CrossdeckError, type OutputFile } from '@crossdeck/ir'
import { postponeInterrupts } from './interrupts.js'
import { cannotWrite, reasonFor } from './output.js'
import { systemCodeOf } from './system-error.js'
import { shown } from './terminal.js'

const IS_THERE = 'it is there already, and stays as it is; name another file with -o'

/** A link that leads nowhere is there too. */
function isThere(file: string): boolean {
  try {
    return lstatSync(file, { throwIfNoEntry: false }) !== undefined
  } catch (error) {
    throw cannotWrite(file, reasonFor(error, file), error)
  }
}

export function requireNew(file: string): void {
  if (isThere(file)) throw cannotWrite(file, IS_THERE)
}

/** As Windows and macOS compare names, since the folder may be copied to those. */
const folded = (name: string) => name.normalize().toLowerCase()

/** Tells which paths from a folder are in use, in any letter case. */
export function takenIn(folder: string): (file: string) => boolean {
  const listings = new Map<string, string[]>()
  const namesIn = (parent: string) => {
    try {
      if (!listings.has(parent)) listings.set(parent, readdirSync(parent))
    } catch {
      // Whatever is in the way is reported when the file is written.
      listings.set(parent, [])
    }
    return listings.get(parent) ?? []
  }
  const alike = (parent: string, wanted: string) =>
    namesIn(parent).flatMap((name) => (folded(name) === folded(wanted) ? path.join(parent, name) : []))
  return (file) =>
    file.split('/').reduce((found, name) => found.flatMap((each) => alike(each, name)), [folder]).length > 0
}

/** Writes all the files or none. It replaces none, and follows no link that leads out of the folder. */
export function writeNewFiles(files: OutputFile[], folder: string): void {
  const undo: (() => void)[] = []
  const makeFolder = (wanted: string) => {
    if (isThere(wanted)) return
    makeFolder(path.dirname(wanted))
    mkdirSync(wanted)
    undo.unshift(() => rmdirSync(wanted))
  }
  const leadsOut = (parent: string): boolean =>
    isThere(parent)
      ? !existsSync(parent) || !isInside(realpathSync(folder), realpathSync(parent))
      : leadsOut(path.dirname(parent))

  postponeInterrupts()
  let target = folder
  try {
    makeFolder(folder)
    for (const file of files) {
      target = path.resolve(folder, file.path)
      const parent = path.dirname(target)
      if (leadsOut(parent))
        throw new Error(`${shown(parent)} leads out of the deck's folder, or nowhere; import into another folder`)
      makeFolder(parent)
      const created = target
      const descriptor = openSync(created, 'wx')
      undo.unshift(() => rmSync(created))
      try {
        writeFileSync(descriptor, file.content)
      } finally {
        closeSync(descriptor)
      }
    }
  } catch (error) {
    for (const step of undo) step()
    if (error instanceof CrossdeckError) throw error
    throw cannotWrite(target, systemCodeOf(error) === 'EEXIST' ? IS_THERE : reasonFor(error, target), error)
  }
}
