import type { WorkerReply } from './contract.js'

/**
 * The calls that wait for one worker, so that its end can answer them. A race of each call against one promise for
 * that end would keep every reply alive for as long as the worker lives.
 */
export class WaitingCalls {
  readonly #answers = new Set<(reply: WorkerReply) => void>()
  #failure: string | undefined

  /** `send` posts the job, and answers when the reply is there. */
  add(send: (answer: (reply: WorkerReply) => void) => void): Promise<WorkerReply> {
    if (this.#failure !== undefined) return Promise.resolve({ failure: this.#failure })
    return new Promise((resolve) => {
      this.#answers.add(resolve)
      send((reply) => {
        this.#answers.delete(resolve)
        resolve(reply)
      })
    })
  }

  /** Fails every call, and all later ones. */
  end(reason: string): void {
    this.#failure ??= reason
    for (const answer of this.#answers) answer({ failure: this.#failure })
    this.#answers.clear()
  }
}
