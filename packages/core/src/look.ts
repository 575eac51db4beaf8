import type { Backend, Deck, RenderContext, SourceFiles } from '@crossdeck/ir'
import { schemeOf } from '@crossdeck/theme'

/**
 * `:slides-theme:` decides. Without it, a deck that sets a framework's own attributes keeps that framework's look there,
 * and gets the nearest portable theme elsewhere. The note says when that rule chose.
 */
export function chooseLook(
  deck: Deck,
  backend: Backend,
  all: readonly Backend[],
  files: SourceFiles,
): { look: RenderContext['look']; note?: string } {
  if (deck.settings.theme || !backend.frameworkLook) return { look: schemeOf(deck, 'light') }
  const own = backend.frameworkLook(deck, files)
  if (own?.available) {
    const advice = 'set :slides-theme: light or dark for the same look on every backend'
    return { look: 'framework', note: `:${own.attribute}: keeps the framework's own theme; ${advice}` }
  }
  const nearest = own ?? all.map((other) => other.frameworkLook?.(deck, files)).find(Boolean)
  const look = schemeOf(deck, nearest?.scheme ?? 'light')
  // A brand or a template has the last word, and then there is no choice to tell of.
  if (look !== nearest?.scheme || deck.attributes[`${backend.name}-template`]) return { look }
  return {
    look,
    note: `the ${nearest.scheme} theme was chosen to match :${nearest.attribute}:; set :slides-theme: to change it`,
  }
}
