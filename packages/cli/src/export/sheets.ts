// What the page that lays out a handout, and the code that fills it with slides, agree on.

export const PAPERS = { a4: { width: 210, height: 297 }, letter: { width: 215.9, height: 279.4 } }

export const GRIDS = {
  2: { columns: 1, rows: 2, isLandscape: false },
  3: { columns: 1, rows: 3, isLandscape: false },
  4: { columns: 2, rows: 2, isLandscape: true },
  6: { columns: 2, rows: 3, isLandscape: false },
}

export interface Handout {
  slidesPerPage: keyof typeof GRIDS
  paper: keyof typeof PAPERS
  /** They stand in place of the lines beside a slide. */
  withNotes: boolean
  heading: string
}

/** The place for a slide is a link to this, with the slide's index among the printed pages after it. */
export const PLACE_URL = 'https://slide.invalid/'
