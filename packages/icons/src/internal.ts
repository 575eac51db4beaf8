// What crossdeck's own packages share. Any release may change it.
export { Icons, type Shape } from './icons.js'
export { iconNamesIn } from './names-in.js'
