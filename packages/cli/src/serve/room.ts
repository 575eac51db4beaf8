import type { ServerResponse } from 'node:http'
import { formatDiagnostic } from '@crossdeck/ir'
import type { Builds, Variant } from './builds.js'
import { HEARTBEAT_MS, type Message, type Move, type RoomPlace } from './messages.js'

/** What a page is sent. A message can quote a note, and does not belong on a projector. */
interface Viewer extends Variant {
  seesProblems: boolean
  takesEdits: boolean
}

/** The open pages. Each gets a stream of server-sent events. */
export class Room {
  readonly #pages = new Map<ServerResponse, Viewer>()
  /** The last move that was taken from each page. */
  readonly #sequences = new Map<string, number>()
  #place: RoomPlace | undefined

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

  /** Makes a move, unless it is late. If another page has moved the talk since its sender last heard, returns that place. */
  steer(move: Move): RoomPlace | undefined {
    const { from, sequence, after } = move
    const last = this.#place
    if (sequence !== undefined && sequence <= (this.#sequences.get(from) ?? 0)) return undefined
    if (after !== undefined && last && last.from !== from && after < last.time) return last
    if (sequence !== undefined) this.#sequences.set(from, sequence)
    const place = { ...move, time: Math.max(Date.now(), (after ?? 0) + 1, (last?.time ?? 0) + 1) }
    this.#place = place
    for (const page of this.#pages.keys()) send(page, { kind: 'place', place })
    return undefined
  }

  /** Tells each page how its build now stands. */
  async refresh(): Promise<void> {
    for (const [page, variant] of [...this.#pages]) await this.#sendBuild(page, variant)
  }

  async #sendBuild(page: ServerResponse, variant: Viewer): Promise<void> {
    const { version, edit, problems, isOld } = await this.builds.get(variant)
    const shown = variant.seesProblems
      ? problems.map((problem) => ({ text: formatDiagnostic(problem), isError: problem.severity === 'error' }))
      : []
    send(page, {
      kind: 'build',
      version,
      edit: variant.takesEdits ? edit : undefined,
      problems: shown,
      // The audience can do nothing about it.
      isOld: isOld && variant.withNotes,
    })
  }
}

function send(page: ServerResponse, message: Message): void {
  if (!page.destroyed) page.write(`data: ${JSON.stringify(message)}\n\n`)
}
