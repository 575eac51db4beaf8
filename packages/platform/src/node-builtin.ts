import type * as childProcess from 'node:child_process'
import type * as crypto from 'node:crypto'
import { createRequire } from 'node:module'
import type * as os from 'node:os'
import type * as workerThreads from 'node:worker_threads'
import type * as zlib from 'node:zlib'

interface Builtins {
  child_process: typeof childProcess
  crypto: typeof crypto
  os: typeof os
  worker_threads: typeof workerThreads
  zlib: typeof zlib
}

let load: NodeJS.Require | undefined

/** Loads a part of Node when it is needed. Importing these would add a twentieth to a small deck's time. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  load ??= createRequire(process.execPath)
  return load(`node:${name}`)
}
