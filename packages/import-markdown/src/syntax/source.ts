import type { Position } from '@crossdeck/ir'

/** Some text, and where its first line stands. */
export interface Source {
  text: string
  position: Position
}

export const below = ({ file, line = 1 }: Position, lines: number): Position => ({ file, line: line + lines })

/** It stands for a line's end within a comment. Unicode keeps this character for such uses. */
const FOLD = '\ufdd0'

export const folded = (text: string): string => text.replaceAll('\n', FOLD)
export const unfolded = (text: string): string => text.replaceAll(FOLD, '\n')

export const lineEndsIn = (text: string): number => unfolded(text).split('\n').length - 1

/** Where each line stands. */
export function positionsIn({ text, position }: Source): Position[] {
  let lines = 0
  return text.split('\n').map((line) => {
    const own = below(position, lines)
    lines += 1 + lineEndsIn(line)
    return own
  })
}

export const partOf = ({ text, position }: Source, from: number, to?: number): Source => ({
  text: text.slice(from, to),
  position: below(position, lineEndsIn(text.slice(0, from))),
})

/** Without the indent that all lines share. The first does not count, as it follows a mark such as `<!--`. */
export function dedented(text: string): string {
  const [first = '', ...others] = text.split('\n')
  const indent = Math.min(...others.filter((line) => line.trim()).map((line) => line.search(/\S/)))
  return [first.trimStart(), ...others.map((line) => line.slice(indent))].join('\n')
}
