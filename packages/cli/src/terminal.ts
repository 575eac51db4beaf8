import path from 'node:path'
import { diagnosticOf } from '@crossdeck/core/internal'
import { CrossdeckError, type Diagnostic, formatDiagnostic } from '@crossdeck/ir'
import type { Flags } from './flags.js'

const RANKS = { info: 0, warn: 1, warning: 1, error: 2, fatal: 3 }

/** A path as the user would type it here. */
export function shown(file: string): string {
  const relative = path.relative('.', file)
  return relative.startsWith(path.join('..', '..')) ? path.resolve(file) : relative || '.'
}

/** A diagnostic whose file is named from the working folder, and not from the deck's. */
export function located(diagnostic: Diagnostic, baseDir: string): Diagnostic {
  const { position } = diagnostic
  if (!position || position.file.startsWith('<')) return diagnostic
  return { ...diagnostic, position: { ...position, file: shown(path.resolve(baseDir, position.file)) } }
}

/** All that the CLI prints, and the exit code that follows from it. */
export class Terminal {
  exitCode = 0
  #flags: Flags
  readonly #guarded = new Set<string>()
  readonly #seen = new Set<string>()

  constructor(flags: Flags) {
    this.#flags = flags
  }

  /** Writes to a stream, whose errors give no stack trace. */
  write(name: 'stdout' | 'stderr', content: string | Uint8Array): void {
    const stream = process[name]
    if (!this.#guarded.has(name)) {
      this.#guarded.add(name)
      stream.on('error', (error: NodeJS.ErrnoException) => {
        // A reader that has seen enough, such as `head`, is no failure, and no reason to stop building.
        if (error.code === 'EPIPE') return
        this.exitCode = process.exitCode = 1
        if (name === 'stdout')
          this.fail(new CrossdeckError('unwritable-output', `cannot write to standard output: ${error.message}`))
      })
    }
    if (!stream.destroyed) stream.write(content)
  }

  configure(flags: Flags): void {
    this.#flags = flags
  }

  /** What the command was asked for. */
  print(text: string): void {
    this.write('stdout', `${text}\n`)
  }

  /** What the command did. It keeps out of standard output when the result goes there. */
  summarize(text: string): void {
    if (!this.#flags.quiet) this.write(this.#flags['out-file'] === '-' ? 'stderr' : 'stdout', `${text}\n`)
  }

  /** A line that the next one replaces, on a terminal only. An empty one clears it. */
  progress(text: string): void {
    if (process.stderr.isTTY && !this.#flags.quiet) this.write('stderr', `\r\x1b[K${text}`)
  }

  /** Prints each diagnostic once, however many backends give it. */
  report(diagnostics: readonly Diagnostic[]): void {
    const { quiet, verbose, 'failure-level': level = 'fatal' } = this.#flags
    for (const diagnostic of diagnostics) {
      if (RANKS[diagnostic.severity] >= RANKS[level]) this.exitCode = 1
      if (!quiet && (verbose || diagnostic.severity !== 'info')) this.#printOnce(diagnostic)
    }
  }

  /** With `null` for a `baseDir`, the error names its file as the user did. */
  fail(error: unknown, baseDir: string | null = '.'): void {
    this.exitCode = 1
    const diagnostic = diagnosticOf(error)
    const isNew = this.#printOnce(baseDir === null ? diagnostic : located(diagnostic, baseDir))
    if (!isNew || !this.#flags.trace) return
    for (let cause = error; cause instanceof Error; cause = cause.cause) this.write('stderr', `${cause.stack}\n`)
  }

  usage(error: Error): number {
    this.write(
      'stderr',
      `crossdeck: error: ${error.message} [usage]\nRun "crossdeck --help" for the commands and flags.\n`,
    )
    return 2
  }

  /** Starts a new build, whose diagnostics are printed even if the last one had them too. */
  forget(): void {
    this.#seen.clear()
  }

  async timed<Result>(label: string, work: () => Promise<Result>): Promise<Result> {
    const start = Date.now()
    const result = await work()
    if (this.#flags.timings) this.write('stderr', `${label}: ${Date.now() - start} ms\n`)
    return result
  }

  #printOnce(diagnostic: Diagnostic): boolean {
    // The deck's own text is quoted in messages, and must not be able to steer the terminal.
    const line = formatDiagnostic(diagnostic).replace(/\p{Cc}/gu, ' ')
    if (this.#seen.has(line)) return false
    this.#seen.add(line)
    this.progress('')
    this.write('stderr', `${line}\n`)
    return true
  }
}
