import { CrossdeckError, type Deck, slidesOf } from '@crossdeck/ir'
import { UsageError } from '../usage.js'

const SECONDS_TO_START = 60
/** A timer takes no more. */
const LONGEST = 2_000_000

/** The seconds that `--time-limit` names. */
export function readTimeLimit(written: string | undefined): number | undefined {
  if (written === undefined) return undefined
  if (Number(written) > 0) return Math.min(Number(written), LONGEST)
  throw new UsageError(`--time-limit takes a number of seconds above 0, not "${written}"`)
}

/** Many times what a deck of this length needs. */
export const usualTimeLimit = (deck: Deck, scale = 1): number =>
  Math.ceil(SECONDS_TO_START + Math.max(scale, 1) * slidesOf(deck).reduce((sum, { steps }) => sum + steps + 1, 0))

/** Gives up on the work when the time is over. Closing the browser then ends it. */
export async function withinTimeLimit<Result>(seconds: number, work: Promise<Result>): Promise<Result> {
  const message = `the browser was not done after ${seconds} s; a script of the deck or a remote file may never finish, or else give it longer with --time-limit`
  let timer: NodeJS.Timeout | undefined
  const timeUp = new Promise<never>((_resolve, reject) => {
    timer = setTimeout(() => reject(new CrossdeckError('browser-failed', message)), seconds * 1000)
  })
  return Promise.race([work, timeUp]).finally(() => clearTimeout(timer))
}
