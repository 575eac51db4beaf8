import { languagesIn } from '@crossdeck/highlight/internal'
import { iconNamesIn } from '@crossdeck/icons/internal'
import { type Deck, visit } from '@crossdeck/ir'
import { needsSvgTools } from '../svg/tools.js'

/**
 * Which of the engines' larger parts a deck needs.
 * @deprecated See `needsOf`.
 */
export interface Needs {
  languages: Set<string>
  icons: boolean
  /** The names that may be those of icons. */
  iconNames: Set<string>
  svgTools: boolean
  /** It has a formula, or a diagram of any kind. */
  drawings: boolean
}

/** @deprecated Each part has a question of its own: `languagesIn`, `iconNamesIn` and `needsSvgTools`. */
export function needsOf(deck: Deck): Needs {
  const iconNames = iconNamesIn(deck)
  let drawings = false
  visit(deck, (node) => {
    drawings ||= ['diagram', 'math', 'inlineMath'].includes(node.type) || (node.type === 'code' && !!node.diagram)
  })
  return { languages: languagesIn(deck), icons: iconNames.size > 0, iconNames, svgTools: needsSvgTools(deck), drawings }
}
