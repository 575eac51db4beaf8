// Keeps a page at the room's place, and gets the presenter's moves to the room over a network that may lose them.
import type { Move, RoomPlace, SharedPlace } from '../messages.js'
import { goTo, placeIn, type Talk } from './places.js'

/** A network that has gone away sends no error. */
const ANSWER_MS = 2000
const RETRY_MS = 500
/** How long a phone lets the projector be the one that tells a restarted server where the talk is. */
const PROJECTOR_FIRST_MS = 1500

/** What became of this page's last move. One that is `overtaken` came after another page's, and was dropped. */
export type Outcome = 'arrived' | 'failed' | 'overtaken'

interface Unsent {
  place: SharedPlace
  sequence: number
  /** It only tells a server that knows no place where the talk is. */
  isOffer: boolean
}

export class Steering {
  readonly #me = Math.random().toString(36).slice(2)
  /** The place that the room knows or is being told, as JSON. */
  #known: string
  /** The time of the room's last move that this page has heard of. */
  #heard = 0
  #sequence = 0
  #unsent: Unsent | undefined
  #isSending = false
  #isStopped = false
  #offering: ReturnType<typeof setTimeout> | undefined

  constructor(
    readonly talk: Talk,
    readonly role: 'audience' | 'projector' | 'phone',
    readonly report: (outcome: Outcome) => void,
  ) {
    this.#known = JSON.stringify(placeIn(talk))
    if (role === 'audience') return
    // A moment later, when a move that only follows the room is complete, and known.
    const moved = () => queueMicrotask(() => JSON.stringify(placeIn(talk)) === this.#known || this.#send(false))
    talk.onChange(moved)
    addEventListener('crossdeck:blanked', moved)
  }

  /** For each new connection. A server that has just started knows no place. */
  welcome(place: RoomPlace | undefined): void {
    if (place && this.#unsent) this.#catchUp(place)
    else if (place) this.#follow(place)
    else if (this.role !== 'audience' && !this.#unsent) {
      clearTimeout(this.#offering)
      this.#offering = setTimeout(() => this.#send(true), this.role === 'phone' ? PROJECTOR_FIRST_MS : 0)
    }
  }

  /** For each move in the room, this page's own too. */
  hear(place: RoomPlace): void {
    if (place.time <= this.#heard) return
    if (place.from !== this.#me) return void (this.#hasMovedAlone() ? this.#catchUp(place) : this.#follow(place))
    this.#heard = place.time
    if (place.sequence === this.#unsent?.sequence) this.#settle('arrived')
  }

  stop(): void {
    this.#isStopped = true
    this.#unsent = undefined
  }

  #hasMovedAlone = () => this.role === 'projector' && this.#unsent?.isOffer === false

  /** What the room has seen counts: a projector that moved on alone takes the others along, and a phone gives way. */
  #catchUp(place: RoomPlace): void {
    if (this.#hasMovedAlone()) {
      this.#heard = place.time
      // As a new move, for the room may have made the old one already.
      this.#send(false)
    } else this.hear(place)
  }

  #follow(place: RoomPlace): void {
    clearTimeout(this.#offering)
    this.#heard = place.time
    if (this.#unsent) this.#settle(this.#unsent.isOffer ? 'arrived' : 'overtaken')
    goTo(this.talk, place)
    this.#known = JSON.stringify(placeIn(this.talk))
  }

  #settle(outcome: Outcome): void {
    this.#unsent = undefined
    this.report(outcome)
  }

  /** Sends the latest place until it has arrived, one request at a time. */
  async #send(isOffer: boolean): Promise<void> {
    if (this.#isStopped) return
    clearTimeout(this.#offering)
    const place = placeIn(this.talk)
    this.#known = JSON.stringify(place)
    this.#unsent = { place, sequence: ++this.#sequence, isOffer }
    if (this.#isSending) return
    this.#isSending = true
    while (this.#unsent) await this.#attempt(this.#unsent)
    this.#isSending = false
  }

  async #attempt(move: Unsent): Promise<void> {
    const answer = await post({ ...move.place, from: this.#me, sequence: move.sequence, after: this.#heard })
    if (!this.#unsent) return
    if (answer === 'failed') {
      this.report('failed')
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS))
    } else if (answer !== 'arrived') this.#catchUp(answer)
    else if (move === this.#unsent) this.#settle('arrived')
  }
}

/** If another page has moved the talk meanwhile, the answer is the room's place. */
async function post(move: Move): Promise<RoomPlace | 'arrived' | 'failed'> {
  try {
    const signal = AbortSignal.timeout(ANSWER_MS)
    const answer = await fetch('.place', { method: 'POST', body: JSON.stringify(move), signal })
    if (answer.status === 409) return await answer.json()
    return answer.ok ? 'arrived' : 'failed'
  } catch {
    return 'failed'
  }
}
