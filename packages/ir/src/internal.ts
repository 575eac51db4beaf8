// What crossdeck's own packages share. Any release may change it.

export { altOf, openAsset } from './assets.js'
export { type Colour, contrast, isGrey, lightnessOf, paintedOver, readColour } from './colours/colour.js'
export { PALETTE, SERIES } from './colours/palette.js'
export { ALIGNMENTS, SHARES } from './layout.js'
export { BULLETS, type Label, labelOf, NUMBERINGS, type Numbering, textOfLabel, UNLABELLED } from './list-labels.js'
export { numbersOf, progressAt } from './slide-numbers.js'
