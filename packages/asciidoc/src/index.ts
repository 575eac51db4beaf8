export { type Lowered, lower } from './lower.js'
export type { AsciidoctorModule, Extension, LowerOptions } from './options.js'
