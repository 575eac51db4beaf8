import {
  type BigIntStats,
  chmodSync,
  closeSync,
  copyFileSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import path from 'node:path'
import type { Converted } from '@crossdeck/core'
import { CrossdeckError, messageOf } from '@crossdeck/ir'
import type { Flags } from './flags.js'
import { postponeInterrupts } from './interrupts.js'
import { systemCodeOf } from './system-error.js'
import { shown } from './terminal.js'

/** A file to write, or to copy, at an absolute path. */
export type Output = { path: string } & ({ content: string | Uint8Array } | { copyOf: string })

const IS_OPEN = 'it is open in another program; close it and build again'
const IS_FOLDER = 'it is a folder; -D names a folder to write into'
const IS_BELOW_FILE = 'a part of its path is a file, not a folder'
const REASONS: Record<string, string> = {
  EBUSY: IS_OPEN,
  ENOSPC: 'the disk is full',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only',
  EISDIR: IS_FOLDER,
  ENOTDIR: IS_BELOW_FILE,
  EEXIST: IS_BELOW_FILE,
}

/** In big integers, as a number cannot hold every inode. */
function statOf(file: string): BigIntStats | undefined {
  try {
    return statSync(file, { bigint: true })
  } catch {
    // Whatever is in the way is reported when the file is written.
    return undefined
  }
}

export const isFolder = (file: string): boolean => statOf(file)?.isDirectory() ?? false

function isBelowFile(file: string): boolean {
  const parent = path.dirname(file)
  return parent !== file && (statOf(parent)?.isFile() ?? isBelowFile(parent))
}

export const cannotWrite = (file: string, reason: string, cause?: unknown): CrossdeckError =>
  new CrossdeckError('unwritable-output', `cannot write ${shown(file)}: ${reason}`, { cause })

export function reasonFor(error: unknown, file: string): string {
  const code = systemCodeOf(error)
  const stats = statOf(file)
  // Windows has this one answer for a folder, a read-only file, and a file that is open elsewhere.
  if (process.platform === 'win32' && code === 'EPERM' && stats) {
    if (stats.isDirectory()) return IS_FOLDER
    if (!(stats.mode & 0o200n)) return 'it is read-only'
    if (Reflect.get(Object(error), 'syscall') === 'rename') return IS_OPEN
  }
  // Windows has no ENOTDIR.
  if (code === 'ENOENT' && isBelowFile(file)) return IS_BELOW_FILE
  return REASONS[code] ?? messageOf(error)
}

/** What all the names of one file share, links too. */
function identityOf(file: string): string | undefined {
  const stats = statOf(file)
  return stats && `${stats.dev}:${stats.ino}`
}

function isSameFile(a: string, b: string): boolean {
  const identity = identityOf(a)
  return identity !== undefined && identity === identityOf(b)
}

/** As in Asciidoctor, `-o` counts from `-D` when both are given. */
export const outFile = (flags: Flags): string | undefined =>
  flags['out-file'] === undefined || flags['out-file'] === '-'
    ? undefined
    : path.resolve(flags['destination-dir'] ?? '.', flags['out-file'])

/** A conversion's files in a folder, and a copy of each kept file that is not there already. */
export function outputsOf({ files, kept }: Pick<Converted, 'files' | 'kept'>, folder: string): Output[] {
  const copies = kept.map((file) => ({ path: path.resolve(folder, file.path), copyOf: file.source }))
  return [
    ...files.map((file) => ({ path: path.resolve(folder, file.path), content: file.content })),
    ...copies.filter((copy) => !isSameFile(copy.path, copy.copyOf)),
  ]
}

/** Writes all the files or none: each goes to a temporary name first. It refuses to replace any of `inputs`. */
export function writeOutputs(outputs: Output[], inputs: readonly string[]): void {
  const inputFiles = new Set(inputs.map(identityOf))
  const clash = outputs.find((output) => statOf(output.path)?.isFile() && inputFiles.has(identityOf(output.path)))
  if (clash) throw cannotWrite(clash.path, 'it is one of the inputs; choose another place with -o or -D')

  // So that Ctrl-C leaves no temporary file.
  postponeInterrupts()

  const staged: [temporary: string, target: string][] = []
  let current = ''
  try {
    for (const output of outputs) {
      current = output.path
      const existing = statOf(current)
      // A device or a pipe cannot be replaced, only written to.
      const isSpecial = existing !== undefined && !existing.isFile()
      const target = existing?.isFile() ? realpathSync(current) : current
      const temporary = isSpecial
        ? target
        : path.join(path.dirname(target), `.crossdeck-${process.pid}-${staged.length}.tmp`)
      // PowerPoint locks its file. That must show before any other output has been replaced.
      if (process.platform === 'win32' && existing?.isFile()) closeSync(openSync(target, 'r+'))
      mkdirSync(path.dirname(target), { recursive: true })
      if (!isSpecial) staged.push([temporary, target])
      if ('content' in output) writeFileSync(temporary, output.content)
      else copyFileSync(output.copyOf, temporary)
      if (existing?.isFile()) chmodSync(temporary, Number(existing.mode))
    }
    for (const [temporary, target] of staged) {
      current = target
      renameSync(temporary, target)
    }
  } catch (error) {
    for (const [temporary] of staged) rmSync(temporary, { force: true })
    throw cannotWrite(current, reasonFor(error, current), error)
  }
}

export const sizeOf = (content: string | Uint8Array): string => {
  const kilobytes = Buffer.byteLength(content) / 1000
  return kilobytes < 1000 ? `${Math.ceil(kilobytes)} kB` : `${(kilobytes / 1000).toFixed(1)} MB`
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`
