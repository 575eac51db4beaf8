// What crossdeck's own packages share. Any release may change it.

export { type Colour, contrast, isGrey, lightnessOf, paintedOver, readColour } from './colours/colour.js'
export { PALETTE, SERIES } from './colours/palette.js'
export { ALIGNMENTS, SHARES } from './layout.js'
