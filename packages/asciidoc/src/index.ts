export { type ConversionRequest, type ConverterHost, registerConverter } from './as-converter.js'
export { type AudienceOptions, forAudience, stripNotes } from './audience.js'
export { type Lowered, lower, lowerDocument } from './lower.js'
export type { AsciidoctorModule, DocumentOptions, Extension, LowerOptions } from './options.js'
