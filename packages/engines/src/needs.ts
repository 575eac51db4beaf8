import { type Deck, visit } from '@crossdeck/ir'

/** Which of the engines' larger parts a deck needs. */
export interface Needs {
  languages: Set<string>
  icons: boolean
  svgTools: boolean
}

/** Finds that out in one walk. */
export function needsOf(deck: Deck): Needs {
  const needs = {
    languages: new Set<string>(),
    icons: deck.insertions.some(({ html }) => html.includes('fa-')),
    svgTools: false,
  }
  visit(deck, (node) => {
    if (node.type === 'text') return
    if (node.type === 'code' && node.language) needs.languages.add(node.language)
    const markup = node.type === 'diagram' ? node.text : 'html' in node ? node.html : ''
    needs.icons ||= node.type === 'icon' || markup.includes('fa-')
    needs.svgTools ||= node.type === 'diagram' || 'svg' in node || 'diagram' in node
  })
  return needs
}
