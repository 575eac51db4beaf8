import type { Diagram, Position } from '@crossdeck/ir'
import { positionIn } from '@crossdeck/ir/internal'

/** A line of a diagram, and where its author wrote it. */
export interface SourceLine {
  text: string
  position: Position | undefined
}

export function linesOf({ text, origins, position }: Diagram): SourceLine[] {
  return text.split('\n').map((line, index) => ({ text: line, position: positionIn(origins, index + 1) ?? position }))
}

export const textOfLines = (lines: SourceLine[]): string => lines.map(({ text }) => text).join('\n')
