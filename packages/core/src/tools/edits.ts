// Most saves change one slide. Sending the open page only that takes far less time than a reload, and does not flicker.
import { slidesOf } from '@crossdeck/ir'
import type { Converted } from '../convert.js'

/** What has changed in a page, as markup. */
export interface Edit {
  title: string
  /** The index and the new content of each slide that differs. */
  slides: [number, string][]
}

/** A page, cut into what an open page can take over and what it cannot. All of it is markup. */
export interface Parts {
  title: string
  /** The content of each slide. */
  slides: string[]
  /** All the rest, and whatever else only a reload can renew. */
  frame: string
}

/** An author's script, or a setting of the framework's, may act on the slides once, when the page loads. */
const isSetUpOnce = ({ deck, backend }: Converted) =>
  deck.scripts.length > 0 ||
  deck.insertions.length > 0 ||
  Object.keys(deck.attributes).some((name) => name.startsWith(backend.name))

/**
 * Cuts a page at the tags that `packages/html` wrote. It gives nothing if they are not there, as when a plug-in
 * spells slides in its own way. `files` stands for the state of the files beside the page.
 */
export function partsOf(result: Converted, files: string): Parts | undefined {
  if (isSetUpOnce(result)) return undefined
  const page = result.html
  const slides = slidesOf(result.deck)
  const frame = [files, ...slides.map(({ steps }) => steps)]
  let done = 0
  /** The content of the next element that starts so, and is the last of its name before `next`. */
  const cut = (name: string, attributes: string, next: string) => {
    const opening = page.indexOf(`<${name}${attributes}`, done)
    const start = page.indexOf('>', opening) + 1
    const end = page.lastIndexOf(`</${name}>`, page.indexOf(next, start))
    if (opening < 0 || end < start) return undefined
    frame.push(page.slice(done, start))
    done = end
    return page.slice(start, end)
  }
  const title = cut('title', '', '<style')
  const contents = slides.map(({ id }, index) => {
    const following = slides[index + 1]
    return cut('section', ` id="${id}"`, following ? `<section id="${following.id}"` : ' id="crossdeck-config"')
  })
  if (title === undefined || !contents.every((each) => each !== undefined)) return undefined
  return { title, slides: contents, frame: [...frame, page.slice(done)].join('\0') }
}

/** What turns one page into another, or nothing if that takes a reload. */
export function editBetween(before: Parts | undefined, after: Parts | undefined): Edit | undefined {
  if (!before || before.frame !== after?.frame) return undefined
  return {
    title: after.title,
    slides: [...after.slides.entries()].filter(([index, content]) => content !== before.slides[index]),
  }
}
