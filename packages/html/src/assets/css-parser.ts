import { type Deck, visit } from '@crossdeck/ir'

/** Reads a stylesheet, whatever mistakes it has. */
export type CssParser = typeof import('./css-parser.lazy.js').default

export const loadCssParser = async (): Promise<CssParser> => (await import('./css-parser.lazy.js')).default

/** Whether the author gives a stylesheet, or raw HTML that may hold or link one. */
export function hasOwnStylesheets(deck: Deck): boolean {
  if (deck.stylesheets.length > 0 || deck.settings.codeTheme?.endsWith('.css')) return true
  const markup = deck.insertions.map(({ html }) => html)
  visit(deck, (node) => {
    if ('html' in node) markup.push(node.html)
  })
  return markup.some((html) => /<(?:style|link)/i.test(html))
}
