import type { ServerResponse } from 'node:http'
import { formatDiagnostic } from '@crossdeck/ir'
import type { Builds, Variant } from './builds.js'
import type { Message, SharedPlace } from './messages.js'

/** Keeps a silent connection from being closed on the way. */
const HEARTBEAT_MS = 20_000

/** The open pages. Each gets a stream of server-sent events, which its browser reopens by itself. */
export class Room {
  readonly #pages = new Map<ServerResponse, Variant>()
  #place: SharedPlace | undefined

  constructor(readonly builds: Builds) {
    setInterval(() => {
      for (const page of this.#pages.keys()) page.write(':\n\n')
    }, HEARTBEAT_MS).unref()
  }

  get isEmpty(): boolean {
    return this.#pages.size === 0
  }

  async join(page: ServerResponse, variant: Variant): Promise<void> {
    page.writeHead(200, { 'content-type': 'text/event-stream' }).write('retry: 500\n\n')
    this.#pages.set(page, variant)
    page.on('close', () => this.#pages.delete(page))
    if (this.#place) send(page, { kind: 'place', place: this.#place })
    await this.#sendBuild(page, variant)
  }

  steer(place: SharedPlace): void {
    this.#place = place
    for (const page of this.#pages.keys()) send(page, { kind: 'place', place })
  }

  /** Tells each page how its build now stands. */
  async refresh(): Promise<void> {
    for (const [page, variant] of [...this.#pages]) await this.#sendBuild(page, variant)
  }

  async #sendBuild(page: ServerResponse, variant: Variant): Promise<void> {
    const { version, problems } = await this.builds.get(variant)
    // A message can quote a note, and is no concern of the audience's anyway.
    const shown = variant.withNotes
      ? problems.map((problem) => ({ text: formatDiagnostic(problem), isError: problem.severity === 'error' }))
      : []
    send(page, { kind: 'build', version, problems: shown })
  }
}

function send(page: ServerResponse, message: Message): void {
  if (!page.destroyed) page.write(`data: ${JSON.stringify(message)}\n\n`)
}
