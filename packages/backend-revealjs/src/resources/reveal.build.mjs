import { read } from './read.mjs'

export default read([
  'reveal.js',
  'reveal.css',
  'reset.css',
  ...['notes', 'zoom', 'search', 'markdown'].map((name) => `plugin/${name}.js`),
])
