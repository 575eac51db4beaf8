import type { Backend, Diagnostic } from '@crossdeck/ir'
import { BACKENDS, requireBackend } from '../backends.js'
import { diagnosticOf } from '../failure.js'
import type { RenderOptions } from '../options.js'
import type { Parsed } from '../parse.js'
import { type Rendered, renderValid } from '../render.js'
import { Report } from '../report.js'
import { accessibilityProblems } from './accessibility.js'

/** How a deck fares on one backend. */
export interface Check {
  backend: Backend
  /** Absent after a failure, which is then the last diagnostic. */
  result?: Rendered
  diagnostics: Diagnostic[]
}

/**
 * Finds every problem of a deck, on each of the chosen backends, or else on those for HTML. `read` is called again only if
 * the deck may differ between them.
 */
export async function* checkDeck(
  read: (backend: Backend) => Promise<Parsed>,
  options: RenderOptions,
  chosen: readonly Backend[] = [],
): AsyncGenerator<Check> {
  const queue = new Set(chosen.length > 0 ? chosen : BACKENDS)
  let parsed: Parsed | undefined
  for (const backend of queue) {
    let check: Check
    try {
      if (!parsed?.suitsAnyBackend) parsed = await read(backend)
      // A deck that names a template is meant for PowerPoint too.
      if (chosen.length === 0 && parsed.deck.attributes['pptx-template']) queue.add(requireBackend('pptx'))
      const result = await renderValid(parsed.deck, { ...options, backend, assets: 'copy' }, new Report())
      check = {
        backend,
        result,
        diagnostics: [...parsed.diagnostics, ...result.diagnostics, ...accessibilityProblems(result.deck)],
      }
    } catch (error) {
      check = { backend, diagnostics: [...(parsed?.diagnostics ?? []), diagnosticOf(error)] }
    }
    yield check
  }
}
