import type { Diagram, Position } from '@crossdeck/ir'

/** A line of a diagram, and where its author wrote it. */
export interface SourceLine {
  text: string
  position: Position | undefined
}

export function linesOf({ text, origins, position }: Diagram): SourceLine[] {
  return text.split('\n').map((line, index) => {
    const origin = origins?.findLast(({ from }) => from <= index + 1)
    const first = origin?.position.line
    return {
      text: line,
      position: origin && first ? { file: origin.position.file, line: first + index + 1 - origin.from } : position,
    }
  })
}

export const textOfLines = (lines: SourceLine[]): string => lines.map(({ text }) => text).join('\n')
