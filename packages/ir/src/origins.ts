import type { Diagram } from './schema/block.js'
import type { Position } from './schema/common.js'

/** Where a line of a diagram or of a chart's data was written, if that is known. Lines count from 1. */
export function positionIn(origins: Diagram['origins'], line: number): Position | undefined {
  const origin = origins?.findLast(({ from }) => from <= line)
  const first = origin?.position.line
  return first ? { file: origin.position.file, line: first + line - origin.from } : undefined
}
