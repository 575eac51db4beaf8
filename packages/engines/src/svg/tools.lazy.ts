// What reads CSS. Few decks need it.
export { isolate } from './isolate.js'
export { recolour } from './recolour.js'
