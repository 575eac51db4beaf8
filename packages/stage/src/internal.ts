// What crossdeck's own backends share. Any release may change it.

export { isAudience, readWords } from './config.js'
export { isForControl, keepKeysInControls } from './controls/focus.js'
export { nameOfKey } from './controls/layouts.js'
export { turnsUpTo } from './fit/turns.js'
export { restartPictures } from './media/moving-pictures.js'
export { isReading } from './reading/choice.js'
export { startReading } from './reading/index.js'
export { offersReading } from './reading/offer.js'
