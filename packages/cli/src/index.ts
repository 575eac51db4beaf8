import { parseCommandLine } from './arguments.js'
import { COMMANDS } from './commands/index.js'
import { helpText } from './help.js'
import { expandPattern } from './patterns.js'
import { Terminal } from './terminal.js'
import { isUsageError } from './usage.js'

/**
 * Runs the command line, and returns the exit code: 0 for success, 1 for failure, 2 for wrong usage.
 * With a `cacheFolder`, what is drawn is kept there for later runs.
 */
export async function main(argv: string[], version: string, cacheFolder?: string): Promise<number> {
  const terminal = new Terminal({ trace: argv.includes('--trace') })
  try {
    const { command, isImplied, files, flags } = parseCommandLine(argv)
    terminal.configure(flags)
    if (flags.version || (flags.verbose && isImplied && files.length === 0)) terminal.print(`crossdeck ${version}`)
    else if (flags.help || argv.length === 0) terminal.print(helpText(isImplied ? undefined : command))
    else
      await (await COMMANDS[command].load()).run(
        (await Promise.all(files.map(expandPattern))).flat(),
        flags,
        terminal,
        cacheFolder,
      )
  } catch (error) {
    if (isUsageError(error)) return terminal.usage(error)
    terminal.fail(error)
  }
  return argv.length === 0 ? 2 : terminal.exitCode
}
