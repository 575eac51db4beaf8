import type { Document } from '@asciidoctor/core'
import { type Deck, type Diagnostic, IR_VERSION } from '@crossdeck/ir'
import type { DraftDeck } from '@crossdeck/passes/internal'
import { settle } from '@crossdeck/passes/internal'
import { forgiveListsOfMarks } from './blocks/picture-marks.js'
import { readAttributes } from './header/attributes.js'
import { readDocinfo } from './header/docinfo.js'
import { applyLateSettings, readLateSettings } from './header/late-settings.js'
import { readMeta } from './header/meta.js'
import { readResources, readSettings } from './header/settings.js'
import { warnOfMisspeltLayouts } from './misspelt-layouts.js'
import { numberForAudience } from './numbers.js'
import type { DocumentOptions, LowerOptions } from './options.js'
import { warnOfLostPlusSigns } from './plus-signs.js'
import { readingOf } from './reading.js'
import { lowerSlides } from './slides/sections.js'
import { adoptDocument } from './source/adopt.js'
import { loadDocument } from './source/load.js'
import { reportLostMarks } from './source/marks.js'
import { State } from './state.js'
import { findTheorems } from './theorems/find.js'

/** The result of lowering. */
export interface Lowered {
  /** Not yet validated: pass it to `parseDeck`. */
  deck: Deck
  diagnostics: Diagnostic[]
  /** The backend whose conditionals were applied. */
  backend: string
  /** Some formula or diagram has one step for all its parts, which only an engine can count. */
  hasUncountedParts: boolean
  /** Some link may be waiting for the number of a formula, which only an engine knows. */
  mayLinkToFormulas?: boolean
}

/** Loads AsciiDoc and lowers it to the slide IR. Throws a `CrossdeckError` when the source exceeds a limit. */
export async function lower(source: string, options: LowerOptions): Promise<Lowered> {
  const state = new State(options)
  return lowerLoaded(await loadDocument(source, state), state)
}

/**
 * Lowers a document that the caller loaded with Asciidoctor.js 4. Load it with `sourcemap: true` to get positions.
 * The document's converter is replaced, so load another one for any other output.
 */
export async function lowerDocument(document: Document, options: DocumentOptions): Promise<Lowered> {
  const state = new State({ ...options, backend: document.backend })
  await adoptDocument(document, state)
  return lowerLoaded(document, state)
}

async function lowerLoaded(document: Document, state: State): Promise<Lowered> {
  findTheorems(document, state)
  // The header comes first, because lowering the slides plays back the attribute entries below it.
  readLateSettings(document, state)
  const restore = applyLateSettings(document, state)
  const header = {
    meta: await readMeta(document, state),
    settings: await readSettings(document, state),
    ...(await readAttributes(document, state)),
    ...readResources(document, state),
    insertions: await readDocinfo(document, state),
  }
  numberForAudience(document, state)
  restore()
  warnOfLostPlusSigns(document, state)
  const written: DraftDeck = {
    type: 'deck',
    version: IR_VERSION,
    ...header,
    slides: await lowerSlides(document, state),
    ...(state.unclosedBlock && { unclosedBlock: state.unclosedBlock }),
  }
  reportLostMarks(document, state)
  warnOfMisspeltLayouts(written, state)
  forgiveListsOfMarks(written.slides, state)
  const deck = await settle(readingOf(written, document, state))
  if (state.marks.lost.length > 0) deck.lostMarks = [...state.marks.lost, ...(deck.lostMarks ?? [])]
  return {
    deck,
    diagnostics: state.diagnostics,
    backend: document.backend,
    hasUncountedParts: state.hasUncountedParts,
    mayLinkToFormulas: state.hasFormulaWithId,
  }
}
