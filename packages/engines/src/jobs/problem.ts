/** Why an engine gave nothing. */
export interface Problem {
  problem: string
  /** The line of the given text, from 1. */
  line?: number
  /** It lies with this run and not with the text, so it is never stored. */
  mishap?: 'too-slow' | 'crashed'
  /** The diagram may be right, and need more than the built-in engine has. */
  isBeyondEngine?: boolean
}

export const tooSlow = (who: string, timeLimitMs: number): Problem => ({
  problem: `${who} took more than ${timeLimitMs / 1000} s, and was ended`,
  mishap: 'too-slow',
})

export const isProblem = (result: unknown): result is Problem =>
  typeof result === 'object' && result !== null && 'problem' in result
