// For each name and alias of a language: its grammar, and then the grammars that it embeds.
// Finding that out takes loading every grammar, so it is done when crossdeck is built.
import hljs from 'highlight.js'

function embeddedIn(mode, found = new Set(), seen = new Set()) {
  if (typeof mode !== 'object' || mode === null || seen.has(mode)) return found
  seen.add(mode)
  for (const name of [mode.subLanguage ?? []].flat()) found.add(name)
  for (const inner of Object.values(mode)) embeddedIn(inner, found, seen)
  return found
}

const grammars = hljs.listLanguages()
const grammarFor = (name) => grammars.find((each) => hljs.getLanguage(each) === hljs.getLanguage(name))
const table = {}
for (const grammar of grammars) {
  const language = hljs.getLanguage(grammar)
  const embedded = [...embeddedIn(language)].map(grammarFor).filter((name) => name && name !== grammar)
  for (const name of [grammar, ...(language.aliases ?? [])]) {
    if (grammarFor(name) === grammar) table[name.toLowerCase()] = [grammar, ...new Set(embedded)]
  }
}

export default table
