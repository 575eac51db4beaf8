import { nearest } from '@crossdeck/ir'
import type { Range } from 'vscode-languageserver'
import { firstLineOfBlock } from '../files.js'

/** A slip in the source, and what to write there. */
export interface Suggestion {
  range: Range
  text: string
}

/** A paragraph's diagnostic may name its first line. */
const LINES_BELOW = 6

/** Messages name the slip first, and end in a question or say which file is there. */
function wordsIn(message: string): { written: string; meant: string } | undefined {
  const [, path, twin] = /(\S+) is not there, but (\S+) is:/.exec(message) ?? []
  if (path && twin) return { written: path, meant: twin }
  const [, before, asked] = /^(.*)did you mean (".*?"|\S+?)\?/s.exec(message) ?? []
  if (before === undefined || !asked) return undefined
  const meant = asked.replace(/^"|"$|^<<|>>$|^:|:+$/g, '')
  const quoted = before.match(/(?<=")[^"]*(?="(?:\W|$))/g) ?? []
  const written =
    nearest(
      meant,
      [...quoted, ...(before.match(/[\w-]+/g) ?? [])].filter((word) => word !== meant),
    ) ?? quoted[0]
  return written ? { written, meant } : undefined
}

/** The source may have less of it than the message: `role=note` for `.note`, or a picture without its folder. */
function spellings(written: string, meant: string): [string, string][] {
  const parts = written.split('/')
  const tails = parts.map((_part, index): [string, string] => [
    parts.slice(index).join('/'),
    meant.split('/').slice(index).join('/'),
  ])
  return /^[.%]/.test(written) && written[0] === meant[0] ? [...tails, [written.slice(1), meant.slice(1)]] : tails
}

function indexOfWord(line: string, word: string): number {
  const escaped = word.replace(/[^\w\s]/g, '\\$&')
  return line.search(new RegExp(`${/^\w/.test(word) ? '(?<![\\w-])' : ''}${escaped}(?![\\w-])`, 'i'))
}

/** Finds the slip that a diagnostic's message is about, in or near its line. */
export function suggestionFor(message: string, lines: readonly string[], line: number): Suggestion | undefined {
  const words = wordsIn(message)
  if (!words) return undefined
  const first = firstLineOfBlock(lines, line)
  const all = Array.from({ length: line - first + 1 + LINES_BELOW }, (_, index) => first + index)
  // A role or an option stands above its block, whose own text may have the same word.
  const near = /^[.%]/.test(words.written) || message.includes('is not a value') ? all : [line, ...all]
  for (const [written, meant] of spellings(words.written, words.meant)) {
    for (const at of near) {
      const text = lines[at] ?? ''
      const character = indexOfWord(text, written)
      if (character < 0) continue
      const range = { start: { line: at, character }, end: { line: at, character: character + written.length } }
      const needsComma = meant.includes('=') && !/[[,]\s*$/.test(text.slice(0, character))
      return { range, text: needsComma ? `,${meant}` : meant }
    }
  }
  return undefined
}
