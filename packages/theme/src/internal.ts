// What crossdeck's own packages share. Any release may change it.
export { chartColoursOf } from './charts.js'
export { textOn } from './shades.js'
