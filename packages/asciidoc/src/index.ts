export {
  /** @deprecated With `forAudience`. */
  type AudienceOptions,
  /** @deprecated Use `transform` of `crossdeck`, with the option `stripNotes`. */
  forAudience,
  /** @deprecated Use `transform` of `crossdeck`, with the option `stripNotes`. */
  stripNotes,
} from '@crossdeck/passes/internal'
export { type ConversionRequest, type ConverterHost, registerConverter } from './as-converter.js'
export { readCatalogue } from './citations/catalogue.js'
export { type Lowered, lower, lowerDocument } from './lower.js'
export type { AsciidoctorModule, DocumentOptions, Extension, LowerOptions } from './options.js'
export { describeVocabulary, type Vocabulary } from './vocabulary/index.js'
