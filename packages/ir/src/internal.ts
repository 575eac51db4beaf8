// What crossdeck's own packages share. Any release may change it.
export { ALIGNMENTS, SHARES } from './layout.js'
