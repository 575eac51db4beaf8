import { type Deck, visit } from '@crossdeck/ir'

/** What changes the ids, rules and colours of an SVG. */
export type SvgTools = typeof import('./tools.lazy.js').default

/** Loads those tools, with the CSS parser that they need. */
export const loadSvgTools = async (): Promise<SvgTools> => (await import('./tools.lazy.js')).default

/** Whether a deck has a diagram, or an SVG picture that is to become part of the page. */
export function needsSvgTools(deck: Deck): boolean {
  let isNeeded = false
  visit(deck, (node) => {
    if (node.type === 'diagram' || (node.type === 'code' && node.diagram)) isNeeded = true
    if (node.type === 'image' && node.partSteps) isNeeded = true
    if ((node.type === 'image' || node.type === 'inlineImage') && node.svg !== undefined) isNeeded = true
  })
  return isNeeded
}
