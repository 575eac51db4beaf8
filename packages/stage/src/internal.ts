// What crossdeck's own backends share. Any release may change it.
export { isForControl, keepKeysInControls } from './controls/focus.js'
