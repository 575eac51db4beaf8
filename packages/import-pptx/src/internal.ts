export { readPowerPoint } from './presentation.js'
