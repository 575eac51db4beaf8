import { type EngineWorker, startPackedWorker, type WorkerReply } from '@crossdeck/platform'
import { type Problem, tooSlow } from '../jobs/problem.js'

/** An engine's code. */
export interface EngineScript {
  /** Changes whenever the code does. */
  version: string
  /** It is packed, as the engines would be a third of the whole installation. */
  load(): Promise<{ default: string }>
}

/**
 * Someone else's engine, in a worker. There it can have the globals that it wants, and a time limit can end it.
 * The worker stays for later jobs, without keeping the process alive. It holds no deck.
 */
export class Engine<Job, Result> {
  #packed: string | undefined
  #worker: EngineWorker | undefined
  #queue: Promise<void> = Promise.resolve()
  #isDisposed = false

  constructor(
    readonly script: EngineScript,
    readonly timeLimitMs: number,
  ) {}

  async load(): Promise<void> {
    this.#packed ??= (await this.script.load()).default
  }

  /** Has the worker get ready while the caller does something else. */
  async start(): Promise<void> {
    await this.load()
    this.#started()
  }

  /** Jobs take turns, so that each has the whole time limit. */
  run(job: Job): Promise<Result | Problem> {
    const result = this.#queue.then(async () => {
      await this.load()
      const reply = await this.#call(job)
      return this.#resultOf(isFailure(reply) ? await this.#call(job) : reply)
    })
    const forget = () => undefined
    this.#queue = result.then(forget, forget)
    return result
  }

  /** For a job that comes up while a backend renders, where nothing can be awaited. The engine must be loaded. */
  runNow(job: Job): Result | Problem {
    if (!this.#started()?.callAndWait)
      return { problem: 'a handler made it after the deck was prepared; use a transform', mishap: 'crashed' }
    const call = () => this.#checked(this.#started()?.callAndWait?.(job, this.timeLimitMs))
    const reply = call()
    return this.#resultOf(isFailure(reply) ? call() : reply)
  }

  dispose(): void {
    this.#isDisposed = true
    this.#packed = undefined
    this.#stop()
  }

  #started(): EngineWorker | undefined {
    if (this.#packed && !this.#isDisposed) this.#worker ??= startPackedWorker(this.#packed)
    return this.#worker
  }

  #stop(): void {
    this.#worker?.stop()
    this.#worker = undefined
  }

  /** It gives nothing when the time is up. */
  async #call(job: Job): Promise<WorkerReply | undefined> {
    const worker = this.#started()
    if (!worker) return { failure: 'the engines have been disposed of' }
    let timer: ReturnType<typeof setTimeout> | undefined
    const timeUp = new Promise<undefined>((resolve) => {
      timer = setTimeout(resolve, this.timeLimitMs)
    })
    const reply = await Promise.race([worker.call(job), timeUp])
    clearTimeout(timer)
    return this.#checked(reply)
  }

  /** A worker that has failed may be in any state, so the next call gets a new one. */
  #checked(reply: WorkerReply | undefined): WorkerReply | undefined {
    if (!reply || isFailure(reply)) this.#stop()
    return reply
  }

  #resultOf(reply: WorkerReply | undefined): Result | Problem {
    if (!reply) return tooSlow('it', this.timeLimitMs)
    return 'value' in reply ? (reply.value as Result) : { problem: reply.failure, mishap: 'crashed' }
  }
}

const isFailure = (reply: WorkerReply | undefined) => reply !== undefined && 'failure' in reply
