import type * as childProcess from 'node:child_process'
import { createRequire } from 'node:module'
import type * as os from 'node:os'
import type * as workerThreads from 'node:worker_threads'
import type * as zlib from 'node:zlib'

interface Builtins {
  child_process: typeof childProcess
  os: typeof os
  worker_threads: typeof workerThreads
  zlib: typeof zlib
}

/** Loads a part of Node when it is needed. Importing these would add a twentieth to a small deck's time. */
export const builtin = <Name extends keyof Builtins>(name: Name): Builtins[Name] =>
  createRequire(process.execPath)(`node:${name}`)
