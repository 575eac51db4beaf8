import { read } from './read.mjs'

export default read(['reveal.js', 'reveal.css', 'reset.css', 'plugin/zoom.js'])
