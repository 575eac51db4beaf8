import path from 'node:path'
import { CrossdeckError, type Diagnostic, formatDiagnostic, messageOf } from '@crossdeck/ir'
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

export function diagnosticOf(error: unknown): Diagnostic {
  if (error instanceof CrossdeckError)
    return { severity: 'error', code: error.code, message: error.message, position: error.position }
  return {
    severity: 'error',
    code: 'internal',
    message: `${messageOf(error)}; this is a fault in crossdeck, and --trace shows where`,
  }
}

/** All that the CLI prints, and the exit code that follows from it. */
export class Terminal {
  exitCode = 0
  #flags: Flags
  readonly #seen = new Set<string>()

  constructor(flags: Flags) {
    this.#flags = flags
    for (const stream of [process.stdout, process.stderr]) {
      stream.on('error', (error: NodeJS.ErrnoException) => {
        // A reader that has seen enough, such as `head`, is no failure.
        if (error.code === 'EPIPE') process.exit(this.exitCode)
        if (stream === process.stdout)
          this.fail(new CrossdeckError('unwritable-output', `cannot write to standard output: ${error.message}`))
        process.exit(1)
      })
    }
  }

  configure(flags: Flags): void {
    this.#flags = flags
  }

  /** What the command was asked for. */
  print(text: string): void {
    process.stdout.write(`${text}\n`)
  }

  /** What the command did. It keeps out of standard output when the result goes there. */
  summarize(text: string): void {
    if (!this.#flags.quiet) (this.#flags['out-file'] === '-' ? process.stderr : process.stdout).write(`${text}\n`)
  }

  /** A line that the next one replaces, on a terminal only. An empty one clears it. */
  progress(text: string): void {
    if (process.stderr.isTTY && !this.#flags.quiet) process.stderr.write(`\r\x1b[K${text}`)
  }

  /** Prints each diagnostic once, however many backends give it. */
  report(diagnostics: readonly Diagnostic[]): void {
    const { quiet, verbose, 'failure-level': level = 'fatal' } = this.#flags
    for (const diagnostic of diagnostics) {
      if (RANKS[diagnostic.severity] >= RANKS[level]) this.exitCode = 1
      if (!quiet && (verbose || diagnostic.severity !== 'info')) this.#printOnce(diagnostic)
    }
  }

  fail(error: unknown, baseDir = '.'): void {
    this.exitCode = 1
    const isNew = this.#printOnce(located(diagnosticOf(error), baseDir))
    if (!isNew || !this.#flags.trace) return
    for (let cause = error; cause instanceof Error; cause = cause.cause) process.stderr.write(`${cause.stack}\n`)
  }

  usage(error: Error): number {
    process.stderr.write(
      `crossdeck: error: ${error.message} [usage]\nRun "crossdeck --help" for the commands and flags.\n`,
    )
    return 2
  }

  /** Starts a new build, whose diagnostics are printed even if the last one had them too. */
  forget(): void {
    this.#seen.clear()
  }

  async timed<Result>(label: string, work: () => Promise<Result>): Promise<Result> {
    const start = performance.now()
    const result = await work()
    if (this.#flags.timings) process.stderr.write(`${label}: ${Math.round(performance.now() - start)} ms\n`)
    return result
  }

  #printOnce(diagnostic: Diagnostic): boolean {
    // The deck's own text is quoted in messages, and must not be able to steer the terminal.
    const line = formatDiagnostic(diagnostic).replace(/\p{Cc}/gu, ' ')
    if (this.#seen.has(line)) return false
    this.#seen.add(line)
    this.progress('')
    process.stderr.write(`${line}\n`)
    return true
  }
}
