export { type ConversionRequest, type ConverterHost, registerConverter } from './as-converter.js'
export { type AudienceOptions, forAudience, stripNotes } from './audience.js'
export { type Lowered, lower, lowerDocument } from './lower.js'
export type { AsciidoctorModule, DocumentOptions, Extension, LowerOptions } from './options.js'
export { describeVocabulary, type Vocabulary } from './vocabulary/index.js'

/** Reads the BibTeX files of a deck with these attributes. */
export const readCatalogue: typeof import('./citations/catalogue.js').readCatalogue = async (...given) =>
  (await import('./citations/catalogue.js')).readCatalogue(...given)
