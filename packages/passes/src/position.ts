import type { Position } from '@crossdeck/ir'

/** The position some lines further down. One that has no line stays as it is. */
export const below = ({ file, line }: Position, lines: number): Position =>
  line ? { file, line: line + lines } : { file }
