// Most saves change one slide. Sending the open page only that takes far less time than a reload, and does not flicker.
import type { Parts } from '@crossdeck/ir/internal'
import type { Converted } from '../convert.js'

/** What has changed in a page, as markup. */
export interface Edit {
  title: string
  /** The index and the new content of each slide that differs. */
  slides: [number, string][]
}

/** An author's script, or a setting of the framework's, may act on the slides once, when the page loads. */
const isSetUpOnce = ({ deck, backend }: Converted) =>
  deck.scripts.length > 0 ||
  deck.insertions.length > 0 ||
  Object.keys(deck.attributes).some((name) => name.startsWith(backend.name))

/** The parts of a result's page, if its backend gives them. `files` stands for the state of the files beside the page. */
export function partsOf(result: Converted, files: string): Parts | undefined {
  const parts = isSetUpOnce(result) ? undefined : result.files[0].parts?.()
  return parts && { ...parts, frame: files + parts.frame }
}

/** What turns one page into another, or nothing if that takes a reload. */
export function editBetween(before: Parts | undefined, after: Parts | undefined): Edit | undefined {
  if (!before || before.frame !== after?.frame) return undefined
  return {
    title: after.title,
    slides: [...after.slides.entries()].filter(([index, content]) => content !== before.slides[index]),
  }
}
