// What crossdeck's own packages share. Any release may change it.
export { type AudienceOptions, forAudience, stripNotes } from './audience.js'
export type { Catalogue } from './citations/catalogue.js'
export { type CitationSettings, STYLE_NAMES } from './citations/settings.js'
export { defined, unlessEmpty } from './drafts/fields.js'
export { asLinkText } from './drafts/link-text.js'
export { visitProse } from './drafts/prose.js'
export { draftSlide, isShown } from './drafts/slide.js'
export { stepOfPart } from './drafts/steps.js'
export type * from './drafts/types.js'
export { allSlides, type Rule, rewrite, rewriteChildren, someNode, visit } from './drafts/walk.js'
export { isNote } from './notes/is-note.js'
export { separateNotes, withoutNotes } from './notes/separate.js'
export { layer } from './passes/backgrounds.js'
export { markedPicturesOn } from './passes/picture-marks.js'
export { below } from './position.js'
export { type Range, withoutRawNotes } from './raw-html/note-places.js'
export type { Reading } from './reading.js'
export { settle } from './settle.js'
export { readSpreadsheet, type Spreadsheet } from './spreadsheet/read.js'

/** The works in some BibTeX files. The citation styles are loaded only now. */
export const catalogueOf: typeof import('./citations/catalogue.js').catalogueOf = async (...given) =>
  (await import('./citations/catalogue.js')).catalogueOf(...given)

export type { ChartCell } from './charts/request.js'

/** The labels and numbers that a chart takes from rows of cells. The code for that is loaded only now. */
export const readChartData = async (...given: Parameters<typeof import('./charts/data.js').readChartData>) =>
  (await import('./charts/data.js')).readChartData(...given)
