import type { Block } from '@crossdeck/ir'
import { comment } from '@crossdeck/ir/internal'
import { leftOut, remark, type State } from '../state.js'

/** Tells the author where a chart is not what it was. */
export class Changes {
  /** They follow the chart. */
  readonly comments: Block[] = []

  constructor(readonly state: State) {}

  remark = (what: string): void => remark(this.state, what)

  warn(message: string): void {
    this.comments.push(leftOut(this.state, message))
  }

  /** For numbers that the new chart does not have. */
  keep(what: string, values: (number | null)[]): void {
    this.comments.push(comment(`${what}: ${values.map((value) => value ?? 'none').join(', ')}`))
  }
}
