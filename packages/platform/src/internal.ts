// For crossdeck's own packages on Node. Any release may change it.
export { findProgram, searchVariablesFor } from './node-find-program.js'
