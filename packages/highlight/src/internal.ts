// What crossdeck's own packages share. Any release may change it.
export { colourInlines, textOf } from './colour-inlines.js'
export { Highlighter } from './highlight.js'
export { languagesIn } from './languages-in.js'
export { type TerminalStyle, terminalInk, terminalStyleOf } from './terminal.js'
export type { Token } from './token.js'
