/** Makes a function the one that answers this worker's jobs. The engines chatter, and the library never prints. */
export function answerWith<Job, Result>(work: (job: Job) => Result | Promise<Result>): void {
  for (const name of ['log', 'info', 'debug', 'warn', 'error', 'trace'] as const) console[name] = () => undefined
  Object.assign(globalThis, { work })
}

/** Has `Math.random` give the same numbers in each job, so that the same source gives the same bytes. */
export function seedRandom(): void {
  let state = 1
  Math.random = () => {
    state = (state * 48_271) % 0x7fffffff
    return state / 0x7fffffff
  }
  crypto.getRandomValues = <Numbers extends ArrayBufferView | null>(numbers: Numbers) => {
    if (numbers)
      new Uint8Array(numbers.buffer).forEach(
        (_byte, index, bytes) => void bytes.fill(Math.random() * 256, index, index + 1),
      )
    return numbers
  }
}
