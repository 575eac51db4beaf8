import { type Backend, type Deck, type Diagnostic, map, parseDeck } from '@crossdeck/ir'
import { forAudience } from '@crossdeck/passes/internal'
import { backendNamedIn, requireBackend } from './backends.js'
import { checkOptions, type TransformOptions } from './options.js'
import { runTransforms } from './plugins.js'
import { Report } from './report.js'
import { underPolicy } from './secure.js'

/** A deck after its plug-ins, and without what `stripNotes` leaves out. */
export interface Transformed {
  deck: Deck
  backend: Backend
  diagnostics: Diagnostic[]
}

/** Validates a deck that comes from the caller, and applies the safe mode to it. */
export function admit(deck: Deck, options: TransformOptions, report: Report): Deck {
  checkOptions(options, report)
  return underPolicy(parseDeck(deck), options.safe ?? 'safe', report)
}

/** Besides `deck`, it gives all that the author wrote, and what engines and backends get of that. */
export async function transformValid(
  valid: Deck,
  options: TransformOptions,
  report: Report,
): Promise<Omit<Transformed, 'diagnostics'> & { whole: Deck; audience: Deck }> {
  const position = options.backend ? undefined : valid.attributePositions?.backend
  const backend = requireBackend(options.backend ?? backendNamedIn(valid), options.backends, position)
  const transformed = await runTransforms(valid, options.plugins ?? [], { backend: backend.name, warn: report.warn })
  const whole = backend.showsHiddenSlides?.(transformed) ? withAllSlidesShown(transformed) : transformed
  const audience = forAudience(whole, { keepsNotes: !options.stripNotes })
  return { deck: options.stripNotes ? audience : whole, backend, whole, audience }
}

const withAllSlidesShown = (deck: Deck): Deck =>
  map(deck, (node) => {
    if (node.type !== 'slide' || node.visibility !== 'hidden' || node.isSolution) return undefined
    const { visibility: _visibility, ...slide } = node
    return slide
  })

/** Applies the plug-ins' transforms and `stripNotes`, as `render` does first. */
export async function transform(deck: Deck, options: TransformOptions = {}): Promise<Transformed> {
  const report = new Report()
  const result = await transformValid(admit(deck, options, report), options, report)
  return { deck: result.deck, backend: result.backend, diagnostics: report.list() }
}
