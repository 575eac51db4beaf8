import { messageOf } from '@crossdeck/ir'
import type { Problem } from '../jobs/problem.js'

/** What an engine has written to the console during the job at hand. */
export const logged: { level: 'warn' | 'error'; parts: unknown[] }[] = []

/** Makes a function the one that answers this worker's jobs. The engines chatter, and the library never prints. */
export function answerWith<Job, Result>(answer: (job: Job) => Result | Promise<Result>): void {
  for (const name of ['log', 'info', 'debug', 'trace'] as const) console[name] = () => undefined
  for (const level of ['warn', 'error'] as const) console[level] = (...parts) => void logged.push({ level, parts })
  const work = (job: Job) => {
    logged.length = 0
    return answer(job)
  }
  Object.assign(globalThis, { work })
}

/** What an engine threw, as a fault of the text. A fault of its memory is thrown on, so that it is started again. */
export function asProblem(error: unknown): Problem {
  if (error instanceof WebAssembly.RuntimeError) throw error
  return { problem: messageOf(error) }
}

/** Has `Math.random` give the same numbers in each job, so that the same source gives the same bytes. */
export function seedRandom(): void {
  let state = 1
  Math.random = () => {
    state = (state * 48_271) % 0x7fffffff
    return state / 0x7fffffff
  }
  crypto.getRandomValues = <Numbers extends ArrayBufferView | null>(numbers: Numbers) => {
    // It may be a view of a larger buffer, such as all of Graphviz's memory.
    if (numbers)
      new Uint8Array(numbers.buffer, numbers.byteOffset, numbers.byteLength).set(
        Array.from({ length: numbers.byteLength }, () => Math.random() * 256),
      )
    return numbers
  }
}
