import hljs from 'highlight.js'
import type { Grammars } from './grammars.js'

const grammars: Grammars = Object.fromEntries(
  hljs.listLanguages().map((name) => [name, hljs.getLanguage(name)?.rawDefinition]),
)

export default grammars
