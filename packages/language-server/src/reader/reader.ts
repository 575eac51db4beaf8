import { type ChildProcess, fork } from 'node:child_process'
import { CALL_OFF, IS_READER, type Job, type Jobs, type Reply } from './jobs.js'

/** Drawing a long deck for the first time takes a good part of this. What is drawn by then is kept. */
const TIME_LIMIT_MS = 60_000
/** A job that is called off gets this long to stop by itself, as a new process would have to start its engines. */
const GRACE_MS = 5000

/** The job was called off before it was done. */
export class Stale extends Error {}

/** Reads decks in a process of its own, one job at a time. Whatever a deck does to that process, the server goes on. */
export class Reader {
  #process: ChildProcess | undefined
  #latest: Promise<unknown> = Promise.resolve()

  run<Name extends keyof Jobs>(
    name: Name,
    given: Parameters<Jobs[Name]>,
    signal?: AbortSignal,
  ): ReturnType<Jobs[Name]> {
    const result = this.#latest.then(() => this.#runNow({ name, given } as Job, signal))
    this.#latest = result.catch(() => undefined)
    return result as ReturnType<Jobs[Name]>
  }

  async #runNow(job: Job, signal: AbortSignal | undefined): Promise<unknown> {
    if (signal?.aborted) throw new Stale()
    const child = this.#started()
    const start = Date.now()
    let problem = 'it ran out of memory, or failed in some other way'
    const end = (reason: string) => {
      problem = reason
      this.#process = undefined
      child.kill('SIGKILL')
    }
    let timer = setTimeout(end, TIME_LIMIT_MS, `it took more than ${TIME_LIMIT_MS / 1000} s`)
    const callOff = () => {
      child.send(CALL_OFF)
      clearTimeout(timer)
      timer = setTimeout(end, start + GRACE_MS - Date.now(), 'it was called off')
    }
    signal?.addEventListener('abort', callOff)

    const reply = await new Promise<Reply>((resolve) => {
      const lose = () => {
        if (this.#process === child) this.#process = undefined
        resolve({ failure: problem })
      }
      child.removeAllListeners('message').removeAllListeners('exit').removeAllListeners('error')
      child
        .once('message', (message) => resolve(message as Reply))
        .once('exit', lose)
        .on('error', lose)
      child.send(job)
    })
    clearTimeout(timer)
    signal?.removeEventListener('abort', callOff)
    if (signal?.aborted) throw new Stale()
    if ('failure' in reply) throw new Error(reply.failure)
    return reply.value
  }

  #started(): ChildProcess {
    const [, program = '', ...args] = process.argv
    // The server's standard output is the editor's line, so the reader gets none.
    this.#process ??= fork(program, args, {
      env: { ...process.env, [IS_READER]: '1' },
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
      serialization: 'advanced',
    })
    return this.#process
  }

  stop(): void {
    this.#process?.kill('SIGKILL')
  }
}
