import { type EngineWorker, startWorker, unpackText } from '@crossdeck/platform'

/** After this long, a job is ended. */
export const TIME_LIMIT_MS = 20_000

/** Why an engine gave nothing. */
export interface Problem {
  problem: string
  /** The line of the given text, from 1. */
  line?: number
  isTooSlow?: boolean
  /** The diagram may be right, and need more than the built-in engine has. */
  isBeyondEngine?: boolean
}

const tooSlow = (timeLimitMs: number): Problem => ({
  problem: `it took more than ${timeLimitMs / 1000} s, and was ended`,
  isTooSlow: true,
})

/**
 * Someone else's engine, in a worker. There it can have the globals that it wants, and a time limit can end it.
 * The worker starts with the first job and stays for later ones, without keeping the process alive. It holds no deck.
 */
export class Engine<Job, Result> {
  readonly #loadScript: () => Promise<{ default: string }>
  #unpacking: Promise<string> | undefined
  #script: string | undefined
  #worker: EngineWorker | undefined
  #queue: Promise<unknown> = Promise.resolve()

  /** The script is packed, as the engines would be a third of the whole installation. */
  constructor(loadScript: () => Promise<{ default: string }>) {
    this.#loadScript = loadScript
  }

  async load(): Promise<void> {
    const packed = await this.#loadScript()
    this.#unpacking ??= unpackText(packed.default)
    this.#script = await this.#unpacking
  }

  /** Jobs take turns, so that each has the whole time limit. */
  run(job: Job, timeLimitMs = TIME_LIMIT_MS): Promise<Result | Problem> {
    const result = this.#queue.then(async () => {
      await this.load()
      let timer: ReturnType<typeof setTimeout> | undefined
      const timeout = new Promise<undefined>((resolve) => {
        timer = setTimeout(resolve, timeLimitMs)
      })
      const reply = await Promise.race([this.#started()?.call(job), timeout])
      clearTimeout(timer)
      return this.#resultOf(reply, timeLimitMs)
    })
    this.#queue = Promise.allSettled([result])
    return result
  }

  /** For a job that comes up while a backend renders, where nothing can be awaited. The engine must be loaded. */
  runNow(job: Job, timeLimitMs = TIME_LIMIT_MS): Result | Problem {
    const worker = this.#started()
    if (!worker?.callAndWait) return { problem: 'a handler made it after the deck was prepared; use a transform' }
    return this.#resultOf(worker.callAndWait(job, timeLimitMs), timeLimitMs)
  }

  #started(): EngineWorker | undefined {
    if (this.#script) this.#worker ??= startWorker(this.#script)
    return this.#worker
  }

  #resultOf(reply: Awaited<ReturnType<EngineWorker['call']>> | undefined, timeLimitMs: number): Result | Problem {
    if (reply && 'value' in reply) return reply.value as Result
    this.#worker?.stop()
    this.#worker = undefined
    return reply ? { problem: reply.failure } : tooSlow(timeLimitMs)
  }
}
