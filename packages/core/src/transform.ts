import { stripNotes } from '@crossdeck/asciidoc'
import { type Backend, type Deck, type Diagnostic, parseDeck } from '@crossdeck/ir'
import { backendNamedIn, requireBackend } from './backends.js'
import { checkOptions, type TransformOptions } from './options.js'
import { runTransforms } from './plugins.js'
import { Report } from './report.js'
import { secure } from './secure.js'

/** A deck as a backend would get it. */
export interface Transformed {
  deck: Deck
  backend: Backend
  diagnostics: Diagnostic[]
}

/** Validates a deck that comes from the caller, and applies the safe mode to it. */
export function admit(deck: Deck, options: TransformOptions, report: Report): Deck {
  checkOptions(options, report)
  const valid = parseDeck(deck)
  return options.safe === 'secure' ? secure(valid, report) : valid
}

export async function transformValid(
  valid: Deck,
  options: TransformOptions,
  report: Report,
): Promise<Omit<Transformed, 'diagnostics'>> {
  const position = options.backend ? undefined : valid.attributePositions?.backend
  const backend = requireBackend(options.backend ?? backendNamedIn(valid), options.backends, position)
  const deck = await runTransforms(valid, options.plugins ?? [], { backend: backend.name, warn: report.warn })
  return { deck: options.stripNotes ? stripNotes(deck) : deck, backend }
}

/** Applies the plug-ins' transforms and `stripNotes`, as `render` does first. */
export async function transform(deck: Deck, options: TransformOptions = {}): Promise<Transformed> {
  const report = new Report()
  const result = await transformValid(admit(deck, options, report), options, report)
  return { ...result, diagnostics: report.list() }
}
