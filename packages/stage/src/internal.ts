// What crossdeck's own backends share. Any release may change it.

export { isAudience, readWords } from './config.js'
export { isForControl, keepKeysInControls } from './controls/focus.js'
export { nameOfKey } from './controls/layouts.js'
export { restartPictures } from './media/moving-pictures.js'
