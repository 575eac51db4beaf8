// What the CLI and the language server share beyond the library. The package `crossdeck` does not export it.

export type { Parts } from '@crossdeck/ir/internal'
export { diagnosticOf } from '../failure.js'
export { isInside } from '../input/inside.js'
export { type Check, checkDeck } from './check.js'
export { type Edit, editBetween, partsOf } from './edits.js'
export { type LinkTarget, linkTargetsIn } from './link-targets.js'
export { OtherDecks, stemOf } from './other-decks.js'
export { catalogueOf, iconNames, iconPicture, vocabulary } from './words.js'
