import { CrossdeckError } from '@crossdeck/ir'
import { type Design, designIn, Package } from '@crossdeck/office/internal'

/** Throws a `CrossdeckError` for anything but a presentation that can be read. */
export function openPresentation(bytes: Uint8Array, file: string): Design {
  const design = designIn(Package.read(bytes))
  if (!design) throw new CrossdeckError('not-a-deck', 'this is no presentation', { position: { file } })
  return design
}
