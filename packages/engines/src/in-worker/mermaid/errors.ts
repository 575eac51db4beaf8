import { messageOf } from '@crossdeck/ir'
import mermaid from 'mermaid'
import type { Problem } from '../../jobs/problem.js'
import { logged } from '../work.js'

/** A message without the excerpt of the source in its middle. */
const gist = (thrown: unknown) => messageOf(thrown).replace(/\n.*\n/s, '\n')

/** Mermaid counts lines after it has taken comments and settings out. The first lines that fail alike end at the fault. */
export async function problemOf(error: unknown, text: string): Promise<Problem> {
  const lines = text.split('\n')
  if (error instanceof Error && error.name === 'UnknownDiagramError')
    return { problem: 'it does not start with a kind of diagram that Mermaid knows, such as "flowchart"', line: 1 }
  let line = 1
  for (; line < lines.length; line++) {
    const failure = await mermaid.parse(`${lines.slice(0, line).join('\n')}\n`).then(() => '', gist)
    if (failure === gist(error)) break
  }
  const reason = gist(error).replace(/ on line [\d?]+(?:, column [\d?]+)?/g, '')
  return { problem: reason.replace(/\s+/g, ' '), line }
}

/** Mermaid logs its own debugging as warnings too. Those that are about the diagram have one of these words. */
const ABOUT_THE_DIAGRAM =
  /^(?!Detector|Layout algorithm elk).*(?:already|is deprecated|not registered|skipping|unsupported|No rules)/

/** What Mermaid has said of the diagram at hand. Each entry starts with the time and a colour. */
export const loggedWarnings = (): string[] =>
  logged
    .map(({ level, parts }) => ({
      level,
      text: parts.slice(2).map(messageOf).join(' ').replace(/\s+/g, ' ').slice(0, 300),
    }))
    .filter(({ level, text }) => text && (level === 'error' || ABOUT_THE_DIAGRAM.test(text)))
    .map(({ text }) => text)
