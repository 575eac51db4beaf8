import { readConfig } from './config.js'
import { all } from './dom.js'

/** In a drawing, the class is only the author's style. */
export const NOTES = '.notes:not(svg *)'

/** A slide's notes, as HTML that another window can show. */
export function notesOf(slide: HTMLElement | undefined): string {
  const outermost = slide ? all(slide, NOTES).filter((notes) => !notes.parentElement?.closest(NOTES)) : []
  return outermost
    .map((notes) => {
      const copy = notes.cloneNode(true) as HTMLElement
      // The short URL of a shared picture holds in this page only.
      for (const picture of all(copy, '[data-shared-src]'))
        picture.setAttribute('src', readConfig().shared[Number(picture.dataset.sharedSrc)] ?? '')
      return copy.innerHTML
    })
    .join('')
}
