import type { Handlers as HtmlHandlers } from '@crossdeck/html'
import {
  CrossdeckError,
  type Deck,
  messageOf,
  NODE_TYPES,
  type Node,
  type Position,
  parseDeck,
  positionOf,
  suggest,
} from '@crossdeck/ir'

/** What a transform is given besides the deck. */
export interface TransformContext {
  /** The name of the backend that will render the deck. */
  backend: string
  warn(code: string, message: string, position?: Position): void
}

/** Changes a deck, or how some of its nodes are rendered. */
export interface Plugin {
  /** For messages. The CLI's default is the file's path. */
  name?: string
  /** Returns the new deck, or changes the given copy and returns nothing. The result is validated. */
  transform?(deck: Deck, context: TransformContext): Deck | undefined | Promise<Deck | undefined>
  /** By node type, for every HTML backend. */
  handlers?: HtmlHandlers
  /** By backend name and then by node type. They come before `handlers`. Their form is that backend's affair. */
  backendHandlers?: Readonly<Record<string, HtmlHandlers>>
}

const HANDLED_TYPES = NODE_TYPES.filter((type) => type !== 'deck' && type !== 'stack')

function failure(plugin: Plugin, index: number, what: string, cause?: unknown, position?: Position): CrossdeckError {
  const name = plugin.name ? `"${plugin.name}"` : `number ${index + 1}`
  return new CrossdeckError('plugin-failed', `the plug-in ${name} ${what}`, { cause, position })
}

export async function runTransforms(
  original: Deck,
  plugins: readonly Plugin[],
  context: TransformContext,
): Promise<Deck> {
  let deck = original
  for (const [index, plugin] of plugins.entries()) {
    if (!plugin.transform) continue
    // Validating makes the copy that the plug-in may change.
    const copy = deck === original ? parseDeck(deck) : deck
    let result: Deck
    try {
      result = (await plugin.transform(copy, context)) ?? copy
    } catch (error) {
      throw failure(plugin, index, `failed in its transform: ${messageOf(error)}`, error)
    }
    try {
      deck = parseDeck(result)
    } catch (error) {
      throw failure(
        plugin,
        index,
        `made an invalid deck: ${messageOf(error)}`,
        error,
        error instanceof CrossdeckError ? error.position : undefined,
      )
    }
  }
  return deck
}

type Handlers = Readonly<Record<string, unknown>>

/**
 * The plug-ins' handlers for one backend, with those for every HTML backend if `withHtml`. Each is wrapped, so that a
 * failure in it, or in `accept` when that checks its result, names its plug-in.
 */
export function handlersFor(
  backend: string,
  plugins: readonly Plugin[],
  withHtml: boolean,
  accept = (result: unknown) => result,
): Handlers[] {
  return plugins.flatMap((plugin, index) => {
    const guard = ([type, handler]: [string, unknown]) => {
      if (typeof handler !== 'function' || !HANDLED_TYPES.some((known) => known === type)) {
        const advice = suggest(type, HANDLED_TYPES)
        throw failure(plugin, index, `has a handler "${type}", which is not a function for a node type; ${advice}`)
      }
      const call = (node: Node, ...rest: unknown[]) => {
        try {
          const result: unknown = handler(node, ...rest)
          if (result instanceof Promise) throw new Error('a handler cannot be async; do that work in a transform')
          return accept(result)
        } catch (error) {
          if (error instanceof CrossdeckError) throw error
          throw failure(plugin, index, `failed in its ${type} handler: ${messageOf(error)}`, error, positionOf(node))
        }
      }
      return [type, call]
    }
    return [plugin.backendHandlers?.[backend], withHtml ? plugin.handlers : undefined]
      .filter((handlers) => handlers !== undefined)
      .map((handlers) => Object.fromEntries(Object.entries<unknown>(handlers).map(guard)))
  })
}
