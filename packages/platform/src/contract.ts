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
  /** It is looked for in the absolute folders of the PATH, and never in the working folder. */
  name: string
  /** Nothing of a deck belongs here. A batch file on Windows takes only plain words, and any other throws. */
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
  /** A call that is still waiting gets a failure. */
  stop(): void
}

/** Texts under keys. It may forget one at any time. A `Map` is such a shelf too. */
export interface Shelf {
  get(key: string): string | undefined
  set(key: string, text: string): unknown
}

/** All that crossdeck's library asks of the machine that it runs on. */
export interface Platform {
  disk: Disk
  /** Paths as this machine spells them. */
  path: Paths
  /** Paths with forward slashes, as the IR and URLs spell them. */
  posix: Paths
  toBase64(bytes: Uint8Array): string
  fromBase64(base64: string): Uint8Array
  /** The text in a gzip file that is given in base64. */
  unpackText(base64: string): Promise<string>
  /** Decodes text that is not UTF-8. It gives nothing for an unknown encoding. */
  decodeAs(encoding: string, bytes: Uint8Array): string | undefined
  /** The path of a file in a dependency of the module at `importer`, whether or not the package exports it. */
  packageFile(importer: string, name: string, file: string): string
  /** Each build of each copy of a package that the running program may be using, by itself or through `wrapper`. */
  loadedCopiesOf(name: string, wrapper: string): unknown[]
  /** SHA-256 of the parts, one after the other, in hexadecimal. */
  hashOf(...parts: (string | Uint8Array)[]): string
  /** A shelf in a private folder, of at most so many bytes. Its keys are made of letters, digits and hyphens. */
  shelfInFolder(folder: string, limit: number): Shelf | undefined
  /** Tells one installation of a program from another, without starting it. Nothing if it is not on the PATH. */
  stampOfProgram(name: string): string | undefined
  runProgram(call: ProgramCall): ProgramResult
  /** The script sets the global `work` to a function, which gets each job. */
  startWorker(script: string): EngineWorker
  /** Like `startWorker`, for a script as `unpackText` takes it. The caller does not wait while it is unpacked. */
  startPackedWorker(packed: string): EngineWorker
}
