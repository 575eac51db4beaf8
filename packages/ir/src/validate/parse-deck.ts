import type * as z from 'zod/mini'
import english from 'zod/v4/locales/en.js'
import { CrossdeckError } from '../diagnostics.js'
import { type Deck, deckSchema, IR_VERSION } from '../schema/deck.js'
import { fault } from './fault.js'
import { checkSense } from './sense.js'
import { checkSize } from './size.js'

/** Checks a value's shape and sense, and returns a copy typed as a deck. Throws a `CrossdeckError` at the first fault. */
export function parseDeck(value: unknown): Deck {
  checkVersion(value)
  checkSize(value)
  const result = deckSchema.safeParse(value, { error: explain })
  if (!result.success) {
    const [first, ...others] = result.error.issues
    const more = others.length > 0 ? ` (and ${others.length} more)` : ''
    throw fault(
      value,
      first?.path ?? [],
      `${first?.message}${more}`,
      isOverLimit(first) ? 'limit-exceeded' : 'invalid-ir',
    )
  }
  checkSense(result.data)
  return result.data
}

function checkVersion(value: unknown): void {
  const version: unknown = typeof value === 'object' && value !== null ? Reflect.get(value, 'version') : undefined
  if (typeof version !== 'number' || version <= IR_VERSION) return
  throw new CrossdeckError(
    'unsupported-version',
    `this deck has IR version ${version}, and this crossdeck reads up to version ${IR_VERSION}; upgrade crossdeck`,
  )
}

const isOverLimit = (issue: z.core.$ZodIssue | undefined): boolean =>
  issue?.code === 'too_big' && /^(columns|cells|columnSpan|rowSpan|from|to|firstLine)$/.test(String(issue.path.at(-1)))

/** Says briefly what is wrong, in place of zod's list of every branch of a union. */
function explain(issue: z.core.$ZodRawIssue) {
  if (issue.code === 'invalid_union') {
    const type: unknown = Reflect.get(Object(issue.input), 'type')
    return type === undefined ? 'missing' : `a node of type ${JSON.stringify(type)} cannot stand here`
  }
  return issue.code === 'invalid_type' && issue.input === undefined
    ? `missing; expected ${issue.expected}`
    : english().localeError(issue)
}
