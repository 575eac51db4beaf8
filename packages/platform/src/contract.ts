/** Where files are read from. Its paths are absolute. What is not there, or is refused, gives `undefined`. */
export interface Disk {
  stat(file: string): { kind: 'file' | 'folder' | 'other'; size: number; modified?: Date } | undefined
  /** Throws when it cannot. */
  read(file: string): Uint8Array
  isReadable(file: string): boolean
  list(folder: string): string[] | undefined
  /** The path without symbolic links. */
  realPath(file: string): string | undefined
}

/** The part of `node:path` that is the same everywhere. */
export interface Paths {
  readonly sep: string
  resolve(...parts: string[]): string
  relative(from: string, to: string): string
  join(...parts: string[]): string
  normalize(file: string): string
  isAbsolute(file: string): boolean
  dirname(file: string): string
  basename(file: string): string
  extname(file: string): string
  parse(file: string): { dir: string; name: string; ext: string }
}

/** A program to run to its end. */
export interface ProgramCall {
  name: string
  args: string[]
  input: string
  /** For a program that wants files: it runs in a temporary folder, with the input and output under these names. */
  files?: { input: string; output: string }
  /** The working folder. */
  folder?: string
  /** Added to the environment. */
  environment?: Record<string, string>
  timeoutMs: number
}

/** How a program ended. */
export type ProgramResult =
  { outcome: 'missing' | 'timeout' } | { outcome: 'succeeded' | 'failed'; output: Uint8Array; errors: string }

/** What a worker's `work` gave, or the message of what it threw. */
export type WorkerReply = { value: unknown } | { failure: string }

/** A script that runs beside the caller, with globals of its own. It never keeps the process alive. */
export interface EngineWorker {
  call(job: unknown): Promise<WorkerReply>
  /** Blocks until the reply is there, or gives nothing when the time is up. A browser's page cannot do that. */
  callAndWait?(job: unknown, timeoutMs: number): WorkerReply | undefined
  stop(): void
}

/** All that crossdeck's library asks of the machine that it runs on. */
export interface Platform {
  disk: Disk
  /** Paths as this machine spells them. */
  path: Paths
  /** Paths with forward slashes, as the IR and URLs spell them. */
  posix: Paths
  toBase64(bytes: Uint8Array): string
  /** The text in a gzip file that is given in base64. */
  unpackText(base64: string): Promise<string>
  /** Decodes text that is not UTF-8. It gives nothing for an unknown encoding. */
  decodeAs(encoding: string, bytes: Uint8Array): string | undefined
  /** The path of a file in a dependency of the module at `importer`, whether or not the package exports it. */
  packageFile(importer: string, name: string, file: string): string
  /** Each build of each copy of a package that the running program may be using, by itself or through `wrapper`. */
  loadedCopiesOf(name: string, wrapper: string): unknown[]
  runProgram(call: ProgramCall): ProgramResult
  /** The script sets the global `work` to a function, which gets each job. */
  startWorker(script: string): EngineWorker
}
