import { read } from './read.mjs'

export default read(['plugin/notes.js', 'plugin/search.js', 'plugin/markdown.js'])
