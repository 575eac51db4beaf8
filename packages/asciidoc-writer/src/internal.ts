export { writeAsciidoc } from './deck.js'
