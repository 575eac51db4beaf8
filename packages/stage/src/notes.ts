import { all } from './dom.js'

/** A slide's notes, as HTML. */
export const notesOf = (slide: HTMLElement | undefined): string =>
  slide
    ? all(slide, '.notes')
        .filter((notes) => !notes.parentElement?.closest('.notes'))
        .map((notes) => notes.innerHTML)
        .join('')
    : ''
