// What reads CSS. Few decks need it.
import { isolate } from './isolate.js'
import { recolour } from './recolour.js'

export default { isolate, recolour }
