// What the CLI needs without Asciidoctor and the backends, which take long to load. Any release may change it.
export { diagnosticOf } from './failure.js'
export { IMPORT_FORMATS, importDeck } from './import.js'
export { isInside } from './input/inside.js'
export { whyUnreadable } from './input/read-input.js'
