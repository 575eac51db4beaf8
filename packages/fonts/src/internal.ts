// What crossdeck's own packages share. Any release may change it.
export { type FontFacts, inspectFont } from './inspect.js'
export { ASCENT, DESCENT, type Font, textWidth, X_HEIGHT } from './measure.js'
