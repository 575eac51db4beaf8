export { isStrict } from './open.js'
export { readPowerPoint } from './presentation.js'
