export { type ConversionRequest, type ConverterHost, registerConverter } from './as-converter.js'
export { type Lowered, lower, lowerDocument } from './lower.js'
export { stripNotes } from './notes/strip.js'
export type { AsciidoctorModule, DocumentOptions, Extension, LowerOptions } from './options.js'
