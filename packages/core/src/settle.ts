import type { Lowered } from '@crossdeck/asciidoc'
import { settlePartSteps } from '@crossdeck/engines/internal/drawings'
import type { Deck } from '@crossdeck/ir'
import type { DiskFiles } from './input/source-files.js'
import type { ConvertOptions } from './options.js'

/** A lowered deck, with the steps that only the engines can count. */
export async function settled(lowered: Lowered, files: DiskFiles, { engines, cache }: ConvertOptions): Promise<Deck> {
  if (!lowered.hasUncountedParts) return lowered.deck
  return settlePartSteps(lowered.deck, { files, safe: files.safe, warn: files.report.warn, engines, cache })
}
