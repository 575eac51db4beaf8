import { existsSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { nearest, suggest } from '@crossdeck/ir'
import { COMMANDS, type Command, type CommandName } from './commands/index.js'
import { FLAGS, type Flag, type FlagName, type Flags } from './flags.js'
import { UsageError } from './usage.js'

const ADDRESS = /^(?:localhost|[\d.]+|[\da-f]*:[\da-f:]*)$/i
const isCommand = (word: string | undefined): word is CommandName => word !== undefined && Object.hasOwn(COMMANDS, word)
const isFlag = (name: string): name is FlagName => Object.hasOwn(FLAGS, name)

export function parseCommandLine(argv: string[]): {
  command: CommandName
  isImplied: boolean
  files: string[]
  flags: Flags
} {
  // `--host` may stand alone, which `parseArgs` has no way to say.
  const args = argv.map((word, index) => (word === '--host' && !ADDRESS.test(argv[index + 1] ?? '') ? '--host=' : word))
  const { values, positionals, tokens } = parseArgs({
    args,
    options: FLAGS,
    strict: false,
    allowPositionals: true,
    tokens: true,
  })
  const flags: Record<string, unknown> = { ...values }
  if (positionals[0] === 'help') flags.help = Boolean(positionals.shift())

  const [first] = positionals
  const command = isCommand(first) ? first : 'build'
  const meant =
    first && !isCommand(first) && /^\w+$/.test(first) && !existsSync(first) && nearest(first, Object.keys(COMMANDS))
  if (meant) throw new UsageError(`there is no command or file "${first}"; did you mean "${meant}"?`)

  for (const token of tokens) {
    if (token.kind !== 'option') continue
    const { name, rawName, value } = token
    if (!isFlag(name) || !COMMANDS[command].flags.some((flag) => flag === name))
      throw unknownFlag(name, rawName, command)
    const { helpOfFlags, wordsOfFlags }: Command = COMMANDS[command]
    const usual: Flag = FLAGS[name]
    const flag = { ...usual, help: helpOfFlags?.[name] ?? usual.help, words: wordsOfFlags?.[name] ?? usual.words }
    if (flag.type === 'boolean' && value !== undefined) throw new UsageError(`${rawName} takes no value`)
    if (flag.type === 'string' && (value === undefined || (!token.inlineValue && /^-./.test(value)))) {
      throw new UsageError(`${rawName} needs a value${flag.help ? `: ${flag.help}` : ''}`)
    }
    if (!flag.words || value === undefined) continue
    if (!flag.words.includes(value.toLowerCase()))
      throw new UsageError(`"${value}" is not a value of ${rawName}; ${suggest(value, flag.words)}`)
    flags[name] = value.toLowerCase()
  }
  if (flags['template-dir']) {
    throw new UsageError(
      'crossdeck has no templates; to change how one kind of node is rendered, give --plugin a module with "handlers". See docs/plugins.md',
    )
  }
  return {
    command,
    isImplied: !isCommand(first),
    files: positionals.slice(isCommand(first) ? 1 : 0),
    flags: flags as Flags,
  }
}

function unknownFlag(name: string, written: string, command: CommandName): UsageError {
  const owner = Object.entries(COMMANDS).find(([, { flags }]) => flags.some((flag) => flag === name))?.[0]
  if (owner) return new UsageError(`${written} is a flag of "crossdeck ${owner}", not of "crossdeck ${command}"`)
  const { flags } = COMMANDS[command]
  const guess = name.length > 1 && (nearest(name, flags) ?? flags.find((flag) => flag.startsWith(name.slice(0, 3))))
  return new UsageError(`there is no flag ${written}${guess ? `; did you mean --${guess}?` : ''}`)
}
