// A team's brand is a file that many decks include, so its fonts and logos may stand beside that file.
import type { Document } from '@asciidoctor/core'
import { isUrl } from '@crossdeck/ir'
import { posix } from '@crossdeck/platform'
import { mediaPath, sourcePath } from '../attributes.js'
import type { State } from '../state.js'

/** Nothing unless an included file has set the attribute. */
function besideBrand(target: string, name: string, document: Document, state: State): string | undefined {
  const { file = state.options.file } = state.entryLines.findLast((entry) => entry.name === name)?.position ?? {}
  const isIncluded = file !== state.options.file && !document.isAttributeLocked(name)
  return isIncluded ? sourcePath(target, posix.dirname(file), state) : undefined
}

const firstFound = (paths: string[], state: State) =>
  paths.find((path) => !isUrl(path) && !('problem' in state.options.files.open(path)))

export function fontPath(target: string, name: string, document: Document, state: State): string {
  const besideDeck = sourcePath(target, undefined, state)
  const beside = besideBrand(target, name, document, state)
  return (beside && firstFound([besideDeck, beside], state)) ?? besideDeck
}

/** The brand's own comes first, as a deck's pictures may well have a `logo.png` among them. */
export function logoPath(target: string, name: string, document: Document, state: State): string {
  const asPicture = mediaPath(target, document, state)
  const beside = besideBrand(target, name, document, state)
  if (!beside) return asPicture
  return (
    firstFound([beside, asPicture, sourcePath(target, undefined, state)], state) ??
    (isUrl(asPicture) ? asPicture : beside)
  )
}
