import { columns } from './columns.js'
import { COMMANDS, type Command, type CommandName } from './commands/index.js'
import { FLAGS, type Flag } from './flags.js'

function flagsOf(command: CommandName): string {
  const { flags, helpOfFlags }: Command = COMMANDS[command]
  const rows = flags.flatMap((name) => {
    const { short, value, help: usual }: Flag = FLAGS[name]
    const help = helpOfFlags?.[name] ?? usual
    return help ? [[`${short ? `-${short},` : '   '} --${name}${value ? ` ${value}` : ''}`, help]] : []
  })
  return columns(rows)
}

/** The help of one command, or of them all. */
export function helpText(command?: CommandName): string {
  if (command) {
    const { operands, summary } = COMMANDS[command]
    return `Usage: crossdeck ${command} [FLAGS] ${operands}\n\n  ${summary}\n\nFlags:\n${flagsOf(command)}`
  }
  const commands = Object.entries(COMMANDS).map(([name, { operands, summary }]) => [`${name} ${operands}`, summary])
  return [
    'Usage: crossdeck [COMMAND] [FLAGS] FILES…',
    'Turns AsciiDoc into slides for reveal.js, deck.js or DZSlides, a PowerPoint file or a PDF:',
    '  crossdeck talk.adoc\n  crossdeck talk.adoc -b pptx\n  crossdeck export talk.adoc',
    `Commands:\n${columns(commands)}`,
    `Flags of build:\n${flagsOf('build')}`,
    '"crossdeck COMMAND --help" lists the flags of another command.',
  ].join('\n\n')
}
