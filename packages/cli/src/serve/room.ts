import type { ServerResponse } from 'node:http'
import { formatDiagnostic } from '@crossdeck/ir'
import type { Builds, Variant } from './builds.js'
import { HEARTBEAT_MS, type Message, type SharedPlace } from './messages.js'

/** What a page is sent. A message can quote a note, and does not belong on a projector. */
interface Viewer extends Variant {
  seesProblems: boolean
  takesEdits: boolean
}

/** The open pages. Each gets a stream of server-sent events. */
export class Room {
  readonly #pages = new Map<ServerResponse, Viewer>()
  #place: SharedPlace | undefined

  constructor(readonly builds: Builds) {
    setInterval(() => {
      for (const page of this.#pages.keys()) send(page, { kind: 'heartbeat' })
    }, HEARTBEAT_MS).unref()
  }

  get isEmpty(): boolean {
    return this.#pages.size === 0
  }

  async join(page: ServerResponse, variant: Viewer): Promise<void> {
    page.writeHead(200, { 'content-type': 'text/event-stream' })
    this.#pages.set(page, variant)
    page.on('close', () => this.#pages.delete(page))
    send(page, { kind: 'welcome', place: this.#place })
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

  async #sendBuild(page: ServerResponse, variant: Viewer): Promise<void> {
    const { version, edit, problems } = await this.builds.get(variant)
    const shown = variant.seesProblems
      ? problems.map((problem) => ({ text: formatDiagnostic(problem), isError: problem.severity === 'error' }))
      : []
    send(page, { kind: 'build', version, edit: variant.takesEdits ? edit : undefined, problems: shown })
  }
}

function send(page: ServerResponse, message: Message): void {
  if (!page.destroyed) page.write(`data: ${JSON.stringify(message)}\n\n`)
}
