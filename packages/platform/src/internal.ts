// For crossdeck's own packages. Any release may change it.
export { detectEncoding } from './node-encodings.js'
export { findProgram, searchVariablesFor } from './node-find-program.js'
export { gunzip } from './node-gunzip.js'
export { loadPeer } from './node-peers.js'
