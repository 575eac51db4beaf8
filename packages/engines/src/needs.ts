import { type Deck, visit } from '@crossdeck/ir'

/** Which of the engines' larger parts a deck needs. */
export interface Needs {
  languages: Set<string>
  icons: boolean
  /** The names that may be those of icons. */
  iconNames: Set<string>
  svgTools: boolean
  /** It has a formula, or a diagram of any kind. */
  drawings: boolean
}

/** Finds that out in one walk. */
export function needsOf(deck: Deck): Needs {
  const languages = new Set<string>()
  const iconNames = new Set<string>()
  const addIconsIn = (markup: string) => {
    for (const name of markup.match(/(?<=fa-)[\w-]+/g) ?? []) iconNames.add(name)
  }
  let svgTools = false
  let drawings = false
  for (const { html } of deck.insertions) addIconsIn(html)
  visit(deck, (node) => {
    if (node.type === 'text') return
    if (node.type === 'code' && node.language) languages.add(node.language)
    if (node.type === 'icon') iconNames.add(node.name)
    if (node.type === 'diagram') addIconsIn(node.text)
    if (node.type === 'raw' || node.type === 'rawInline') addIconsIn(node.html)
    const isDiagram = node.type === 'diagram' || (node.type === 'code' && node.diagram !== undefined)
    svgTools ||= isDiagram || ((node.type === 'image' || node.type === 'inlineImage') && node.svg !== undefined)
    drawings ||= isDiagram || node.type === 'math' || node.type === 'inlineMath'
  })
  return { languages, icons: iconNames.size > 0, iconNames, svgTools, drawings }
}
