import { statSync } from 'node:fs'
import path from 'node:path'
import type { Backend } from '@crossdeck/core'
import { CrossdeckError } from '@crossdeck/ir'
import type { Flags } from '../flags.js'
import type { Input } from '../inputs.js'
import { outFile } from '../output.js'
import { shown } from '../terminal.js'
import { UsageError } from '../usage.js'
import { hostable, pathWithin } from './places.js'

/** One deck for one backend. */
export interface Job {
  input: Input
  backend: Backend | undefined
  /** Absent when the output goes to standard output. */
  folder: string | undefined
  name: string
  /** From `-o`. Otherwise the backend chooses. */
  extension?: string
}

function checkFlags(inputs: Input[], flags: Flags): void {
  const { 'out-file': file, 'destination-dir': folder, 'source-dir': root, index } = flags
  if (file !== undefined && inputs.length > 1)
    throw new UsageError('-o names one file, and there are several decks; -D names a folder for them')
  if (root !== undefined && folder === undefined)
    throw new UsageError('-R keeps the folders in another one; name that with -D')
  if (root !== undefined && !statSync(root, { throwIfNoEntry: false })?.isDirectory())
    throw new UsageError(`-R takes the folder that the decks are in, and there is no folder ${root}`)
  if (index && (folder === undefined || file === '-'))
    throw new UsageError('--index needs a folder for the site; name it with -D')
  if (index && (flags.embedded || flags['no-header-footer']))
    throw new UsageError('--index lists whole pages, which -e does not write')
}

/** Where a deck's output goes without `-o`. As in Asciidoctor, one that is outside `-R` goes to the top. */
function placeOf(input: Input, flags: Flags): { dir: string; name: string } {
  const { 'destination-dir': folder, 'source-dir': root } = flags
  if (folder === undefined) return { dir: path.dirname(input.file), name: input.name }
  const below = (root !== undefined && !input.isStdin && pathWithin(root, path.dirname(input.file))) || '.'
  return flags.index
    ? { dir: path.join(folder, hostable(below)), name: hostable(input.name) }
    : { dir: path.join(folder, below), name: input.name }
}

/** Pages are told apart by their backend's name, and a PowerPoint file by its extension, which no page may take. */
function nameAmongSeveral(backend: Backend, name: string, extension?: string): Pick<Job, 'name' | 'extension'> {
  if (backend.name === 'pptx') return { name }
  return { name: `${name}.${backend.name}`, extension: extension?.toLowerCase() === '.pptx' ? undefined : extension }
}

/** That of the main file, as far as it is known before the backend has run. */
export const extensionOf = (backend: Backend | undefined, chosen: string | undefined): string =>
  chosen ?? (backend?.name === 'pptx' ? '.pptx' : '.html')

export function planJobs(inputs: Input[], backends: Backend[], flags: Flags): Job[] {
  checkFlags(inputs, flags)
  const target = outFile(flags)
  const jobs = inputs.flatMap((input) => {
    const toStdout = flags['out-file'] === '-' || (input.isStdin && !target && !flags['destination-dir'])
    if (toStdout && backends.length > 1)
      throw new UsageError('standard output takes one backend; name a file with -o, or a folder with -D')
    const { dir, name, ext } = target ? path.parse(target) : { ...placeOf(input, flags), ext: undefined }
    return (backends.length > 0 ? backends : [undefined]).map((backend) => ({
      input,
      backend,
      folder: toStdout ? undefined : path.resolve(dir),
      ...(backend && backends.length > 1 ? nameAmongSeveral(backend, name, ext) : { name, extension: ext }),
    }))
  })

  const owners = new Map(
    flags.index ? [[path.resolve(flags['destination-dir'] ?? '.', 'index.html'), 'the list of --index']] : [],
  )
  for (const { input, backend, folder = '', name, extension } of jobs) {
    const file = path.join(folder, name + extensionOf(backend, extension))
    const other = owners.get(file)
    const advice = flags['source-dir'] === undefined ? 'keep their folders with -R, or rename one' : 'rename one'
    if (other)
      throw new CrossdeckError(
        'unwritable-output',
        `${other} and ${input.file} would both be written to ${shown(file)}; ${advice}`,
      )
    owners.set(file, input.file)
  }
  return jobs
}
