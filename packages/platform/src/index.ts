// The platform on Node. Below the CLI, nothing but this package imports `node:*`.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import nodePath from 'node:path'
import type { Platform } from './contract.js'
import { builtin } from './node-builtin.js'
import { unlessRefused } from './node-refusals.js'

export type { Disk, EngineWorker, Paths, Platform, ProgramCall, ProgramResult, Shelf, WorkerReply } from './contract.js'
export { loadedCopiesOf } from './node-copies.js'
export { decodeAs } from './node-encodings.js'
export { hashOf } from './node-hash.js'
export { runProgram, stampOfProgram } from './node-programs.js'
export { shelfInFolder } from './node-shelf.js'
export { startPackedWorker, startWorker } from './node-worker.js'

const asBuffer = (bytes: Uint8Array) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength)

export const disk: Platform['disk'] = {
  stat(file) {
    const stats = unlessRefused(() => fs.statSync(file, { throwIfNoEntry: false }))
    return (
      stats && {
        kind: stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : 'other',
        size: stats.size,
        modified: stats.mtime,
      }
    )
  },
  read: (file) => fs.readFileSync(file),
  // On Windows, only opening a file shows that it is locked or forbidden. A named pipe must not make that wait.
  isReadable: (file) =>
    unlessRefused(() => fs.closeSync(fs.openSync(file, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK)) ?? true) ===
    true,
  list: (folder) => unlessRefused(() => fs.readdirSync(folder)),
  realPath: (file) => unlessRefused(() => fs.realpathSync(file)),
}

export const path: Platform['path'] = nodePath
export const posix: Platform['posix'] = nodePath.posix
export const toBase64: Platform['toBase64'] = (bytes) => asBuffer(bytes).toString('base64')
export const fromBase64: Platform['fromBase64'] = (base64) => new Uint8Array(Buffer.from(base64, 'base64'))

export const unpackText: Platform['unpackText'] = async (base64) =>
  builtin('zlib').gunzipSync(Buffer.from(base64, 'base64')).toString()

export const packageFile: Platform['packageFile'] = (importer, name, file) => {
  const folders = createRequire(importer).resolve.paths(name) ?? []
  const folder = folders.find((each) => fs.existsSync(path.join(each, name, 'package.json')))
  if (!folder) throw new Error(`the package ${name} is missing; install crossdeck again`)
  return path.join(folder, name, file)
}
