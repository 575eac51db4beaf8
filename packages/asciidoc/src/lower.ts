import { type Deck, type Diagnostic, IR_VERSION } from '@crossdeck/ir'
import { readDocinfo } from './header/docinfo.js'
import { readMeta } from './header/meta.js'
import { readAttributes, readResources, readSettings } from './header/settings.js'
import type { LowerOptions } from './options.js'
import { fillAgendas } from './passes/agenda.js'
import { resolveCrossReferences } from './passes/cross-references.js'
import { numberFootnotes } from './passes/footnotes.js'
import { dropRepeatedIds } from './passes/ids.js'
import { resolveSteps } from './passes/steps.js'
import { lowerSlides } from './slides/sections.js'
import { withDocument } from './source/load.js'
import { type Document, State } from './state.js'

/** The result of lowering. */
export interface Lowered {
  /** Not yet validated: pass it to `parseDeck`. */
  deck: Deck
  diagnostics: Diagnostic[]
  /** The backend whose conditionals were applied. */
  backend: string
}

type Pass = (deck: Deck, state: State, document: Document) => Deck | Promise<Deck>

/** What needs the whole deck, in order. */
const PASSES: Pass[] = [fillAgendas, numberFootnotes, dropRepeatedIds, resolveCrossReferences, resolveSteps]

/** Lowers AsciiDoc to the slide IR. Throws a `CrossdeckError` when the source exceeds a limit. */
export function lower(source: string, options: LowerOptions): Promise<Lowered> {
  const state = new State(options)
  return withDocument(source, state, async (document) => {
    // The header comes first, because lowering the slides plays back the attribute entries below it.
    let deck: Deck = {
      type: 'deck',
      version: IR_VERSION,
      meta: await readMeta(document, state),
      settings: await readSettings(document, state),
      ...readAttributes(document, state),
      ...readResources(document, state),
      insertions: await readDocinfo(document, state),
      slides: await lowerSlides(document, state),
    }
    for (const pass of PASSES) deck = await pass(deck, state, document)
    return { deck, diagnostics: state.diagnostics, backend: document.backend }
  })
}
