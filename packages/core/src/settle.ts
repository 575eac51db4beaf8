import type { Lowered } from '@crossdeck/asciidoc'
import { numberFormulaLinks, settlePartSteps } from '@crossdeck/engines/internal/drawings'
import type { Deck } from '@crossdeck/ir'
import type { DiskFiles } from './input/source-files.js'
import type { ConvertOptions } from './options.js'

/** A lowered deck, with the steps and numbers that only the engines can count. */
export async function settled(lowered: Lowered, files: DiskFiles, { engines, cache }: ConvertOptions): Promise<Deck> {
  const context = { files, safe: files.safe, warn: files.report.warn, engines, cache }
  const deck = lowered.mayLinkToFormulas ? await numberFormulaLinks(lowered.deck, context) : lowered.deck
  return lowered.hasUncountedParts ? settlePartSteps(deck, context) : deck
}
